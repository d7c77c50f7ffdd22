using Csm.Method;
using Csm.Method.Risks;
using Csm.Method.Steps;

namespace Csm.Reports.Workbook;

/// <summary>What a cell holds: a number, a text or nothing, and perhaps the formula that gives it.</summary>
/// <remarks>A formula's value is the engine's. A viewer shows it as it is, and a spreadsheet that recalculates must agree.</remarks>
internal readonly record struct Entry(double? Number, string? Text)
{
    /// <summary>Stands for a number that a missing figure leaves open. As text, it cannot be taken for zero.</summary>
    public const string Unknown = "unknown";

    /// <summary>Stands for a number that does not apply.</summary>
    public const string None = "none";

    /// <summary>Without the equals sign. It never holds a sender's text.</summary>
    public string? Formula { get; private init; }

    /// <summary>The reader may type another value here.</summary>
    public bool IsInput { get; private init; }

    public static implicit operator Entry(string? text) => new(null, text);

    public static implicit operator Entry(double? number) => new(number, null);

    public static implicit operator Entry(StepResult result) => result.Id().Replace('-', ' ');

    public static Entry Of(double? number, string? otherwise = Unknown) => new(number, number is null ? otherwise : null);

    public static Entry Of(Risk? risk, string? otherwise = Unknown) => Of(risk?.PerBillion, otherwise);

    public static Entry Of(Fwsi? fwsi, string? otherwise = Unknown) => Of((double?)fwsi?.Value, otherwise);

    public static Entry Input(double? number) => new(number, null) { IsInput = true };

    public static Entry Live(string formula, Entry value) => value with { Formula = formula };
}
