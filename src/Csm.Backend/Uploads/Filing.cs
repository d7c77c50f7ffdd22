using Csm.Method.Figures;

namespace Csm.Backend.Uploads;

/// <summary>Named as their folders are.</summary>
internal enum FilingKind
{
    Causes,
    Plan,
    Opinions,
}

/// <summary>Article 5: what a document is filed as. It is kept, and not parsed.</summary>
/// <param name="Year">The assessment that it answers.</param>
internal sealed record Filing(FilingKind Kind, int Year, State State)
{
    public string InWords() => Kind switch
    {
        FilingKind.Causes => "the report on likely causes",
        FilingKind.Plan => "the safety enhancement plan",
        _ => "the Agency's technical opinion",
    };
}
