using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;
using Csm.Method.Steps;

namespace Csm.Method.Tests.Steps;

/// <summary>A steady risk of 20 passes step 1 against an NRV of 20, passes step 2 against 17, and fails both against 10.</summary>
public sealed class ThirdStepTests
{
    [Theory]
    [InlineData(20.0, 20.0, "FFPP")]
    [InlineData(17.0, 17.0, "FFPP")]
    [InlineData(10.0, 20.0, "FFFP")]
    [InlineData(20.0, 10.0, "FFFP")]
    [InlineData(10.0, 10.0, "FFFP")]
    [InlineData(null, null, "FFPP")] // not assessed
    [InlineData(10.0, null, "FFFP")]
    public void A_year_with_no_report_is_recomputed_under_its_own_values(double? nrvIn2024, double? nrvIn2025, string steps)
    {
        var result = Failing().Nrv(nrvIn2024, 2024, 2024).Nrv(nrvIn2025, 2025, 2025).Assess();

        Assert.Equal(steps, result.Path());
        Assert.Equal(
            new[] { nrvIn2024, nrvIn2025 }.Select(nrv => nrv is null ? EarlierBasis.NotAssessed : EarlierBasis.Recomputed),
            result.ThirdStep!.Earlier.Select(year => year.Basis));
    }

    [Fact]
    public void A_failure_three_years_ago_is_forgotten() => Assert.Equal("FFPP", Failing().Nrv(10, 2023, 2023).Assess().Path());

    [Fact]
    public void The_first_assessment_has_no_earlier_failure_whatever_a_value_claims_to_cover() =>
        Assert.Equal("FFPP", Failing().Nrv(10, from: 2008).Assess(2010).Path());

    [Fact]
    public void A_recomputed_year_has_its_worst_accident_taken_out_too()
    {
        var railway = new Railway().Fwsi(11, 11, 45, 11, 11).Nrv(10, from: 2024).Nrv(5).Accident("2005-06-01", 1);

        Assert.Equal("FFFP", railway.Assess().Path());
        Assert.Equal("FFPP", railway.Accident("2022-06-01", 17).Assess().Path());
    }

    [Theory]
    [InlineData(20, "FF?P")]
    [InlineData(10, "FFFP")]
    public void A_year_assessed_with_no_NRV_for_the_category_is_unknown_unless_the_other_failed(double nrvIn2025, string steps) =>
        Assert.Equal(steps, Failing().Adopt(ReferenceKind.Nrv, "6", 100, from: 2024).Nrv(nrvIn2025, 2025, 2025).Assess().Path());

    [Theory]
    [InlineData(20, "FF?P", "2018 train_km")]
    [InlineData(10, "FFFP", "")]
    public void A_gap_in_an_earlier_window_is_named_if_it_leaves_the_step_unknown(double nrvIn2025, string steps, string missing)
    {
        var result = Failing().Nrv(10, 2024, 2024).Nrv(nrvIn2025, 2025, 2025).Without(Measure.TrainKm, 2018).Assess();

        Assert.Equal((steps, missing), (result.Path(), result.Gaps()));
    }

    [Theory]
    [InlineData("P---", 10, "FFPP")]
    [InlineData("FP--", 10, "FFPP")]
    [InlineData("?P--", 10, "FFPP")]
    [InlineData("FFPP", 20, "FFFP")] // acceptable in the end, but step 2 had failed
    [InlineData("??PP", 20, "FF?P")]
    [InlineData("?---", 20, "FF?P")] // no NRV
    public void An_issued_report_counts_whatever_recomputing_would_find(string issued, double nrvIn2025, string steps) =>
        Assert.Equal(steps, Failing().Nrv(nrvIn2025, 2025, 2025).Assess(options: new() { Issued = [Report(1, issued)] }).Path());

    [Fact]
    public void The_latest_edition_counts()
    {
        var result = Failing().Assess(options: new() { Issued = [Report(1, "FFPP"), Report(3, "FP--"), Report(2, "FFPP")] });

        Assert.Equal("FFPP", result.Path());
        Assert.Equal((EarlierBasis.Issued, 3), (result.ThirdStep!.Earlier[1].Basis, result.ThirdStep.Earlier[1].Edition));
    }

    [Fact]
    public void A_state_that_an_issued_report_left_out_was_not_assessed() =>
        Assert.Equal("FFPP", Failing().Nrv(10, 2025, 2025).Assess(options: new() { Issued = [new(2025, 1, [])] }).Path());

    [Fact]
    public void Of_an_issued_reports_gaps_only_those_behind_its_second_step_are_named()
    {
        var then = Failing().Nrv(10, from: 2025).Nrv(10, 2023, 2023)
            .Without(Measure.EmployeesKilled, 2019).Without(Measure.TrainKm, 2017).Without(Measure.SignificantAccidents, 2019);
        var issued = Assessment.Of(Evidence.Of(then.Submit()), 2025).AsIssued(1);

        Assert.Equal("2017 train_km, 2019 employees_killed, 2019 significant_accidents", then.Assess(2025).Gaps());
        Assert.Equal("2019 employees_killed", then.Assess(options: new() { Issued = [issued] }).Gaps());
    }

    private static Railway Failing() => new Railway().Fwsi(20).Nrv(10);

    private static IssuedAssessment Report(int edition, string steps) =>
        new(2025, edition, [new IssuedResult(Railway.Cyprus, Category.Employees, Notation.StepsOf(steps), [])]);
}
