using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Method.Steps;

/// <summary>Annex 3.2.4: this is the first time in three years that step 2 has failed.</summary>
public sealed class ThirdStep
{
    public const string Point = "3.2.4";

    internal ThirdStep(Evidence evidence, AssessmentOptions options, State state, Category category, int year)
    {
        Earlier =
        [
            EarlierAssessment.Of(evidence, options, state, category, year - 2),
            EarlierAssessment.Of(evidence, options, state, category, year - 1),
        ];
        Result = StepResults.Both(Earlier[0].SecondStep, Earlier[1].SecondStep);
    }

    /// <summary>The two assessments before, the earlier first.</summary>
    public IReadOnlyList<EarlierAssessment> Earlier { get; }

    public StepResult Result { get; }

    /// <summary>The absent figures, if they left this step unknown.</summary>
    public IEnumerable<MissingFigure> Missing =>
        Earlier.Where(year => Result == StepResult.Unknown && year.SecondStep == StepResult.Unknown)
            .SelectMany(year => year.Missing);
}
