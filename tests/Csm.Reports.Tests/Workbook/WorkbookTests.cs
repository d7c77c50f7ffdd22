using CsCheck;
using Csm.Method;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Reports.Tests.Workbook;

public sealed class WorkbookTests
{
    [Fact]
    public void A_viewer_that_does_not_recalculate_shows_every_number()
    {
        var book = new OpenWorkbook(Cases.Europe);

        Assert.All(book.Formulas, formula => Assert.NotEmpty(formula.ElementsAfterSelf().Single().Value));
        Assert.Equal(7.6308, (double)book["Step 1", "DE Others", "MWA"]!, 4);
        Assert.Equal("probable deterioration", book["Results", "DE Germany Others", "Outcome"]);
        Assert.Equal("DE/return.csv", book["Figures", "DE 2024 others_killed", "File"]);
        Assert.Equal("unknown", book["Step 1", "PL Passengers 1.2", "MWA"]);
    }

    [Fact]
    public async Task LibreOffice_gets_the_engines_numbers_and_verdicts_for_all_real_results()
    {
        var recalculated = await new OpenWorkbook(Cases.Europe).RecalculatedAsync();

        AssertAlike(new OpenWorkbook(Cases.Europe), recalculated);
        Assert.Equal(
            Cases.Europe.Assessment.Results.Select(result =>
                $"{result.Steps[0].Id()} {result.Steps[1].Id()} {result.Outcome.Id()}".Replace('-', ' ')),
            recalculated.Rows("Results").Select(row => $"{row["Step 1"]} {row["Step 2"]} {row["Outcome"]}"));
    }

    [Fact]
    public async Task LibreOffice_agrees_with_the_engine_on_gaps_zeros_ties_and_accidents()
    {
        var report = AwkwardReport();
        var tests = report.Assessment.Results.SelectMany(result => result.SecondStep?.Tests ?? []).ToArray();
        Assert.Equal(2, tests.Where(test => test.WithoutAccident is not null).Select(test => test.Result).Distinct().Count());
        Assert.Contains(report.Assessment.Evidence.Warnings(), warning => warning.Code == "accident-exceeds-year");

        AssertAlike(new OpenWorkbook(report), await new OpenWorkbook(report).RecalculatedAsync());
    }

    [Fact]
    public async Task Changing_a_figure_changes_the_verdict()
    {
        var book = new OpenWorkbook(Cases.Europe);
        Casualties("DE", "others", 2024, killed: 0);
        book.Type("Figures", "SE 2024 train_km", "Value", null);
        foreach (var year in Cases.Europe.Assessment.DataYears)
        {
            Casualties("IE", "employees", year, killed: 5);

            // 183 in 50 billion train-km is 3.66, which a double makes a little more than 1.2 × 3.05.
            Casualties("FR", "others", year, killed: 183);
            book.Type("Figures", $"FR {year} train_km", "Value", 50e9);
        }

        book.Type("Step 1", "FR Others", "NRV", 3.05);
        var changed = await book.RecalculatedAsync();

        Assert.Equal("passed, not reached, acceptable, yes", Verdicts("DE Germany Others"));
        Assert.Equal("unknown, unknown, not assessable, yes", Verdicts("SE Sweden Employees"));
        Assert.Equal("failed, failed, needs steps 3 and 4, yes", Verdicts("IE Ireland Employees"));
        Assert.Equal("failed, passed, acceptable, no", Verdicts("FR France Others"));

        void Casualties(string state, string category, int year, int killed)
        {
            book.Type("Figures", $"{state} {year} {category}_killed", "Value", killed);
            book.Type("Figures", $"{state} {year} {category}_seriously_injured", "Value", 0);
        }

        string Verdicts(string key) =>
            string.Join(", ", ((string[])["Step 1", "Step 2", "Outcome", "Changed"])
                .Select(column => changed["Results", key, column]));
    }

