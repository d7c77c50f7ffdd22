using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Intake.Tests.Layouts;

public class AccidentListTests
{
    private const string Headings = "state,date,category,killed,seriously_injured,place,description\n";

    [Fact]
    public void A_row_is_one_accident_in_one_category()
    {
        var submission = Upload.Clean(Headings + "PL,2012-03-03,passengers,11,40,Łódź,\"Two trains, \"\"head-on\"\"\"");

        var origin = new Origin(submission.File, 2);
        var expected = new Accident(State.Parse("PL"), new DateOnly(2012, 3, 3), Category.Passengers, 11, 40, origin)
        {
            Place = "Łódź",
            Description = "Two trains, \"head-on\"",
        };
        Assert.Equal([expected], submission.Accidents);
        Assert.Empty(submission.Figures);
    }

    [Theory]
    [InlineData("date,category,killed,seriously_injured\n2005-01-01,whole-society,0,0")]
    [InlineData(Headings + "PL,2005-01-01,Whole-Society,0,0")]
    public void A_row_of_zeros_is_kept_and_needs_no_place(string csv)
    {
        var accident = Assert.Single(Upload.Clean(csv, Upload.Poland).Accidents);

        Assert.Equal(("PL", Category.WholeSociety, Fwsi.Zero), (accident.State.Code, accident.Category, accident.Fwsi));
        Assert.Null(accident.Place);
    }

    [Theory]
    [InlineData("PL,2023-02-29,others,1,0,,", "invalid-date", "date")]
    [InlineData("PL,2026-01-01,others,1,0,,", "year-not-over", "date")]
    [InlineData("PL,,others,1,0,,", "missing-value", "date")]
    [InlineData("PL,2023-02-28,cyclists,1,0,,", "unknown-category", "category")]
    [InlineData("PL,2023-02-28,others,1,,,", "missing-value", "seriously_injured")]
    [InlineData("PL,2023-02-28,others,0.5,0,,", "fractional-count", "killed")]
    [InlineData("PL,2023-02-28,others,1", "ragged-row", null)]
    public void A_bad_row_is_named_by_its_line_even_after_a_text_of_two_lines(string row, string code, string? column)
    {
        var finding = Upload.Refusal($"{Headings}PL,2022-01-01,others,1,0,,\"one\ntwo\"\n{row}");

        Assert.Equal((code, 4, column), (finding.Code, finding.Row, finding.Column));
    }

    [Fact]
    public void A_list_may_have_a_million_characters_of_text_and_no_more()
    {
        var hundred = Headings + string.Concat(Enumerable.Repeat($"PL,2023-01-01,others,1,0,,{new string('a', 10_000)}\n", 100));

        Assert.Equal(100, Upload.Clean(hundred).Accidents.Count);
        Assert.Equal("too-large", Upload.Refusal(hundred + "PL,2023-01-02,others,1,0,A,\n").Code);
    }

    [Fact]
    public void A_list_that_lacks_a_column_is_told_which()
    {
        var finding = Upload.Refusal("state,date,category,killed\nPL,2023-01-01,others,1");

        Assert.Equal(("missing-column", "seriously_injured"), (finding.Code, finding.Column));
    }
}
