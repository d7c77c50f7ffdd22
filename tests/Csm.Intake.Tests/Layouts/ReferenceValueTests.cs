using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Intake.Tests.Layouts;

public class ReferenceValueTests
{
    public const string Headings =
        "act,kind,state,indicator,value_per_billion,first_assessment,last_assessment,reference_from,reference_to\n";

    [Fact]
    public void All_four_kinds_are_read_and_every_digit_is_kept()
    {
        var values = Upload.Clean(Headings + """
            Act A,nrv,PL,3.1,133.00123456789012,2028,2030,2018,2023
            Act A,CST,,1.2,1.5E-05,2028,,,
            Timetable,interim,BG,4,25,2028,2028,,
            Agreed,discretionary,IE,1.1,1.2345678901234567E-14,2028,,,
            """).ReferenceValues;

        Assert.Equal(
            [
                (ReferenceKind.Nrv, "PL", "3.1", 133.00123456789012, 2030), (ReferenceKind.Cst, null, "1.2", 1.5E-05, null),
                (ReferenceKind.Interim, "BG", "4", 25, 2028),
                (ReferenceKind.Discretionary, "IE", "1.1", 1.2345678901234567E-14, null),
            ],
            values.Select(
                value => (value.Kind, value.State?.Code, value.Indicator.Id, value.Value.PerBillion, value.LastAssessment)));
        Assert.Equal(
            ("Act A", 2028, new YearRange(2018, 2023)), (values[0].Act, values[0].FirstAssessment, values[0].ReferenceYears));
    }

    [Theory]
    [InlineData("A,cst,PL,2,1,2028,,,", "invalid-reference-value", "state")]
    [InlineData("A,interim,,2,1,2028,,,", "missing-value", "state")]
    [InlineData(",cst,,2,1,2028,,,", "missing-value", "act")]
    [InlineData("A,target,,2,1,2028,,,", "invalid-reference-value", "kind")]
    [InlineData("A,cst,,7,1,2028,,,", "invalid-reference-value", "indicator")]
    [InlineData("A,cst,,2,-1,2028,,,", "negative", "value_per_billion")]
    [InlineData("A,cst,,2,,2028,,,", "missing-value", "value_per_billion")]
    [InlineData("A,cst,,2,1,2028,2027,,", "invalid-reference-value", "last_assessment")]
    [InlineData("A,nrv,PL,2,1,2028,,2018,", "missing-value", "reference_to")]
    [InlineData("A,nrv,PL,2,1,2028,,2018,2017", "invalid-reference-value", "reference_to")]
    [InlineData("A,cst,,2,1,2028,,,\nA,cst,,2,2,2028,,,", "conflicting-values", "value_per_billion")]
    public void A_value_that_the_method_could_not_use_is_refused(string row, string code, string column)
    {
        var finding = Upload.Refusal(Headings + row);

        Assert.Equal((code, column), (finding.Code, finding.Column));
    }

    [Fact]
    public void An_authority_cannot_set_its_own_limit() =>
        Assert.Equal("agency-only", Upload.Refusal(Headings + "A,nrv,PL,2,999,2028,,2018,2023", Upload.Poland).Code);
}
