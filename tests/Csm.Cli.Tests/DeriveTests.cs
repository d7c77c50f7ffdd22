using System.Text.Json;
using Csm.Tests.Support;

namespace Csm.Cli.Tests;

public sealed class DeriveTests : IDisposable
{
    private static readonly string[] Derive = ["derive", Repository.Samples, "--year", "2026"];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_tables_are_labelled_as_a_what_if_and_stand_beside_the_values_in_force()
    {
        var run = Run.Csm(Derive);

        Assert.Contains("A what-if", run.Output, StringComparison.Ordinal);
        Assert.Matches(@"(?m)^6 +1168\.9 +2590 .* highest NRV +yes$", run.Output);
        Assert.Matches(@"(?m)^4 +36\.16 +14\.5 .* no$", run.Output);
        Assert.Matches(@"(?m)^DE .* 133\.0 \(203\)$", run.Output);
    }

    [Fact]
    public void An_adopted_file_holds_to_the_last_digit_and_leaves_old_values_where_it_has_no_new_ones()
    {
        const string Act = "Decision \"A\", of 2026";
        var file = folder.PathTo("new.csv");
        var derived = Run.Csm([.. Derive, "--json", "-", "--csv", file, "--first-assessment", "2027", "--act", Act]);

        var (before, after) = (Indicators(2026, file), Indicators(2027, file));

        Assert.All(before.Values, indicator => Assert.DoesNotContain("new.csv", indicator.GetRawText(), StringComparison.Ordinal));
        Assert.All(derived.Json.GetProperty("nrvs").EnumerateArray(), nrv =>
        {
            var key = $"{nrv.GetProperty("state")} {nrv.GetProperty("indicator")}";
            var expected = nrv.GetProperty("value") is { ValueKind: JsonValueKind.Number } value
                ? value
                : before[key].GetProperty("nrv");
            Assert.Equal(expected.GetRawText(), after[key].GetProperty("nrv").GetRawText());
        });
        Assert.Equal(1168.9, after["DE 6"].GetProperty("cst").GetDouble(), 0.05);
        Assert.Equal(14.5, after["DE 4"].GetProperty("cst").GetDouble());
        Assert.Equal((Act, 2019), SetBy(after["LU 6"]));
        Assert.Equal(("2013/753/EU", 2004), SetBy(after["LU 5"]));
        Assert.Contains("any in force will stay: 1.1, 1.2, 2, 3.1, 3.2, 4 and 5.", derived.Error, StringComparison.Ordinal);
        Assert.Contains("Indicator 5 has no new NRV for LU and SI, so the old one", derived.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Agreed_values_from_a_file_complete_a_CST()
    {
        var agreed = folder.Write(
            "agreed.csv",
            """
            act,kind,state,indicator,value_per_billion,first_assessment
            A letter,discretionary,LU,5,80,2026
            A letter,discretionary,SI,5,900,2026
            """);

        Assert.Matches(@"(?m)^5 +900\.0 +2050 +900\.0 \(SI\) .* yes$", Run.Csm([.. Derive, agreed]).Output);
    }

    [Fact]
    public void A_file_can_add_a_state_and_a_timetable()
    {
        var file = folder.Write(
            "adopted.csv",
            """
            act,kind,state,indicator,value_per_billion,first_assessment,last_assessment,reference_from,reference_to
            An agreement,nrv,CH,6,150,2026,,2010,2015
            A timetable,interim,BG,4,25,2026,2026,,
            """);

        var (during, after) = (Indicators(2026, file), Indicators(2027, file));

        Assert.Equal([150, 25, 14.5], new[] { during["CH 6"], during["BG 4"], after["BG 4"] }.Select(Limit));

        static double Limit(JsonElement indicator) => indicator.GetProperty("limit").GetDouble();
    }

    [Fact]
    public void An_authority_cannot_send_the_file()
    {
        var file = folder.PathTo("new.csv");
        Run.Csm([.. Derive, "--csv", file, "--first-assessment", "2027"]);

        var run = Run.Csm("check", file, "--sender", "DE");

        Assert.Equal((0, 1), (Run.Csm("check", file).Exit, run.Exit));
        Assert.Contains("agency-only", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Too_few_years_are_named_and_no_file_is_written()
    {
        var rows = Enumerable.Range(2006, 2).Select(year => $"PL,{year},3,0,200000000");
        var figures = folder.Write(
            "a.csv", string.Join('\n', ["state,year,total_killed,total_seriously_injured,train_km", .. rows]));
        var file = folder.PathTo("new.csv");

        var run = Run.Csm("derive", figures, "--year", "2009", "--csv", file, "--first-assessment", "2010");

        Assert.Equal((1, false), (run.Exit, File.Exists(file)));
        Assert.Matches("from 2004 to 2007. The nearest is PL, indicator 6: missing .*train-km for 2004–2005", run.Error);
        Assert.Contains("No NRV could be derived", Run.Csm("derive", figures, "--year", "2009").Output, StringComparison.Ordinal);
    }

    private static (string?, int) SetBy(JsonElement indicator) => (
        indicator.GetProperty("nrvSetBy").GetProperty("act").GetString(),
        indicator.GetProperty("nrvSetBy").GetProperty("referenceYears")[0].GetInt32());

    private static Dictionary<string, JsonElement> Indicators(int year, string file) => (
        from result in Run.Csm("assess", Repository.Samples, file, "--year", $"{year}", "--json", "-").Json
            .GetProperty("results").EnumerateArray()
        from indicator in result.GetProperty("indicators").EnumerateArray()
        select ($"{result.GetProperty("state")} {indicator.GetProperty("id")}", indicator)).ToDictionary();
}
