using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;
using static Csm.Method.Assessments.Outcome;

namespace Csm.Method.Tests.Assessments;

public sealed class OutcomeTests
{
    [Theory]
    [InlineData(10, 2024, 99, "P---", Acceptable, Duty.None)]
    [InlineData(12, 2024, 99, "FP--", Acceptable, Duty.None)]
    [InlineData(20, 2026, 41, "FFPP", Acceptable, Duty.None)]
    [InlineData(20, 2026, 42, "FFPF", PossibleDeterioration, Duty.ReportCauses)]
    [InlineData(20, 2024, 41, "FFFP", PossibleDeterioration, Duty.ReportCauses)]
    [InlineData(20, 2024, 42, "FFFF", ProbableDeterioration, Duty.ReportCausesAndPlan)]
    public void Each_way_through_the_tree_has_its_outcome(
        double fwsi, int assessedSince, int accidents, string steps, Outcome outcome, Duty duty)
    {
        var result = new Railway().Fwsi(fwsi).Nrv(10, assessedSince).With(Measure.SignificantAccidents, 30, accidents).Assess();

        Assert.Equal((steps, outcome, duty), (result.Path(), result.Outcome, result.Duty));
        Assert.Equal([outcome], result.PossibleOutcomes);
    }

    [Theory]
    [InlineData("NO", 2026, Duty.None)]
    [InlineData("SE", 2026, Duty.ReportCauses)]
    [InlineData("UK", 2020, Duty.ReportCauses)]
    public void Article_5_binds_Member_States_only(string state, int year, Duty duty)
    {
        var result = new Railway(state: state).Fwsi(20).Assess(year);

        Assert.Equal(("FFFP", PossibleDeterioration, duty), (result.Path(), result.Outcome, result.Duty));
    }

    [Theory]
    [InlineData(10, 2026, 41, "P---", new[] { Acceptable })]
    [InlineData(20, 2026, 41, "??PP", new[] { Acceptable })]
    [InlineData(20, 2026, 42, "??PF", new[] { Acceptable, PossibleDeterioration })]
    [InlineData(20, 2024, 41, "???P", new[] { Acceptable, PossibleDeterioration })]
    [InlineData(20, 2024, 42, "???F", new[] { Acceptable, PossibleDeterioration, ProbableDeterioration })]
    public void With_a_gap_in_2021_each_unknown_step_is_taken_both_ways(
        double fwsi, int assessedSince, int accidents, string steps, Outcome[] possible)
    {
        var result = new Railway().Fwsi(fwsi).Nrv(10, assessedSince).With(Measure.SignificantAccidents, 30, accidents)
            .Without(Measure.EmployeesKilled, 2021).Assess();

        Assert.Equal(steps, result.Path());
        Assert.Equal(possible, result.PossibleOutcomes);
        Assert.Equal((possible.Length == 1 ? Acceptable : NotAssessable, Duty.None), (result.Outcome, result.Duty));
        Assert.Equal(steps == "P---" ? "" : "2021 employees_killed", result.Gaps());
        Assert.Null(result.Indicators[0].Series.Average);
    }

    [Fact]
    public void A_deterioration_of_unknown_degree_is_not_assessable()
    {
        var result = new Railway().Fwsi(20).Nrv(10, from: 2024).Without(Measure.SignificantAccidents, 2024).Assess();

        Assert.Equal(("FFF?", NotAssessable), (result.Path(), result.Outcome));
        Assert.Equal([PossibleDeterioration, ProbableDeterioration], result.PossibleOutcomes);
    }

    [Fact]
    public void Failing_steps_3_and_4_is_no_finding_while_step_2_is_unknown()
    {
        var result = new Railway().Fwsi(20).Nrv(10, from: 2024).With(Measure.SignificantAccidents, 30, 42)
            .Without(Measure.EmployeesKilled, 2024).Assess();

        Assert.Equal("??FF", result.Path());
        Assert.Equal([Acceptable, ProbableDeterioration], result.PossibleOutcomes);
    }

    [Fact]
    public void A_category_with_no_NRV_leaves_every_outcome_open_and_still_shows_its_observations()
    {
        var result = new Railway().Fwsi(3).Adopt(ReferenceKind.Nrv, "6", 100).Assess();

        Assert.Equal(("?---", NotAssessable, ""), (result.Path(), result.Outcome, result.Gaps()));
        Assert.Equal([Acceptable, PossibleDeterioration, ProbableDeterioration], result.PossibleOutcomes);
        Assert.Equal(new Risk(3), result.Indicators[0].Series.Latest);
    }

    [Fact]
    public void With_no_figures_nobody_is_found_acceptable_or_at_fault() =>
        Assert.All(Assessment.Of(Evidence.Of(), 2026).Results, result =>
            Assert.Equal(("????", NotAssessable), (result.Path(), result.Outcome)));
}
