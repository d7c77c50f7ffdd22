using Csm.Method.Assessments;
using Csm.Method.Derivation;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Derivation;

/// <remarks>Every year of a case is the same, so a weighted average is that year's observation.</remarks>
public sealed class CstTests
{
    private static readonly Indicator Employees = Indicator.Parse("2");

    [Fact]
    public void The_highest_NRV_decides_when_it_is_under_ten_times_the_average()
    {
        var proposal = Derive(Of("DE", 2), Of("FR", 6));
        var cst = proposal[Employees];

        Assert.Equal((CstBound.HighestNrv, "FR"), (cst.DecidedBy, cst.Highest!.State.Code));
        Assert.Equal((6, 4), (Rounded(cst.Value), Rounded(cst.EuropeanAverage)));
        Assert.Empty(proposal.AboveCst);
    }

    /// <remarks>The pool has 10 FWSI in 10 billion train-km. The mean of the two NRVs would be 50.45.</remarks>
    [Fact]
    public void Ten_times_the_pooled_average_caps_a_small_bad_railway_and_lists_it()
    {
        var proposal = Derive(Of("DE", 9, billions: 9.99), Of("LU", 1, billions: 0.01));

        Assert.Equal((CstBound.TenTimesEuropeanAverage, 10), (proposal[Employees].DecidedBy, Rounded(proposal[Employees].Value)));
        Assert.Equal([("LU", 100)], proposal.AboveCst.Select(nrv => (nrv.State.Code, Rounded(nrv.Value))));
    }

    [Fact]
    public void An_NRV_equal_to_ten_times_the_average_is_not_above_the_CST()
    {
        var proposal = Derive(Of("DE", 9, billions: 9.9), Of("LU", 1, billions: 0.1));

        Assert.Equal((CstBound.HighestNrv, 10), (proposal[Employees].DecidedBy, Rounded(proposal[Employees].Value)));
        Assert.Empty(proposal.AboveCst);
    }

    [Fact]
    public void A_state_with_a_gap_leaves_the_pool_and_one_that_awaits_agreement_stays()
    {
        var cst = Derive(Of("DE", 6), Of("FR", 0), Of("IT", 90).Without(Measure.TrainKm, 2020))[Employees];

        Assert.Equal(["DE", "FR"], cst.Pool.States.Select(state => state.Code));
        Assert.Contains(State.Parse("IT"), cst.Pool.LeftOut);
        Assert.Equal((6, 3, false), (Rounded(cst.Value), Rounded(cst.EuropeanAverage), cst.IsComplete));
    }

    [Fact]
    public void Norway_has_an_NRV_and_is_in_neither_bound()
    {
        var proposal = Derive(Of("DE", 2), Of("NO", 50));

        Assert.Equal(50, Rounded(proposal[State.Parse("NO"), Employees].Value));
        Assert.Equal((2, 2), (Rounded(proposal[Employees].Value), Rounded(proposal[Employees].EuropeanAverage)));
    }

    [Fact]
    public void A_CST_is_complete_once_the_last_value_is_agreed_and_that_value_can_be_the_highest()
    {
        var others = Europe.Of2026.States.Where(state => state.Code is not ("LU" or "NO"))
            .Select(state => Of(state.Code, 2)).ToArray();

        var before = Derive([.. others, Of("LU", 0)])[Employees];
        var after = Derive([.. others, Of("LU", 0).Adopt(ReferenceKind.Discretionary, "2", 7)])[Employees];

        Assert.Equal((2, false, "LU"), (Rounded(before.Value), before.IsComplete, Assert.Single(before.Lacking).Code));
        Assert.Equal((7, true), (Rounded(after.Value), after.IsComplete));
    }

    [Fact]
    public void With_no_NRV_there_is_no_CST() =>
        Assert.All(Derive(Of("DE", 0)).Csts, cst => Assert.Equal((null, null, false), (cst.Value, cst.DecidedBy, cst.IsComplete)));

    /// <remarks>The bases are 0.5 and 4 billion, and the pool's is 3 billion × 3 000 ÷ 3 000: not their sum.</remarks>
    [Fact]
    public void Indicator_3_2_pools_each_figure_of_its_base_on_its_own()
    {
        var indicator = Indicator.Parse("3.2");
        var proposal = Derive(
            Of("DE", 4, 1, "level-crossing-users").With(Measure.LevelCrossings, 1000).With(Measure.TrackKm, 2000),
            Of("FR", 8, 2, "level-crossing-users").With(Measure.LevelCrossings, 2000).With(Measure.TrackKm, 1000));

        Assert.Equal(2, Rounded(proposal[State.Parse("FR"), indicator].Value));
        Assert.Equal((8, 4), (Rounded(proposal[indicator].Value), Rounded(proposal[indicator].EuropeanAverage)));
    }

    [Theory]
    [InlineData("6", 1168.9, 1, true)]
    [InlineData("4", 36.16, 2, false)]
    public void Europes_figures_give_the_known_CSTs(string indicator, double value, int decimals, bool isComplete)
    {
        var cst = Proposal.Of(Europe.Evidence, 2026)[Indicator.Parse(indicator)];

        Assert.Equal((value, isComplete), (Math.Round(cst.Value!.Value.PerBillion, decimals), cst.IsComplete));
    }

    [Fact]
    public void An_assessments_pool_gives_Europes_risk_for_each_data_year()
    {
        var evidence = Evidence.Of(Of("DE", 2).Submit(), Of("FR", 0, billions: 3).Fwsi(6, 10).Submit(), Of("NO", 50).Submit());

        Assert.Equal(
            [2, 2, 2, 2, 3],
            EuropeanPool.Of(Assessment.Of(evidence, 2026), Employees).Series.Observations.Select(year => Rounded(year.Risk)));
    }

    [Theory]
    [InlineData(2020, new[] { "DE ", "UK 2020" })]
    [InlineData(2021, new[] { "DE " })]
    public void Adoption_leaves_out_incomplete_CSTs_and_does_not_extend_a_states_assessments(
        int from, string[] expected) => Assert.Equal(
        expected,
        Proposal.Of(Evidence.Of(Of("DE", 2).Submit(), Of("UK", 3).Submit()), 2019).ForAdoption("An act", from)
            .Select(value => $"{value.State} {value.LastAssessment}"));

    private static Railway Of(string state, double fwsi, double billions = 1, string category = "employees") =>
        new Railway(category, state).Fwsi(fwsi).With(Measure.TrainKm, billions * Railway.Billion);

    private static Proposal Derive(params Railway[] railways) =>
        Proposal.Of(Evidence.Of(railways.Select(railway => railway.Submit())), 2026);

    private static double Rounded(Risk? risk) => Math.Round(risk!.Value.PerBillion, 9);
}
