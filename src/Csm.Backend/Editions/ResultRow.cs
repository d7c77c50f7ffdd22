using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;
using Csm.Method.Steps;

namespace Csm.Backend.Editions;

/// <summary>An issued result, as it is stored. Its whole trace is in the edition's JSON.</summary>
internal sealed record ResultRow(
    State State, Category Category, Outcome Outcome, Duty Duty, IReadOnlyList<StepResult> Steps,
    IReadOnlyList<MissingFigure> Missing, IReadOnlyList<IndicatorRow> Indicators)
{
    public static ResultRow Of(CategoryResult result) => new(
        result.State, result.Category, result.Outcome, result.Duty, result.Steps, result.Missing,
        [
            .. result.Indicators.Select(indicator => new IndicatorRow(
                indicator.Indicator.Id,
                indicator.Limit?.Value.PerBillion,
                indicator.Series.Latest?.PerBillion,
                indicator.Series.Average?.Value.PerBillion)),
        ]);

    public IssuedResult AsIssued() => new(State, Category, Steps, Missing);
}

internal sealed record IndicatorRow(string Id, double? Limit, double? Latest, double? Mwa);
