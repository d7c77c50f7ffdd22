using Csm.Method.Figures;

namespace Csm.Intake.Receipts;

internal enum Severity
{
    /// <summary>The file is rejected.</summary>
    Error,

    /// <summary>The file is accepted, and the doubt is published with the assessment.</summary>
    Warning,
}

/// <summary>Something wrong or doubtful in a file.</summary>
/// <param name="Code">One of <see cref="FindingCode"/>.</param>
/// <param name="Message">Complete in itself: the place, the cause and the remedy.</param>
internal sealed record Finding(Severity Severity, string Code, string Message)
{
    public string? Sheet { get; init; }

    /// <summary>From 1. In a text file, the line on which the row starts.</summary>
    public int? Row { get; init; }

    /// <summary>The heading, as the sender wrote it.</summary>
    public string? Column { get; init; }

    /// <summary>The text of the cell, cut short if it is long.</summary>
    public string? Value { get; init; }

    public DataWarning AsWarningOn(InputFile file) => new(Code, Message, new Origin(file, Row, Column, Sheet));
}
