using System.Text.Json.Nodes;
using Csm.Method;
using Csm.Method.Derivation;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;
using Csm.Reports.Json;
using static Csm.Reports.Tests.Json.JsonExpectations;

namespace Csm.Reports.Tests.Json;

public sealed class ReferenceValuesJsonTests
{
    [Fact]
    public void A_proposal_has_each_value_beside_its_basis_and_the_one_in_force()
    {
        var json = Parse(ProposalJson.Render(Proposal.Of(Evidence.Of(Cases.GermanOthers(_ => 4)), 2026)));
        var cst = Find(json["csts"], null, "4");

        Holds("""{ "year": 2026, "whatIf": true, "dataYears": [2019, 2020, 2021, 2022, 2023, 2024], "nrvsAboveCst": [] }""", json);
        Holds("""{ "value": 4, "basis": "weighted-average", "zeroYears": [], "missing": [] }""", Find(json["nrvs"], "DE", "4"));
        Holds("""{ "value": 3.05, "act": "2013/753/EU" }""", Find(json["nrvs"], "DE", "4")["inForce"]!);
        Holds("""{ "value": null, "basis": "missing-data" }""", Find(json["nrvs"], "FR", "4"));
        Holds(
            """
            { "value": 4, "complete": false, "decidedBy": "highest-nrv", "highestNrvState": "DE", "tenTimesEuropeanAverage": 40 }
            """,
            cst);
        Holds("""{ "states": ["DE"] }""", cst["pool"]!);
        Assert.Equal(24, cst["pool"]!["leftOut"]!.AsArray().Count);
    }

    [Theory]
    [InlineData(2011, 4.41, "2010/409/EU", 25)]
    [InlineData(2013, 3.05, "2012/226/EU", 26)]
    [InlineData(2026, 3.05, "2013/753/EU", 26)]
    public void The_values_in_force_are_those_of_the_year_each_with_its_act(int year, double nrv, string act, int states)
    {
        var json = Parse(ValuesInForceJson.Render(Evidence.Of(), year));
        var germany = Find(json["nrvs"], "DE", "4");

        Assert.Equal((nrv, act), ((double)germany["value"]!, (string)germany["act"]!));
        Assert.Equal(states, json["nrvs"]!.AsArray().DistinctBy(each => (string)each!["state"]!).Count());
        Assert.Equal(7, json["csts"]!.AsArray().Count);
    }

    [Fact]
    public void An_interim_value_is_listed_with_the_limit_that_it_sets_and_a_discretionary_one_is_not()
    {
        var interim = new ReferenceValue(
            "A timetable", ReferenceKind.Interim, State.Parse("BG"), Indicator.Parse("4"), new(25), 2026, 2027, null);
        var agreed = interim with { Kind = ReferenceKind.Discretionary };
        var filed = new Submission(Cases.Cell.File) { ReferenceValues = [interim, agreed] };

        var json = Parse(ValuesInForceJson.Render(Evidence.Of(filed), 2026));

        Holds("""{ "value": 25, "act": "A timetable", "lastAssessment": 2027 }""", Assert.Single(json["interimValues"]!.AsArray())!);
        Holds("""{ "nrv": 35.47, "cst": 14.5, "limit": 25 }""", Find(json["nrvsAboveCst"], "BG", "4"));
        Assert.DoesNotContain("discretionary", json.ToJsonString(), StringComparison.Ordinal);
    }

    private static JsonNode Find(JsonNode? values, string? state, string indicator) =>
        values!.AsArray().Single(value => (string?)value!["state"] == state && (string)value["indicator"]! == indicator)!;
}
