using System.Globalization;
using System.Text.RegularExpressions;
using Csm.Method;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Reports.Tests.Chapters;

public partial class AnnualReportTests
{
    private static readonly PrintedReport Europe = PrintedReport.Europe;
    private static readonly string[] Stamps = ["DRAFT", "LATE", "ILLUSTRATION"];

    [Fact]
    public void The_findings_say_who_must_do_what_on_one_page()
    {
        var page = Europe.PageWith("Safety performance is acceptable in 148 of 156 results.");

        Assert.Contains("2 show a probable deterioration, 4 show a possible deterioration and 2 cannot be assessed", page);
        Assert.Contains("25 Member States and Norway", page);
        Assert.Contains("numbered 366 in 2024, above the 329 that chance can explain", page);
        Assert.Contains("Germany and Sweden must report the likely causes to the Commission and, if appropriate, submit", page);
        Assert.Contains("Belgium, Bulgaria, Portugal and Slovakia must report the likely causes to the Commission.", page);
        Assert.Contains("Figures are missing for Belgium (passengers) and Poland (passengers).", page);
    }

    [Fact]
    public void The_grid_tells_outcomes_by_sign_and_word_and_has_Norway_apart()
    {
        var page = Europe.PageWith("Member States Austria");

        Assert.Contains("Belgium Not assessable ✓ ✓ ▲ Possible* ✓ ✓ Bulgaria", page);
        Assert.Contains("Germany ✓ ✓ ✓ ● Probable* ✓ ✓ Greece", page);
        Assert.Contains("which Article 5 does not bind Norway ✓ ✓ ✓ Step 4* ✓ ✓ ✓ Step 4*", page);
    }

    [Fact]
    public void The_grid_of_forty_states_still_fits_one_page()
    {
        var assessed = Cases.Europe.Assessment.States;
        var newcomers = State.All.Except(assessed).Take(40 - assessed.Count).Select(state => new ReferenceValue(
            "Accession", ReferenceKind.Nrv, state, Indicator.Parse("6"), new Risk(100), 2026, null, new YearRange(2010, 2015)));

        var printed = new PrintedReport(Cases.Of(new Submission(Cases.Cell.File) { ReferenceValues = [.. newcomers] }));

        Assert.Contains("Albania Not assessable", printed.PageWith("▲ Possible deterioration"));
        Assert.Contains("No NRV is on file for this category", printed.Text);
    }

    [Fact]
    public void A_result_past_step_1_is_worked_and_one_that_passed_it_is_not()
    {
        var page = Europe.PageWith("Germany, others: probable deterioration Year");

        Assert.Contains("The latest observation, 15.04, is above the limit, 3.05.", page);
        Assert.Contains("The MWA, 7.63, is above 1.2 × the limit, 3.66.", page);
        Assert.Contains("awaited for 2020–2024, and for the reference years 2004–2009", page);
        Assert.Contains("366, which is above the bound of 329 at 95 % confidence", page);
        Assert.DoesNotContain("Germany, employees", Europe.Text);
    }

    [Fact]
    public void An_accident_that_came_out_is_named_with_its_date_and_place() => Assert.Contains(
        "that of 3 June 2024 at Λάρισα <b>София</b> Łódź (3 killed, 0 seriously injured, FWSI 3.0). "
        + "It is taken out, being worse than that of 1 May 2006 (1 killed, 0 seriously injured, FWSI 1.0). "
        + "The worst accident is awaited for 2020–2023. The MWA without that accident, 3.82, is above 1.2 × the limit, 3.66.",
        new PrintedReport(Cases.WithAccidentAt("Λάρισα <b>София</b> Łódź")).Text);

    [Theory]
    [InlineData(999_900_000, "3.0503, is above the limit, 3.0500.")]
    [InlineData(999_999_990, "3.05000003, is above the limit, 3.05000000.")]
    public void A_narrow_failure_gets_the_digits_that_show_it(int twentiethOfTrainKm, string expected) => Assert.Contains(
        expected, new PrintedReport(Cases.Of(Cases.GermanOthers(_ => 61, 20m * twentiethOfTrainKm))).Text);

    [Fact]
    public void Every_printed_comparison_is_true_of_its_printed_numbers()
    {
        var comparisons = Comparison().Matches(Europe.Text);

        Assert.NotEmpty(comparisons);
        Assert.All(comparisons, match => Assert.Equal(match.Groups[2].Value == "above", Number(match, 1) > Number(match, 3)));

        static decimal Number(Match match, int group) =>
            decimal.Parse(match.Groups[group].Value.Replace(" ", ""), CultureInfo.InvariantCulture);
    }

    [Fact]
    public void With_no_figures_nothing_is_found_against_anyone()
    {
        var text = new PrintedReport(Cases.Of()).Text;

        Assert.Contains("No result can be assessed from the figures on file.", text);
        Assert.Contains("No result of this assessment puts a duty on a Member State.", text);
    }

    [Theory]
    [InlineData(null, false, false, "DRAFT")]
    [InlineData(2, true, false, "LATE")]
    [InlineData(1, false, true, "ILLUSTRATION")]
    [InlineData(1, false, false, null)]
    public void A_stamp_is_on_every_page_or_on_none(int? edition, bool late, bool illustration, string? stamp)
    {
        var publication = Cases.FirstEdition with { Edition = edition, IsLate = late, IsIllustration = illustration };

        var printed = new PrintedReport(Cases.Europe with { Publication = publication });

        Assert.Contains($"{(edition is null ? "Draft" : $"Edition {edition}")} · 24 March 2026", printed.Pages[0]);
        Assert.Equal(illustration, printed.Text.Contains("© European Union, Eurostat", StringComparison.Ordinal));
        Assert.All(printed.Pages, page => Assert.Equal(
            stamp, Stamps.SingleOrDefault(word => page.Contains(word, StringComparison.Ordinal))));
    }

    [Fact]
    public void An_illustration_says_that_it_is_one_and_who_transcribed_its_figures()
    {
        Assert.Contains("an illustration from public figures, and not the Agency’s assessment", Europe.Pages[0]);
        Assert.Contains("A model transcribed the figures from unofficial public copies.", Europe.Text);
    }

    [Fact]
    public void The_method_annex_has_every_reading_in_full() =>
        Assert.All(Reading.All, reading => Assert.Contains(reading.Text, Europe.Text));

    [GeneratedRegex(@", ([\d. ]+), is (above|within) (?:1\.2 × )?the limit, ([\d ]+(?:\.\d+)?)\.")]
    private static partial Regex Comparison();
}
