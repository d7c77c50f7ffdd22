using Csm.Intake.Receipts;
using Csm.Intake.Sheets;

namespace Csm.Intake.Eurostat;

/// <summary>Eurostat's TSV, old and current: <c>unit,geo\time</c> in the first cell, and the periods across.</summary>
internal static class BulkTsv
{
    public static bool StartsWith(Row row) => row[0].Split('\\') is [{ Length: > 0 } down, { Length: > 0 } across]
        && !row[0].Contains(' ', StringComparison.Ordinal) && row.Cells.Length > 1
        && (Term.RoleOf(across) is Role.Time or Role.Geo) && down.Contains(',', StringComparison.Ordinal);

    public static void Read(Sheet sheet, Row header, SheetContext context)
    {
        var dimensions = new Dimensions(header[0].Split(',', '\\'));
        var (count, width) = (header[0].Split(',', '\\').Length, header.Filled.Count());
        var download = context.Downloads.Of(null, null, new Place(sheet.Name, header.Number), context);
        context.Numbers.LoneDotIsDecimal |= sheet.Dialect?.Separator == '\t';

        var last = header.Number;
        foreach (var row in sheet.FilledRows().TakeWhile(_ => !context.Findings.IsFlooded))
        {
            last = row.Number;
            string[] values = [.. row[0].Split(',', StringSplitOptions.TrimEntries), ""];
            if (values.Length != count || row.Cells.Skip(width).Any(cell => cell.Length > 0)
                || (sheet.Dialect is not null && row.Cells.Length < width))
            {
                ReportRagged(new Place(sheet.Name, row.Number), context);
            }
            else if (dimensions.SeriesOf(download, values) is { } series)
            {
                for (var column = 1; column < width; column++)
                {
                    values[^1] = header[column];
                    var (value, flags) = Flags.Split(row.CellAt(column, new Place(sheet.Name, Column: header[column])));
                    download.Add(series, values[dimensions.Geo], values[dimensions.Time], value, flags, context.Numbers);
                }
            }
        }

        if (sheet.Dialect is { PadsCells: true, LastCharacter: (>= '0' and <= '9') or '.' })
        {
            context.Findings.Error(
                FindingCode.CutShort, new Place(sheet.Name, last), "the file ends in the middle of a number. Download it again.");
        }
    }

    public static void ReportRagged(Place row, SheetContext context) => context.Findings.Error(
        FindingCode.RaggedRow,
        row,
        "the row does not have a cell for each heading. The file is cut short or damaged: download it again.");
}
