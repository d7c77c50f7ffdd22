using Csm.Intake.Sheets;

namespace Csm.Intake.Layouts;

/// <summary>The row that names a sheet's columns. Names are matched in any case.</summary>
internal sealed class Header
{
    private readonly Dictionary<string, int> firstByName = new(StringComparer.OrdinalIgnoreCase);

    public Header(string? sheet, Row row)
    {
        Place = new Place(sheet, row.Number);
        Headings =
        [
            .. row.Cells.Select((text, index) =>
                new Cell(Place with { Column = text.Length > 0 ? text : $"column {index + 1}" }, text)),
        ];
        foreach (var (index, name) in row.Cells.Index())
        {
            firstByName.TryAdd(name, index);
        }
    }

    public Place Place { get; }

    public IReadOnlyList<Cell> Headings { get; }

    public bool Has(string name) => firstByName.ContainsKey(name);

    /// <summary>The cell under a heading. It is empty if the sheet has no such column.</summary>
    public Cell CellOf(Row row, string name) => firstByName.TryGetValue(name, out var index)
        ? CellOf(row, index)
        : new Cell(Place with { Row = row.Number, Column = name }, "");

    public Cell CellOf(Row row, int index) =>
        new(Headings[index].Place with { Row = row.Number }, index < row.Cells.Count ? row.Cells[index] : "");
}
