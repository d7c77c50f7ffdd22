using Csm.Method;
using Csm.Method.Figures;
using Csm.Method.Risks;
using Csm.Reports.Charts;
using Csm.Reports.Drawings;

namespace Csm.Reports.Tests.Charts;

public class IndicatorChartTests
{
    [Fact]
    public void A_missing_year_is_a_gap_and_not_a_zero()
    {
        var whole = Cases.GermanOthers(_ => 4);

        var chart = ChartOf(whole with { Figures = [.. whole.Figures.Where(figure => figure.Year != 2022)] });

        Assert.Equal(4, chart.Shapes.OfType<Dot>().Count());
        Assert.Equal(
            [2, 2], chart.Shapes.OfType<Polyline>().Where(line => line.Colour == Colour.Navy).Select(line => line.Points.Count));
        Assert.Contains("2021: 4.00; 2022: missing; 2023: 4.00", chart.AlternativeText);
        Assert.Contains("The MWA is not known.", chart.AlternativeText);
    }

    [Fact]
    public void The_band_runs_from_the_limit_to_a_fifth_above_it()
    {
        var chart = ChartOf(Cases.GermanOthers(year => year == 2020 ? 0 : 4));

        var (zero, four) = (chart.Shapes.OfType<Dot>().First().Centre.Y, chart.Shapes.OfType<Dot>().Last().Centre.Y);
        var band = Assert.Single(chart.Shapes.OfType<Box>());
        Assert.Equal(3.05, 4 * (zero - band.Y - band.Height) / (zero - four), precision: 9);
        Assert.Equal(3.66, 4 * (zero - band.Y) / (zero - four), precision: 9);
    }

    [Fact]
    public void A_risk_just_above_the_limit_gets_the_digits_that_show_it() => Assert.Contains(
        "The MWA is 3.0503. The limit is 3.05,", ChartOf(Cases.GermanOthers(_ => 61, 19_998_000_000)).AlternativeText);

    private static Drawing ChartOf(Submission submission) =>
        IndicatorChart.Of(Cases.Of(submission).Assessment[State.Parse("DE"), Category.Others].Indicators[0]);
}
