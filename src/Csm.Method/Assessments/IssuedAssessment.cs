using Csm.Method.Figures;
using Csm.Method.Risks;
using Csm.Method.Steps;

namespace Csm.Method.Assessments;

/// <summary>What one edition of a year's report found.</summary>
public sealed record IssuedAssessment(int Year, int Edition, IReadOnlyList<IssuedResult> Results)
{
    /// <summary>Null if the state was not assessed.</summary>
    public IssuedResult? Find(State state, Category category) =>
        Results.FirstOrDefault(result => result.State == state && result.Category == category);
}

/// <param name="Steps">All four.</param>
public sealed record IssuedResult(
    State State, Category Category, IReadOnlyList<StepResult> Steps, IReadOnlyList<MissingFigure> Missing)
{
    public Outcome Outcome => DecisionTree.OutcomeOf(Steps);
}
