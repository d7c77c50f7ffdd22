namespace Csm.Intake.Sheets;

/// <summary>Rows of text, whatever format they came in. A format's reader ends here, and the layouts begin.</summary>
/// <param name="Name">Null for a format that has one sheet only.</param>
/// <param name="Rows">Streamed, so they can be gone through once. Doing so may throw <see cref="UnreadableFileException"/>.</param>
internal sealed record Sheet(string? Name, IEnumerable<Row> Rows);

/// <param name="Number">From 1, as the sender's editor shows it.</param>
/// <param name="Cells">With no white space at either end.</param>
internal sealed record Row(int Number, IReadOnlyList<string> Cells)
{
    public bool IsBlank => Cells.All(cell => cell.Length == 0);
}
