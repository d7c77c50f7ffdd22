using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Backend.Cycle;

/// <summary>The share of the assessed states that must have reported before a report goes out unattended.</summary>
internal readonly record struct Quorum(int Numerator, int Denominator)
{
    /// <summary>A state has reported if its figures give at least one observation for the latest data year.</summary>
    public static bool HasReported(State state, Assessment assessment) =>
        Category.All.SelectMany(category => assessment[state, category].Indicators).Any(indicator => indicator.Series.Latest is not null);

    public int Needed(Assessment assessment) => (int)Math.Ceiling((decimal)assessment.States.Count * Numerator / Denominator);

    public bool IsMet(Assessment assessment) => assessment.States.Count(state => HasReported(state, assessment)) >= Needed(assessment);
}
