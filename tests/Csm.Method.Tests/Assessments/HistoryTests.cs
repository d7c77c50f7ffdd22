using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Assessments;

public sealed class HistoryTests
{
    [Fact]
    public void An_issued_year_stands_as_its_latest_edition_and_the_others_are_recomputed()
    {
        var (good, bad) = (new Railway().Nrv(10, from: 2023).Fwsi(5), new Railway().Nrv(10, from: 2023).Fwsi(20));
        var options = new AssessmentOptions { Issued = [good.Assessment(2024).AsIssued(2), bad.Assessment(2024).AsIssued(1)] };

        Assert.Equal(
            [
                new YearOutcome(2022, OutcomeBasis.NotAssessed, null),
                new YearOutcome(2023, OutcomeBasis.Recomputed, Outcome.Acceptable),
                new YearOutcome(2024, OutcomeBasis.Issued, Outcome.Acceptable, Edition: 2),
                new YearOutcome(2025, OutcomeBasis.Recomputed, Outcome.PossibleDeterioration),
                new YearOutcome(2026, OutcomeBasis.Current, Outcome.PossibleDeterioration),
            ],
            bad.Assessment(options: options).History(Railway.Cyprus, Category.Employees));
    }

    [Fact]
    public void A_state_that_an_issued_report_lacks_was_not_assessed() => Assert.Equal(
        OutcomeBasis.NotAssessed,
        new Railway().Nrv(10, from: 2020).Assessment(options: new() { Issued = [new(2025, 1, [])] })
            .History(Railway.Cyprus, Category.Employees)[3].Basis);

    [Fact]
    public void Nothing_was_assessed_before_2010() => Assert.Equal(
        [2007, 2008, 2009],
        Assessment.Of(Evidence.Of(), 2011).History(State.Parse("DE"), Category.Others)
            .Where(year => year.Basis == OutcomeBasis.NotAssessed).Select(year => year.Year));
}
