using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Steps;

/// <summary>Steps 1 and 2, with no accident on file.</summary>
public sealed class LimitTests
{
    [Theory]
    [InlineData(new[] { 20, 20, 20, 20, 10.0 }, "P---")] // the latest year at the limit
    [InlineData(new[] { 20, 20, 20, 20, 10.1 }, "FFPP")]
    [InlineData(new[] { 9, 9, 9, 9, 26.0 }, "P---")] // the average at the limit
    [InlineData(new[] { 9, 9, 9, 9, 26.1 }, "FP--")]
    [InlineData(new[] { 11, 11, 11, 11, 28.0 }, "FP--")] // the average at the limit and 20 %
    [InlineData(new[] { 11, 11, 11, 11, 28.1 }, "FFPP")]
    [InlineData(new[] { 20, 20, 20, 20, 11.0 }, "FFPP")] // the 20 % is not for the latest year
    public void Against_an_NRV_of_10_a_value_at_its_threshold_passes_and_one_more_injury_fails(double[] fwsi, string steps) =>
        Assert.Equal(steps, new Railway().Nrv(10).Fwsi(fwsi).Assess().Path());

    [Theory]
    [InlineData(10 - 1e-12, "P---")]
    [InlineData(10 - 1e-10, "FP--")]
    public void Only_a_relative_difference_under_a_trillionth_is_equality(double nrv, string steps) =>
        Assert.Equal(steps, new Railway().Nrv(nrv).Fwsi(10).Assess().Path());

    [Fact]
    public void Binary_rounding_does_not_fail_3_66_against_3_05_and_a_fifth() =>
        Assert.Equal("FP--", new Railway().Nrv(3.05).Fwsi(36.6).With(Measure.TrainKm, 10 * Railway.Billion).Assess().Path());

    [Theory]
    [InlineData(2010, 2005, 2008)]
    [InlineData(2011, 2006, 2009)]
    [InlineData(2012, 2006, 2010)]
    [InlineData(2026, 2020, 2024)]
    public void The_window_has_four_years_until_2011_and_five_from_2012(int year, int first, int last)
    {
        var result = new Railway().Nrv(10, from: 2010).Fwsi(20).Assess(year);

        Assert.Equal(new YearRange(first, last), result.Indicators[0].Series.Observations.Select(observation => observation.Year));
        Assert.Equal(new YearRange(first, last), result.FourthStep!.Years.Select(accidents => accidents.Year));
    }

    [Fact]
    public void There_is_no_assessment_before_2010() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Assessment.Of(Evidence.Of(), 2009));

    [Theory]
    [InlineData(1.0, 0.5, "P---")]
    [InlineData(0.5, 1.0, "P---")]
    [InlineData(0.9, 0.5, "FP--")]
    [InlineData(0.5, 0.9, "FP--")]
    [InlineData(0.5, 0.5, "FFPP")]
    [InlineData(null, 0.5, "FFPP")] // an indicator without an NRV takes no part
    [InlineData(1.0, null, "P---")]
    public void With_a_risk_of_1_on_two_indicators_either_can_pass(double? firstNrv, double? secondNrv, string steps)
    {
        var result = new Railway("passengers").Fwsi(1).Nrv(firstNrv).Adopt(ReferenceKind.Nrv, "1.2", secondNrv).Assess();

        Assert.Equal(steps, result.Path());
        Assert.Equal([new Risk(1), new Risk(1)], result.Indicators.Select(indicator => indicator.Series.Latest));
    }

    [Theory]
    [InlineData(1.0, "P---", "")]
    [InlineData(0.9, "?P--", "2024 passenger_train_km")]
    [InlineData(0.5, "??PP", "2024 passenger_train_km")]
    public void Beside_an_unknown_indicator_the_other_can_pass_but_not_fail(double secondNrv, string steps, string missing)
    {
        var result = new Railway("passengers").Fwsi(1).Nrv(0.5).Adopt(ReferenceKind.Nrv, "1.2", secondNrv)
            .Without(Measure.PassengerTrainKm, 2024).Assess();

        Assert.Equal((steps, missing), (result.Path(), result.Gaps()));
    }
}
