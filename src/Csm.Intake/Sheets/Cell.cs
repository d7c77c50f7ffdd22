using Csm.Intake.Receipts;
using Csm.Method.Figures;

namespace Csm.Intake.Sheets;

/// <summary>A row of a sheet, or one cell of it.</summary>
/// <param name="Column">The heading, as the sender wrote it.</param>
internal readonly record struct Place(string? Sheet, int? Row, string? Column = null)
{
    public Origin In(InputFile file) => new(file, Row, Column, Sheet);

    /// <summary>As a message names it: "sheet Data, row 7, train_km".</summary>
    public override string ToString() => string.Join(", ", ((string?[])
    [
        Sheet is null ? null : $"sheet {Excerpt.Of(Sheet)}",
        Row is null ? null : $"row {Row}",
        Column is null ? null : Excerpt.Of(Column),
    ]).OfType<string>());
}

/// <summary>A text and where it stands.</summary>
internal readonly record struct Cell(Place Place, string Text)
{
    public bool IsEmpty => Text.Length == 0;

    /// <summary>The text as a message repeats it.</summary>
    public string Quoted => $"'{Excerpt.Of(Text)}'";
}
