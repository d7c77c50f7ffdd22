using CsCheck;
using Csm.Method.Advice;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;
using Csm.Method.Steps;

namespace Csm.Method.Tests.Advice;

/// <remarks>After four years of b, a year of b + d gives the MWA b + d ÷ 17.</remarks>
public sealed class OutlookTests
{
    [Theory]
    [InlineData(10.0, 44.0, false)] // 10 + 34 ÷ 17 is exactly 12
    [InlineData(0.0, 204.0, false)]
    [InlineData(11.5, 20.0, false)] // twice the limit is not under twice the limit
    [InlineData(11.6, 18.4, true)]
    [InlineData(20.0, 10.0, true)] // only step 1 can pass
    public void The_headroom_is_the_most_that_passes_and_is_tight_under_twice_the_limit(double earlier, double headroom, bool tight)
    {
        var outlook = new Railway().Nrv(10).Fwsi(earlier).Outlook();

        Assert.Equal((10, headroom, tight), (outlook.FwsiAtLimit, outlook.HeadroomFwsi, outlook.HeadroomIsTight));
    }

    [Theory]
    [InlineData("DE", "others", 3.4)]
    [InlineData("FR", "unauthorised-persons", 41.8)]
    public void Europes_figures_give_the_known_headroom(string state, string category, double headroom) =>
        Assert.Equal(headroom, Outlook.Of(Europe.Of2026)[State.Parse(state), Category.Parse(category)].HeadroomFwsi);

    [Fact]
    public void The_limit_is_that_of_the_next_assessment_and_the_traffic_that_of_the_latest_year() => Assert.Equal(
        12,
        new Railway().Nrv(10).Nrv(4, from: 2027).With(Measure.TrainKm, Railway.Billion, 3 * Railway.Billion).Outlook().FwsiAtLimit);

    [Fact]
    public void A_state_that_will_not_be_assessed_has_no_values()
    {
        var outlook = new Railway().Nrv(10, to: 2026).Outlook();

        Assert.Equal((null, null, false), (outlook.FwsiAtLimit, outlook.HeadroomFwsi, outlook.HeadroomIsTight));
    }

    [Theory]
    [InlineData(2020, 44.0)] // it leaves the window
    [InlineData(2021, null)]
    public void A_gap_in_the_next_window_leaves_no_headroom_and_is_named(int gap, double? headroom)
    {
        var outlook = new Railway().Nrv(10).Fwsi(10).Without(Measure.EmployeesKilled, gap).Outlook();

        Assert.Equal((10, headroom), (outlook.FwsiAtLimit, outlook.HeadroomFwsi));
        Assert.Equal(headroom is null ? [new(gap, Measure.EmployeesKilled)] : [], outlook.Missing);
    }

    [Fact]
    public void The_higher_of_two_indicators_counts_unless_it_lacks_a_figure()
    {
        var railway = new Railway("passengers").Nrv(10).Adopt(ReferenceKind.Nrv, "1.2", 1).Fwsi(10)
            .With(Measure.PassengerKm, 20 * Railway.Billion);

        Assert.Equal((20, 248), (railway.Outlook().FwsiAtLimit, railway.Outlook().HeadroomFwsi));
        railway.Without(Measure.PassengerKm, 2024);
        Assert.Equal((10, 44), (railway.Outlook().FwsiAtLimit, railway.Outlook().HeadroomFwsi));
    }

    [Theory]
    [InlineData(new[] { 5.0 }, StepResult.Passed)]
    [InlineData(new[] { 20.0 }, StepResult.Failed)]
    [InlineData(new[] { 20.0, 5 }, StepResult.Failed)] // assessment 2025 failed step 2
    [InlineData(new[] { 20.0, 5, 5 }, StepResult.Passed)] // only that of 2024 did
    public void Next_years_step_3_rests_on_this_assessment_and_the_one_before(double[] fwsi, StepResult expected) =>
        Assert.Equal(expected, new Railway().Nrv(10, from: 2020).Fwsi(fwsi).Outlook().ThirdStep.Result);

    [Fact]
    public void An_issued_failure_counts_although_the_figures_have_been_corrected()
    {
        var issued = new AssessmentOptions { Issued = [new Railway().Nrv(10).Fwsi(20).Assessment().AsIssued(1)] };

        Assert.Equal(StepResult.Failed, new Railway().Nrv(10).Fwsi(5).Outlook(options: issued).ThirdStep.Result);
    }

    [Theory]
    [InlineData(1e18)]
    [InlineData(1e27)]
    public void Absurd_traffic_is_searched_without_trying_each_tenth(double trainKm) => Assert.Equal(
        204, new Railway().Nrv(10).With(Measure.TrainKm, trainKm).Outlook().HeadroomFwsi!.Value * Railway.Billion / trainKm, 1e-6);

    [Fact]
    public void A_limit_of_zero_leaves_no_headroom() => Assert.Equal(0, new Railway().Nrv(0).Outlook().HeadroomFwsi);

    [Fact]
    public void The_search_stops_at_the_first_failing_tenth_although_later_ones_may_pass()
    {
        var passesAgain = 0;

        Gen.Select(Gen.Int[0, 250].Array[4], Gen.Int[60, 120]).Check(300, made =>
        {
            var (earlier, limit) = (made.Item1.Select(tenths => tenths / 10.0).ToArray(), new Risk(made.Item2 / 10.0));
            var failing = Enumerable.Range(0, int.MaxValue).First(tenths => !Passes(tenths));

            Assert.Equal((failing - 1) / 10.0, new Railway().Nrv(limit.PerBillion).Fwsi(earlier).Outlook().HeadroomFwsi);
            passesAgain += Enumerable.Range(failing, 300).Any(Passes) ? 1 : 0;

            bool Passes(int tenths) => !new Risk(tenths / 10.0).Exceeds(limit)
                || !WeightedAverage.Of([.. earlier.Append(tenths / 10.0).Select(fwsi => new Risk(fwsi))])
                    .Value.Exceeds(limit * 1.2);
        });

        Assert.InRange(passesAgain, 5, 300);
    }
}
