using Csm.Method.Assessments;
using Csm.Method.Risks;
using Csm.Method.Steps;

namespace Csm.Reports.Workbook;

/// <summary>One indicator of one result, on its way through steps 1 and 2.</summary>
internal sealed record Track(CategoryResult Result, IndicatorResult Part)
{
    public Indicator Indicator => Part.Indicator;

    /// <summary>Null if step 2 was not reached, or the indicator takes no part.</summary>
    public ToleranceTest? SecondTest => Result.SecondStep?.Tests.FirstOrDefault(test => test.Indicator == Indicator);

    public TrackYear[] Years =>
        [.. Part.Series.Observations.Select((observation, place) => new TrackYear(this, observation.Year, place))];

    public static Track[] Of(CategoryResult result) => [.. result.Indicators.Select(part => new Track(result, part))];
}

/// <param name="Place">In the window, from 0.</param>
internal sealed record TrackYear(Track Track, int Year, int Place)
{
    public Observation In(RiskSeries series) => series.Observations[Place];
}
