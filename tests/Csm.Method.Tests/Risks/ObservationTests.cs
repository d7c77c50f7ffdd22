using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Risks;

public sealed class ObservationTests
{
    [Theory]
    [InlineData("passengers", "1.1", 57.5)] // 2.3 ÷ 40 million passenger train-km
    [InlineData("passengers", "1.2", 0.46)] // ÷ 5,000 million passenger-km
    [InlineData("employees", "2", 46)] // ÷ 50 million train-km
    [InlineData("level-crossing-users", "3.1", 46)]
    [InlineData("level-crossing-users", "3.2", 184)] // ÷ (50 million × 1,000 crossings ÷ 4,000 track-km)
    [InlineData("others", "4", 46)]
    [InlineData("unauthorised-persons", "5", 46)]
    [InlineData("whole-society", "6", 46)]
    public void Two_killed_and_three_injured_are_scaled_as_in_Appendix_1(string category, string indicator, double risk) =>
        Assert.Equal(risk, Observe(Network(category), indicator).Risk!.Value.PerBillion, 1e-10);

    [Theory]
    [InlineData("level_crossing_users_killed")]
    [InlineData("level_crossing_users_seriously_injured")]
    [InlineData("train_km")]
    [InlineData("level_crossings")]
    [InlineData("track_km")]
    public void A_missing_figure_is_never_zero(string measure)
    {
        var observation = Observe(Network("level-crossing-users").Without(Measure.Parse(measure), 2024), "3.2");

        Assert.Null(observation.Risk);
        Assert.Equal([new MissingFigure(2024, Measure.Parse(measure))], observation.Missing);
    }

    [Theory]
    [InlineData("train_km")]
    [InlineData("level_crossings")]
    [InlineData("track_km")]
    public void A_base_of_zero_gives_no_observation(string measure)
    {
        var observation = Observe(Network("level-crossing-users").With(Measure.Parse(measure), 0), "3.2");

        Assert.Null(observation.Risk);
        Assert.Equal([new MissingFigure(2024, Measure.Parse(measure), IsZero: true)], observation.Missing);
    }

    [Fact]
    public void A_year_without_casualties_is_an_observation_of_zero() =>
        Assert.Equal(new Risk(0), Observe(new Railway(), "2").Risk);

    [Fact]
    public void An_observation_names_the_figures_behind_it() =>
        Assert.Equal(
            [("employees_killed", 2m), ("employees_seriously_injured", 3m), ("train_km", 50_000_000m)],
            Observe(Network("employees"), "2").Figures.Select(figure => (figure.Measure.Id, figure.Value)));

    private static Railway Network(string category) => new Railway(category).Fwsi(2.3)
        .With(Measure.TrainKm, 50e6).With(Measure.PassengerTrainKm, 40e6).With(Measure.PassengerKm, 5000e6)
        .With(Measure.LevelCrossings, 1000).With(Measure.TrackKm, 4000);

    private static Observation Observe(Railway railway, string indicator) =>
        Observation.Of(Evidence.Of(railway.Submit()).Figures, Railway.Cyprus, Indicator.Parse(indicator), 2024);
}
