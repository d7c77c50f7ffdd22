using Csm.Method.Derivation;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Derivation;

public sealed class NrvTests
{
    private static readonly State Germany = State.Parse("DE");

    [Theory]
    [InlineData(2009, 2004, 2007, false, 25)]
    [InlineData(2010, 2005, 2008, true, 25)]
    [InlineData(2011, 2004, 2009, false, 25)]
    [InlineData(2020, 2013, 2018, true, 27)]
    [InlineData(2026, 2019, 2024, true, 26)]
    public void The_year_decides_the_window_the_label_and_the_states(int year, int first, int last, bool isWhatIf, int states)
    {
        var proposal = Proposal.Of(Evidence.Of(), year);

        Assert.Equal((first, last, isWhatIf), (proposal.DataYears.First, proposal.DataYears.Last, proposal.IsWhatIf));
        Assert.Equal((states, states * 8, 8), (proposal.States.Count, proposal.Nrvs.Count, proposal.Csts.Count));
    }

    [Fact]
    public void Nothing_is_derived_before_2009() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Proposal.Of(Evidence.Of(), 2008));

    /// <remarks>The mean is 2, so each 0 weighs 1/2 and each 3 weighs 1: 12 ÷ 5.</remarks>
    [Fact]
    public void Exactly_two_zeros_give_the_weighted_average_even_beside_an_agreed_value()
    {
        var nrv = Derive(German().Fwsi(0, 3, 3, 0, 3, 3).Adopt(ReferenceKind.Discretionary, "2", 7));

        Assert.Equal((NrvBasis.WeightedAverage, null), (nrv.Basis, nrv.Agreed));
        Assert.Equal(2.4, nrv.Value!.Value.PerBillion, 1e-12);
        Assert.Equal([2019, 2022], nrv.ZeroYears);
    }

    [Theory]
    [InlineData(null, 2026, NrvBasis.NeedsAgreement, null)]
    [InlineData(7.0, 2026, NrvBasis.Discretionary, 7.0)]
    [InlineData(7.0, 2027, NrvBasis.NeedsAgreement, null)]
    public void Exactly_three_zeros_need_a_value_agreed_for_that_year(double? agreed, int from, NrvBasis basis, double? value)
    {
        var nrv = Derive(German().Fwsi(0, 3, 3, 0, 0, 3).Adopt(ReferenceKind.Discretionary, "2", agreed, from));

        Assert.Equal((basis, value), (nrv.Basis, nrv.Value?.PerBillion));
    }

    [Fact]
    public void A_year_with_one_injured_person_is_no_zero() =>
        Assert.Equal(NrvBasis.WeightedAverage, Derive(German().Fwsi(0, 3, 3, 0, 0.1, 3)).Basis);

    [Fact]
    public void A_missing_year_is_missing_data_whatever_the_zeros_and_the_agreement()
    {
        var nrv = Derive(German().Fwsi(0).Without(Measure.TrainKm, 2019).Adopt(ReferenceKind.Discretionary, "2", 7));

        Assert.Equal((NrvBasis.MissingData, null), (nrv.Basis, nrv.Value));
        Assert.Equal([new(2019, Measure.TrainKm)], nrv.Series.Missing);
    }

    [Theory]
    [InlineData(2009)]
    [InlineData(2010)]
    public void The_first_set_takes_a_value_agreed_for_its_year_or_for_the_first_assessment(int from) =>
        Assert.Equal(7, Derive(German().Adopt(ReferenceKind.Discretionary, "2", 7, from), 2009).Value?.PerBillion);

    [Theory]
    [InlineData(2009, 8)]
    [InlineData(2010, 5)]
    [InlineData(2011, 5)]
    public void Annex_H_prevails_in_2009_only_and_the_other_sources_fill_its_gaps(int year, double nrv)
    {
        var annexH = new Submission(new InputFile("annex-h.tsv", "01"))
        {
            Figures =
            [
                .. new YearRange(2004, 2009).Select(each =>
                    new Figure(Germany, each, Measure.EmployeesKilled, 8, Railway.Origin) { Source = Source.AnnexH }),
            ],
        };

        var proposal = Proposal.Of(Evidence.Of(annexH, German().Fwsi(5).Submit()), year);

        Assert.Equal(nrv, proposal[Germany, Indicator.Parse("2")].Value!.Value.PerBillion, 1e-12);
        Assert.All(proposal.Figures.Disagreements(), each => Assert.Equal(nrv, (double)each.Prevailing.Value));
    }

    [Fact]
    public void Europes_figures_give_Germanys_known_NRV_beside_the_one_in_force()
    {
        var nrv = Proposal.Of(Europe.Evidence, 2026)[Germany, Indicator.Parse("6")];

        Assert.Equal(133.0, nrv.Value!.Value.PerBillion, 0.05);
        Assert.Equal((203, "2013/753/EU"), (nrv.InForce!.Value.PerBillion, nrv.InForce.Act));
    }

    private static Railway German() => new("employees", "DE");

    private static ProposedNrv Derive(Railway railway, int year = 2026) =>
        Proposal.Of(Evidence.Of(railway.Submit()), year)[Germany, Indicator.Parse("2")];
}
