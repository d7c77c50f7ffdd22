using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Assessments;

/// <summary>The assessment of 2026 on the sample returns, with no accident details.</summary>
public sealed class EuropeanFiguresTests
{
    private static readonly Assessment Of2026 = Europe.Of2026;

    [Fact]
    public void Of_156_results_148_are_acceptable() =>
        Assert.Equal((156, 148), (Of2026.Results.Count, Of2026.Results.Count(result => result.Outcome == Outcome.Acceptable)));

    [Theory]
    [InlineData(Outcome.ProbableDeterioration, "DE others, SE employees")]
    [InlineData(Outcome.PossibleDeterioration, "BE others, BG employees, PT others, SK employees")]
    [InlineData(Outcome.NotAssessable, "BE passengers, PL passengers")]
    public void Eight_results_are_not_acceptable(Outcome outcome, string results) =>
        Assert.Equal(results, Name(result => result.Outcome == outcome));

    [Fact]
    public void Three_results_fail_two_steps_and_are_acceptable_after_all_four() =>
        Assert.Equal("DK employees, NO level-crossing-users, NO whole-society", Name(result => result.Path() == "FFPP"));

    [Theory]
    [InlineData("DE", "others", 7.6308, 366, 329)]
    [InlineData("SE", "employees", 10.8600, 55, 49)]
    public void A_probable_deterioration_fails_every_step(string state, string category, double mwa, long accidents, long bound)
    {
        var result = Of2026[State.Parse(state), Category.Parse(category)];

        Assert.Equal(mwa, result.Indicators[0].Series.Average!.Value.PerBillion, 0.00005);
        Assert.Equal(("FFFF", accidents, bound), (result.Path(), result.FourthStep!.Accidents, result.FourthStep.Bound!.Value));
        Assert.True(result.AccidentDetailsAwaited);
    }

    [Fact]
    public void Germanys_others_miss_the_NRV_and_achieve_the_CST_on_their_average()
    {
        var result = Of2026[State.Parse("DE"), Category.Others];

        Assert.Equal(15.0403, result.Indicators[0].Series.Latest!.Value.PerBillion, 0.00005);
        Assert.True(result.CstAchieved);
    }

    [Theory]
    [InlineData("BE")]
    [InlineData("PL")]
    public void Withheld_passenger_km_are_named_as_missing(string state) =>
        Assert.Contains(Of2026[State.Parse(state), Category.Passengers].Missing, figure => figure.Measure == Measure.PassengerKm);

    /// <remarks>As published by Urząd Transportu Kolejowego, Poland's safety authority.</remarks>
    [Theory]
    [InlineData(2014, "2", 6.56, 2)]
    [InlineData(2014, "3.1", 189.3, 1)]
    [InlineData(2016, "1.2", 0.079, 3)]
    [InlineData(2016, "2", 5.122, 3)]
    public void Polands_observations_match_those_of_its_authority(int year, string indicator, double published, int decimals)
    {
        var observation = Observation.Of(Of2026.Evidence.Figures, State.Parse("PL"), Indicator.Parse(indicator), year);

        Assert.Equal(published, observation.Risk!.Value.PerBillion, decimals);
    }

    private static string Name(Func<CategoryResult, bool> which) =>
        string.Join(", ", Of2026.Results.Where(which).Select(result => $"{result.State} {result.Category}"));
}
