using Csm.Method.Figures;

namespace Csm.Method.Steps;

/// <summary>Annex 3.2.4: this is the first time in three years that step 2 has failed.</summary>
public sealed class ThirdStep
{
    public const string Point = "3.2.4";

    internal ThirdStep(EarlierAssessment twoYearsBefore, EarlierAssessment yearBefore)
    {
        Earlier = [twoYearsBefore, yearBefore];
        Result = Earlier.Any(year => year.SecondStep == StepResult.Failed) ? StepResult.Failed
            : Earlier.Any(year => year.SecondStep == StepResult.Unknown) ? StepResult.Unknown
            : StepResult.Passed;
    }

    /// <summary>The two assessments before, the earlier first.</summary>
    public IReadOnlyList<EarlierAssessment> Earlier { get; }

    public StepResult Result { get; }

    /// <summary>The absent figures, if they left this step unknown.</summary>
    public IEnumerable<MissingFigure> Missing =>
        Earlier.Where(year => Result == StepResult.Unknown && year.SecondStep == StepResult.Unknown)
            .SelectMany(year => year.Missing);
}
