using Csm.Method.Steps;

namespace Csm.Method.Assessments;

/// <summary>Appendix 2: from the four steps to an outcome.</summary>
/// <remarks>Readings: <see cref="Reading.DecisionTree"/> and <see cref="Reading.MissingFigures"/>.</remarks>
internal static class DecisionTree
{
    /// <summary>What the steps leave open, the best first. A step with no answer is taken both ways.</summary>
    public static IReadOnlyList<Outcome> PossibleOutcomes(IReadOnlyList<StepResult> steps) =>
    [
        .. (from first in Ways(steps[0])
            from second in Ways(steps[1])
            from third in Ways(steps[2])
            from fourth in Ways(steps[3])
            select Follow(first, second, third, fourth)).Distinct().Order(),
    ];

    public static Outcome OutcomeOf(IReadOnlyList<StepResult> steps) =>
        PossibleOutcomes(steps) is [var only] ? only : Outcome.NotAssessable;

    private static Outcome Follow(bool first, bool second, bool third, bool fourth) =>
        first || second || (third && fourth) ? Outcome.Acceptable
        : third || fourth ? Outcome.PossibleDeterioration
        : Outcome.ProbableDeterioration;

    private static bool[] Ways(StepResult step) => step switch
    {
        StepResult.Passed => [true],
        StepResult.Failed => [false],
        _ => [true, false],
    };
}
