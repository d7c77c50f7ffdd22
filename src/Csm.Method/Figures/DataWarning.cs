namespace Csm.Method.Figures;

/// <summary>A doubt about accepted data. It is published with the assessment and changes no result.</summary>
/// <param name="Code">Stable, for programs.</param>
/// <param name="Message">For people: the cause and the remedy.</param>
public sealed record DataWarning(string Code, string Message, Origin Origin)
{
    public State? State { get; init; }

    public int? Year { get; init; }

    /// <summary>With <see cref="State"/> and <see cref="Year"/>, the figure in doubt. Correcting it ends the warning.</summary>
    public Measure? Measure { get; init; }
}
