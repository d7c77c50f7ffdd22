using Csm.Reports.Documents;

namespace Csm.Reports.Pdf;

/// <summary>Turns a table into strips, one for each row.</summary>
internal sealed class TableLayout(Table table, Typesetter typesetter)
{
    private const double SidePadding = 5;

    /// <summary>A taller row is set as several, so that no text can run off a page.</summary>
    private const int MostLinesInARow = 24;

    private readonly Tag tag = new("Table");
    private readonly TypeStyle style = table.IsCompact ? Theme.CompactCell : Theme.Cell;
    private readonly double padding = table.IsCompact ? 1 : 2.5;

    public IEnumerable<Strip> Strips()
    {
        var head = table.Columns.Any(column => column.Title.Length > 0)
            ? Of(new Row([.. table.Columns.Select(column => new Cell(Text.Strong(column.Title)))]), isHead: true).ToArray()
            : [];
        var repeated = head.Length == 0 ? null : AsFurniture(head[0]);
        var body = table.Rows.SelectMany(row => Of(row, isHead: false)).Select(strip => strip with { Head = repeated });
        return head.Concat(body).Select((strip, index) => index == 0 ? strip with { SpaceBefore = 8 } : strip);
    }

    /// <summary>A repeated head is for the eye: a screen reader has met it already.</summary>
    private static Strip AsFurniture(Strip head) =>
        head with { Marks = [.. head.Marks.Select(mark => mark is Lettering words ? words with { Tag = null } : mark)] };

    private IEnumerable<Strip> Of(Row row, bool isHead)
    {
        var cells = row.Cells.Select((cell, column) => Set(cell, column, column == row.Cells.Count - 1, isHead)).ToArray();
        var lineCount = cells.Max(cell => cell.Lines.Count);
        for (var first = 0; first < lineCount; first += MostLinesInARow)
        {
            var height = (Math.Min(lineCount - first, MostLinesInARow) * style.Leading) + (2 * padding);
            var rowTag = new Tag("TR", tag);
            List<Mark> marks = isHead || row.IsSubhead ? [new Box(0, 0, Theme.Width, height, isHead ? Theme.Navy : Theme.Mist)] : [];
            foreach (var (column, cell) in cells.Index())
            {
                var scope = isHead ? "Column" : column == 0 ? "Row" : null;
                var cellTag = new Tag(scope is null ? "TD" : "TH", rowTag) { Scope = scope, ColumnSpan = cell.Span };
                if (Theme.ColoursOf(row.Cells[column].Tone).Fill is { } fill)
                {
                    marks.Add(new Box(cell.Left + 0.5, 0, cell.Width - 1, height, fill));
                }

                // A blank keeps an empty cell in the structure, so that the ones after it stay under their heads.
                var lines = cell.Lines.Skip(first).Take(MostLinesInARow).Where(line => line.Advance > 0)
                    .DefaultIfEmpty(typesetter.Shorten(" ", style, Theme.Width));
                marks.AddRange(lines.SelectMany((line, index) => line.Within(
                    cell.Left + SidePadding, cell.Width - (2 * SidePadding), table.Columns[column].Alignment,
                    padding + (index * style.Leading), cellTag)));
            }

            marks.Add(new Box(0, height - 0.4, Theme.Width, 0.4, isHead ? Theme.Navy : Theme.Hairline));
            yield return new Strip(height, marks) { KeepsWithNext = isHead || row.IsSubhead };
        }
    }

    private SetCell Set(Cell cell, int column, bool isLast, bool isHead)
    {
        var span = isLast ? table.Columns.Count - column : 1;
        var (left, width) = (EdgeOf(column), EdgeOf(column + span) - EdgeOf(column));
        var ink = isHead ? Theme.White : Theme.ColoursOf(cell.Tone).Ink;
        return new SetCell(left, width, span, typesetter.Wrap(cell.Text, style with { Colour = ink }, width - (2 * SidePadding)));
    }

    private double EdgeOf(int column) =>
        Theme.Width * table.Columns.Take(column).Sum(each => each.Share) / table.Columns.Sum(each => each.Share);

    private sealed record SetCell(double Left, double Width, int Span, IReadOnlyList<Line> Lines);
}
