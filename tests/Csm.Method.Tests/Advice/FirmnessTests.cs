using Csm.Method.Advice;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Advice;

public sealed class FirmnessTests
{
    private const Outcome Acceptable = Outcome.Acceptable;
    private const Outcome Possible = Outcome.PossibleDeterioration;

    /// <remarks>After 120 accidents in four years, exact binomial sums give the bounds 38, 41 and 46 at 90, 95 and 99 %.</remarks>
    [Theory]
    [InlineData(38, Acceptable, Acceptable, Acceptable)]
    [InlineData(39, Possible, Acceptable, Acceptable)]
    [InlineData(42, Possible, Possible, Acceptable)]
    [InlineData(46, Possible, Possible, Acceptable)]
    [InlineData(47, Possible, Possible, Possible)]
    public void A_count_between_the_bounds_makes_the_outcome_hang_on_the_confidence(
        int accidents, Outcome at90, Outcome legal, Outcome at99)
    {
        var firmness = new Railway().Nrv(10).Fwsi(20).With(Measure.SignificantAccidents, 30, accidents).Firmness();

        Assert.Equal((at90, legal, at99), (firmness.At90, firmness.Outcome, firmness.At99));
        Assert.Equal((at90 != at99, at90 == at99), (firmness.DependsOnConfidence, firmness.IsFirm));
    }

    [Fact]
    public void A_result_that_step_1_settles_on_both_values_is_firm() => Assert.Equal(
        new Firmness(Acceptable, Acceptable, Acceptable, Acceptable, Details: null), new Railway().Nrv(10).Fwsi(9).Firmness());

    [Fact]
    public void One_good_year_after_bad_ones_hangs_on_the_reading_of_step_1()
    {
        var firmness = new Railway().Nrv(10, from: 2024).Fwsi(20, 10).Firmness();

        Assert.Equal((Acceptable, Possible, false), (firmness.Outcome, firmness.UnderBothValues, firmness.IsFirm));
    }

    [Fact]
    public void One_bad_year_after_good_ones_passes_step_2_on_either_reading() =>
        Assert.Equal(Acceptable, new Railway().Nrv(10, from: 2024).Fwsi(5, 40).Firmness().UnderBothValues);

    [Fact]
    public void Both_values_must_be_those_of_one_indicator()
    {
        // Indicator 1.1 has only its latest year within the limit, and 1.2 lacks the figures for an average.
        var railway = new Railway("passengers").Nrv(10, from: 2024).Fwsi(20, 10)
            .Adopt(Method.ReferenceValues.ReferenceKind.Nrv, "1.2", 1, from: 2024)
            .With(Measure.PassengerKm, 100 * Railway.Billion).Without(Measure.PassengerKm, 2021);

        Assert.Equal((Acceptable, Outcome.NotAssessable), (railway.Firmness().Outcome, railway.Firmness().UnderBothValues));
    }

    [Fact]
    public void The_other_reading_applies_to_recomputed_years_and_not_to_issued_ones()
    {
        // Assessment 2025 passed step 1 on its latest year alone.
        var railway = new Railway().Nrv(10, from: 2025).Fwsi(20, 10, 20);
        var issued = new AssessmentOptions { Issued = [railway.Assessment(2025).AsIssued(1)] };

        Assert.Equal((Acceptable, Possible), (railway.Firmness().Outcome, railway.Firmness().UnderBothValues));
        Assert.Equal(Acceptable, railway.Firmness(issued).UnderBothValues);
    }

    [Fact]
    public void Of_Europes_findings_only_Bulgarias_could_be_changed_by_an_accident_and_none_at_step_2()
    {
        var findings = Europe.Of2026.Results.Where(result => result.Duty != Duty.None)
            .ToDictionary(result => (result.State.Code, result.Category), result => Firmness.Of(Europe.Of2026, result));

        Assert.All(findings.Values, firmness => Assert.False(firmness.Details!.CouldPassSecondStep));
        Assert.Equal([("BG", Category.Employees)], findings.Where(each => each.Value.DependsOnDetails).Select(each => each.Key));
    }
}
