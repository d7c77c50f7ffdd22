namespace Csm.Intake.Sheets;

/// <summary>How a text file was written.</summary>
internal sealed record Dialect(char Separator)
{
    /// <summary>Null for Unicode. A file does not say which Windows code page it is in.</summary>
    public int? AssumedCodePage { get; init; }

    /// <summary>A line end, as a rule. Anything else may be where the file was cut.</summary>
    public char LastCharacter { get; init; }

    /// <summary>Whether the first line ends in a space, as every cell of Eurostat's TSV does that has no flag.</summary>
    public bool PadsCells { get; init; }
}
