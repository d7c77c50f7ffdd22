using Csm.Method.Risks;

namespace Csm.Method.Steps;

/// <summary>Annex 3.2.2: the latest year or the moving average is within the limit.</summary>
/// <remarks>
/// Reading (<see cref="Reading.EitherValue"/>): one of the two is enough. The Slovak and Slovenian texts ask for both.
/// Annex 1.2.3: so is one indicator of two.
/// </remarks>
public sealed class FirstStep
{
    public const string Point = "3.2.2";

    internal FirstStep(IEnumerable<Test> indicators, bool needsBothValues = false)
    {
        Comparisons =
        [
            .. indicators.SelectMany(indicator => (Comparison[])
            [
                new(Point, indicator.Series.Indicator, Quantity.Latest, indicator.Series.Latest, indicator.Limit),
                new(Point, indicator.Series.Indicator, Quantity.Mwa, indicator.Series.Average?.Value, indicator.Limit),
            ]),
        ];
        StepResult[] results = [.. Comparisons.Select(comparison => comparison.Result)];
        Result = StepResults.Either(needsBothValues ? [.. results.Chunk(2).Select(StepResults.Both)] : results);
    }

    /// <summary>Two for each indicator that has a limit.</summary>
    public IReadOnlyList<Comparison> Comparisons { get; }

    public StepResult Result { get; }

    internal sealed record Test(RiskSeries Series, Risk Limit);
}