    [Fact]
    public async Task An_awaited_accident_can_be_tried()
    {
        // Risks of 1, 1, 7, 7, 7 average 5, and without six killed in 2024 they are 1, 1, 7, 7, 1, which average 37/13.
        var book = new OpenWorkbook(Cases.Of(Cases.GermanOthers(year => year < 2022 ? 1 : 7)));
        foreach (var (year, killed) in ((int, int)[])[(2005, 2), (2024, 6)])
        {
            book.Type("Accidents", $"DE Others {year}", "Killed", killed);
            book.Type("Accidents", $"DE Others {year}", "Seriously injured", 0);
        }

        var changed = await book.RecalculatedAsync();

        Assert.Equal(37.0 / 13, (double)changed["Step 2", "DE Others", "MWA without the accident"]!, 10);
        Assert.Equal("acceptable", changed["Results", "DE Germany Others", "Outcome"]);
    }

    [Theory]
    [InlineData("=1+1", "=1+1")]
    [InlineData("@SUM(A1) <b>&\"", "@SUM(A1) <b>&\"")]
    [InlineData("Τέμπη\u0007\uFFFF", "Τέμπη\uFFFD\uFFFD")]
    [InlineData("_x0041_", "_x005F_x0041_")]
    public void A_senders_text_stays_text(string place, string saved)
    {
        var report = Cases.WithAccidentAt(place);
        var book = new OpenWorkbook(report with { Publication = report.Publication with { Issuer = place } });

        Assert.Equal(saved, book["Accidents", "DE Others 2024", "Place"]);
        Assert.DoesNotContain(book.Formulas, formula => formula.Value.Contains(place[1..], StringComparison.Ordinal));
    }

    [Fact]
    public void A_text_too_long_for_a_cell_is_cut()
    {
        var book = new OpenWorkbook(Cases.WithAccidentAt(new string('x', 40_000)));

        Assert.InRange($"{book["Accidents", "DE Others 2024", "Place"]}".Length, 1_000, 32_767);
    }

    private static void AssertAlike(OpenWorkbook engine, OpenWorkbook recalculated) => Assert.Empty(
        from sheet in engine.SheetNames
        let rows = recalculated.Rows(sheet)
        from row in engine.Rows(sheet).Index()
        from cell in row.Item
        let found = rows[row.Index].GetValueOrDefault(cell.Key)
        where cell.Value is double number && found is double other
            ? Math.Abs(number - other) > 1e-10 * number
            : !cell.Value.Equals(found)
        select $"{sheet}, row {row.Index + 2}, {cell.Key}: the engine has {cell.Value}, and LibreOffice {found}");

    /// <summary>Small counts, a few missing or zero, with accidents, and reference years inside some windows.</summary>
    private static Report AwkwardReport()
    {
        var (random, states) = (new PCG(1, 2009), Cases.Europe.Assessment.States);
        var measures = Measure.All.Where(measure => measure.Parts.Count < 5).ToArray();
        return Cases.Of(new Submission(Cases.Cell.File)
        {
            Figures =
            [
                .. from state in states
                   from year in Assessment.DataYearsOf(2026)
                   from measure in measures
                   where Next(60) > 0
                   let value = measure.IsCount ? (state.Code[0] == 'L' ? 0 : Next(7)) : Next(40) == 0 ? 0 : 100e6m * (1 + Next(2))
                   select new Figure(state, year, measure, value, Cases.Cell),
            ],
            Accidents =
            [
                .. from state in states
                   from category in Category.All
                   from year in (int[])[2005, 2020, 2021, 2022, 2022, 2024]
                   where Next(4) > 0
                   let date = new DateOnly(year, 1 + Next(12), 1)
                   select new Accident(state, date, category, Next(year == 2005 ? 3u : 6u), Next(2), Cases.Cell),
            ],
            ReferenceValues =
            [
                .. from state in states.Take(16).Append(State.Parse("MT"))
                   from indicator in Indicator.All
                   where Next(4) > 0
                   from kind in Next(3) == 0 ? [ReferenceKind.Nrv, ReferenceKind.Interim] : (ReferenceKind[])[ReferenceKind.Nrv]
                   let value = new Risk(10 + Next(12))
                   select new ReferenceValue("An act", kind, state, indicator, value, 2026, null, new(2004, 2019 + Next(3)))
                   {
                       Origin = Cases.Cell,
                   },
            ],
        });

        int Next(uint below) => (int)random.Next(below);
    }
}
