using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Method.Assessments;

/// <summary>What has changed since an edition of a year's report was issued.</summary>
/// <param name="Since">The number of that edition.</param>
public sealed record Revision(
    int Since,
    IReadOnlyList<OutcomeChange> Outcomes,
    IReadOnlyList<FigureChange> Figures,
    IReadOnlyList<InputFile> FilesAdded,
    IReadOnlyList<InputFile> FilesWithdrawn)
{
    /// <param name="issued">What that edition found.</param>
    /// <param name="then">What it was computed from.</param>
    public static Revision Between(IssuedAssessment issued, Evidence then, Assessment now)
    {
        var (before, after) = (FilesOf(then), FilesOf(now.Evidence));
        return new Revision(
            issued.Edition, OutcomesChanged(issued, now), FiguresChanged(then, now),
            [.. after.Except(before)], [.. before.Except(after)]);
    }

    public static IReadOnlyList<OutcomeChange> OutcomesChanged(IssuedAssessment issued, Assessment now) =>
    [
        .. from state in State.All
           from category in Category.All
           let change = new OutcomeChange(
               state, category, issued.Find(state, category)?.Outcome,
               now.States.Contains(state) ? now[state, category].Outcome : null)
           where change.Before != change.After
           select change,
    ];

    /// <summary>Over the years that can bear on a result: the window, and the two before it that step 3 may look at.</summary>
    private static FigureChange[] FiguresChanged(Evidence then, Assessment now) =>
    [
        .. from state in now.States
           from year in new YearRange(now.DataYears.First - 2, now.DataYears.Last)
           from measure in Measure.All
           let change = new FigureChange(
               state, year, measure, then.Figures[state, year, measure], now.Evidence.Figures[state, year, measure])
           where change.Before?.Value != change.After?.Value
           select change,
    ];

    private static InputFile[] FilesOf(Evidence evidence) => [.. evidence.Submissions.Select(submission => submission.File)];
}

/// <summary>An outcome is null where the state was, or is, not assessed.</summary>
public sealed record OutcomeChange(State State, Category Category, Outcome? Before, Outcome? After);

/// <summary>A figure is null where it was, or is, missing.</summary>
public sealed record FigureChange(State State, int Year, Measure Measure, Figure? Before, Figure? After);
