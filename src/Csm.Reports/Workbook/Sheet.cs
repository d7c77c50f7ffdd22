namespace Csm.Reports.Workbook;

/// <summary>A worksheet: one row of titles, and a table below it.</summary>
internal abstract class Sheet(string name)
{
    public string Name => name;

    /// <summary>What stands before a cell's address in another sheet's formula.</summary>
    public string Prefix { get; } = name.Contains(' ', StringComparison.Ordinal) ? $"'{name}'!" : $"{name}!";

    /// <summary>The columns that name a row, and stay in view.</summary>
    public int KeyColumns { get; protected init; }

    public abstract IReadOnlyList<Heading> Headings { get; }

    public abstract IEnumerable<Entry[]> Entries();
}

/// <summary>A worksheet with a row for each of some things, whose formulas find a cell by its column and its thing.</summary>
internal abstract class Sheet<TRow>(string name, IEnumerable<TRow> rows) : Sheet(name) where TRow : notnull
{
    private readonly OrderedDictionary<TRow, int> rowNumbers = new(rows.Select((row, index) => KeyValuePair.Create(row, index + 2)));
    private readonly List<(Heading Heading, Func<TRow, Entry> Entry)> columns = [];

    public override IReadOnlyList<Heading> Headings => [.. columns.Select(column => column.Heading)];

    protected IEnumerable<TRow> Rows => rowNumbers.Keys;

    public override IEnumerable<Entry[]> Entries() => Rows.Select(row => columns.Select(column => column.Entry(row)).ToArray());

    protected Column<TRow> Add(string title, Look look, Func<TRow, Entry> entry)
    {
        var heading = new Heading((char)('A' + columns.Count), title, look);
        columns.Add((heading, entry));
        return new Column<TRow>(Prefix, heading.Letter, row => rowNumbers[row]);
    }
}

internal sealed record Heading(char Letter, string Title, Look Look);

/// <summary>The addresses of a column's cells.</summary>
internal sealed class Column<TRow>(string prefix, char letter, Func<TRow, int> numberOf)
{
    public string this[TRow row] => $"{prefix}{letter}{numberOf(row)}";

    /// <summary>The range of rows that lie together.</summary>
    public string this[IReadOnlyList<TRow> rows] =>
        rows is [var only] ? this[only] : $"{this[rows[0]]}:{letter}{numberOf(rows[^1])}";
}
