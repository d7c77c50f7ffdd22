using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Method.Tests.ReferenceValues;

public sealed class ValueInForceTests
{
    private static readonly ReferenceValueSet BuiltIn = Evidence.Of().ReferenceValues;

    [Theory]
    [InlineData("DE", "4", 2011, 4.41, "2010/409/EU")]
    [InlineData("DE", "4", 2012, 3.05, "2012/226/EU")]
    [InlineData("BG", "1.1", 2013, 170.0, "2012/226/EU")]
    [InlineData("BG", "1.1", 2014, 207.0, "2013/753/EU")]
    [InlineData("NO", "2", 2026, 2.82, "FOR-2013-03-13-280")]
    [InlineData("RO", "2", 2012, null, null)]
    [InlineData("DE", "3.2", 2026, null, null)]
    public void Each_year_has_the_NRV_of_the_act_in_force(string state, string indicator, int year, double? nrv, string? act)
    {
        var found = BuiltIn.Find(ReferenceKind.Nrv, State.Parse(state), Indicator.Parse(indicator), year);

        Assert.Equal((nrv, act), (found?.Value.PerBillion, found?.Act));
    }

    [Theory]
    [InlineData("NO", 2012, false)]
    [InlineData("NO", 2013, true)]
    [InlineData("HR", 2013, false)]
    [InlineData("HR", 2014, true)]
    [InlineData("UK", 2020, true)]
    [InlineData("UK", 2021, false)]
    [InlineData("CH", 2026, false)]
    public void A_state_is_assessed_while_it_has_an_NRV(string state, int year, bool assessed) =>
        Assert.Equal(assessed, Assessment.Of(Evidence.Of(), year).States.Contains(State.Parse(state)));

    [Theory]
    [InlineData(2019, null)]
    [InlineData(2020, 10.0)]
    [InlineData(2022, 7.0)]
    [InlineData(2023, 7.0)]
    [InlineData(2024, 10.0)]
    public void Of_the_values_that_cover_a_year_the_one_that_began_last_holds(int year, double? nrv) =>
        Assert.Equal(nrv, EmployeesNrv(new Railway().Nrv(7, 2022, 2023).Nrv(10, from: 2020), Railway.Cyprus, year));

    [Theory]
    [InlineData(2025, 12.0)]
    [InlineData(2026, null)]
    public void A_row_with_the_same_first_year_replaces_a_built_in_value_and_can_end_it(int year, double? nrv) =>
        Assert.Equal(nrv, EmployeesNrv(new Railway(state: "DE").Nrv(12, 2014, 2025), State.Parse("DE"), year));

    [Fact]
    public void A_discretionary_value_is_no_NRV() =>
        Assert.Null(EmployeesNrv(new Railway().Adopt(ReferenceKind.Discretionary, "2", 5), Railway.Cyprus, 2026));

    private static double? EmployeesNrv(Railway railway, State state, int year) =>
        Evidence.Of(railway.Submit()).ReferenceValues.LimitOf(state, Indicator.Parse("2"), year)?.Nrv.Value.PerBillion;
}
