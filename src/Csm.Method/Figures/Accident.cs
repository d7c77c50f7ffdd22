using Csm.Method.Risks;

namespace Csm.Method.Figures;

/// <summary>One accident's casualties in one category, as an authority gives them for step 2 (Annex 3.2.3).</summary>
/// <remarks>With no casualties at all, it says that the reference years had no such accident.</remarks>
public sealed record Accident(State State, DateOnly Date, Category Category, int Killed, int SeriouslyInjured, Origin Origin)
{
    public Fwsi Fwsi { get; } = Fwsi.Of(Killed, SeriouslyInjured);

    public string? Place { get; init; }

    public string? Description { get; init; }
}
