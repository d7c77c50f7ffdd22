using Csm.Method.Assessments;
using Csm.Method.Risks;
using Csm.Method.Steps;

namespace Csm.Method.Advice;

/// <summary>An accident that would change something, if the reference years had none as bad.</summary>
/// <param name="Fwsi">The least that would do it in that year. More need not: the average is not monotonic.</param>
/// <param name="IsOnFile">The accident is known, and only the answer for the reference years is lacking.</param>
public sealed record PossibleAccident(int Year, Fwsi Fwsi, bool IsOnFile);

/// <summary>An outcome other than the legal one, and one accident that would bring it about.</summary>
public sealed record OutcomeByAccident(Outcome Outcome, PossibleAccident Accident);

/// <summary>What the accident details that step 2 has asked for could still change.</summary>
/// <remarks>Reading (<see cref="Reading.PossibleAccidents"/>).</remarks>
/// <param name="PassingAccident">One that would let step 2 pass. Null if no single accident could.</param>
/// <param name="OtherOutcomes">
/// The best first. There may be none although step 2 could pass, when the result is acceptable at step 4 anyway. There may
/// be some although it could not, because the accident also counts in the years that step 3 recomputes.
/// </param>
public sealed record AwaitedDetails(PossibleAccident? PassingAccident, IReadOnlyList<OutcomeByAccident> OtherOutcomes)
{
    public bool CouldPassSecondStep => PassingAccident is not null;

    internal static AwaitedDetails Of(CategoryResult result)
    {
        var search = new AccidentSearch(result.SecondStep!);
        var passing = search.Find(answer => answer.Passes(result.SecondStep!));
        List<OutcomeByAccident> others = passing is null || result.Outcome == Outcome.Acceptable ? [] : [new(Outcome.Acceptable, passing)];

        var (older, newer) = (result.ThirdStep!.Earlier[0], result.ThirdStep.Earlier[1]);
        foreach (var then in Ways(older))
        {
            foreach (var since in Ways(newer))
            {
                var outcome = DecisionTree.OutcomeOf([result.Steps[0], result.Steps[1], StepResults.Both(then, since), result.Steps[3]]);
                if (outcome != result.Outcome
                    && !others.Exists(other => other.Outcome == outcome)
                    && search.Find(answer => !answer.Passes(result.SecondStep!) & Leaves(answer, older, then) & Leaves(answer, newer, since))
                        is { } accident)
                {
                    others.Add(new OutcomeByAccident(outcome, accident));
                }
            }
        }

        others.Sort((left, right) => left.Outcome.CompareTo(right.Outcome));
        return new AwaitedDetails(passing, others);
    }

    /// <summary>What an earlier step 2 could become. An issued one is settled, and so is one that needed no accident.</summary>
    private static StepResult[] Ways(EarlierAssessment earlier) =>
        earlier.Recomputed?.SecondStep is { } step
            ? [StepResult.Passed, step.Tests.Any(test => test.Result == StepResult.Unknown) ? StepResult.Unknown : StepResult.Failed]
            : [earlier.SecondStep];

    private static bool? Leaves(PossibleAnswer answer, EarlierAssessment earlier, StepResult result) =>
        earlier.Recomputed?.SecondStep is not { } step ? true
        : result == StepResult.Passed ? answer.Passes(step)
        : !answer.Passes(step);
}
