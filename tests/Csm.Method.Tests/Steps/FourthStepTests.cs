using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Steps;

namespace Csm.Method.Tests.Steps;

public sealed class FourthStepTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(4, 4)]
    [InlineData(120, 41)]
    [InlineData(1200, 333)]
    public void With_a_fifth_of_the_traffic_in_the_latest_year_the_bound_is_as_tabled(long earlierAccidents, long bound) =>
        Assert.Equal(bound, new PoissonBound(earlierAccidents, 4, 1, 0.95).Value);

    [Theory]
    [InlineData(4, 1, 0.99, 2)] // 0.2² = 0.04 and 0.2³ = 0.008
    [InlineData(4, 1, 0.96, 1)] // 0.2² is not above 0.04
    [InlineData(19, 1, 0.95, 0)] // nor is 0.05 above 0.05
    [InlineData(18, 1, 0.95, 1)]
    [InlineData(1, 1, 0.95, 4)]
    [InlineData(1, 999, 0.95, 2994)] // ln 0.05 ÷ ln 0.999 = 2994.2
    public void With_no_earlier_accident_the_chance_of_k_is_p_to_the_k(
        int earlierKm, int latestKm, double confidence, long bound) =>
        Assert.Equal(bound, new PoissonBound(0, earlierKm, latestKm, confidence).Value);

    /// <remarks>The bounds were checked by adding up the binomial terms in 60-digit arithmetic.</remarks>
    [Theory]
    [InlineData(1_200, 1_000, 1, 3)]
    [InlineData(1_200, 1, 10, 12_614)]
    [InlineData(5_000, 4, 1, 1_316)]
    [InlineData(50_000, 1_000_000, 1, 0)]
    [InlineData(1_000_000, 4, 1, 250_920)]
    public void The_bound_holds_for_many_accidents_and_lopsided_traffic(long accidents, int earlierKm, int latestKm, long bound) =>
        Assert.Equal(bound, new PoissonBound(accidents, earlierKm, latestKm, 0.95).Value);

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(95)]
    [InlineData(double.NaN)]
    public void A_confidence_lies_between_0_and_1(double confidence) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new AssessmentOptions { Confidence = confidence });

    [Theory]
    [InlineData("passengers", "significant_accidents")]
    [InlineData("employees", "significant_accidents")]
    [InlineData("level-crossing-users", "level_crossing_accidents")]
    [InlineData("others", "significant_accidents")]
    [InlineData("unauthorised-persons", "accidents_to_persons")]
    [InlineData("whole-society", "significant_accidents")]
    public void The_categorys_own_accidents_pass_at_the_bound_and_fail_one_above(string category, string counted)
    {
        Assert.Equal("FFPP", Failing(category).With(Measure.Parse(counted), 30, 41).Assess().Path());
        Assert.Equal("FFPF", Failing(category).With(Measure.Parse(counted), 30, 42).Assess().Path());
    }

    [Fact]
    public void Accidents_are_scaled_by_all_train_km_even_for_passengers()
    {
        var result = Failing("passengers").With(Measure.SignificantAccidents, 0, 4).With(Measure.TrainKm, 1e6, 4e6).Assess();

        Assert.Equal(("FFPP", 0.5, 4), (result.Path(), result.FourthStep!.Bound!.Share, result.FourthStep.Bound.Value));
    }

    [Theory]
    [InlineData(0.95, "FFPF")]
    [InlineData(0.99, "FFPP")]
    public void The_confidence_can_be_set(double confidence, string steps)
    {
        var railway = Failing().With(Measure.SignificantAccidents, 0, 2);

        Assert.Equal(steps, railway.Assess(options: new() { Confidence = confidence }).Path());
    }

    [Theory]
    [InlineData(2020, "significant_accidents")]
    [InlineData(2024, "significant_accidents")]
    [InlineData(2022, "train_km")]
    public void Any_gap_in_the_window_leaves_no_bound(int year, string measure)
    {
        var result = Failing("passengers").Without(Measure.Parse(measure), year).Assess();

        Assert.Equal(("FFP?", null, $"{year} {measure}"), (result.Path(), result.FourthStep!.Bound, result.Gaps()));
    }

    [Fact]
    public void A_year_without_traffic_leaves_no_bound()
    {
        var result = Failing("passengers").With(Measure.TrainKm, 1e6, 0).Assess();

        Assert.Equal("FFP?", result.Path());
        Assert.Equal([new MissingFigure(2024, Measure.TrainKm, IsZero: true)], result.Missing);
    }

    private static Railway Failing(string category = "employees") => new Railway(category).Fwsi(20).Nrv(10);
}
