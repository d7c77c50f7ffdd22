using Csm.Method.ReferenceValues;
using Csm.Method.Risks;
using Csm.Reports.Drawings;
using Csm.Reports.Wording;

namespace Csm.Reports.Charts;

/// <summary>The Member States' pooled risk over time, against the CST.</summary>
internal static class PoolChart
{
    public static Drawing Of(RiskSeries pooled, ReferenceValue? cst, double width, double height)
    {
        var (indicator, target) = (pooled.Indicator, Numbers.Adopted(cst?.Value));
        var chart = new TimeChart(
            indicator.Title(), indicator.Unit(), [.. pooled.Observations.Select(year => (year.Year, year.Risk))])
        {
            Levels = cst is null ? [] : [new Level("CST", cst.Value, target, Colour.Crimson)],
            MayBreakAxis = true,
        };
        var printed = new PrintedRisks(pooled, cst?.Value);
        return chart.Draw(
            width,
            height,
            $"Chart of the Member States’ pooled risk for indicator {indicator}, {indicator.Category.InWords()}, in FWSI "
            + $"{indicator.Unit()}. {printed.YearByYear}. {(cst is null ? "There is no CST" : $"The CST is {target}")}.");
    }
}
