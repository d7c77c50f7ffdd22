using Csm.Reports.Documents;

namespace Csm.Reports.Chapters;

/// <summary>The method's terms, for a reader who does not have the Decision at hand.</summary>
internal static class Glossary
{
    public static Table Table { get; } = new(
        [new("Term", 1), new("Meaning", 4.2)],
        [
            Term("FWSI", "Fatalities and weighted serious injuries: the number killed, plus a tenth of the number seriously injured."),
            Term("Observation", "One year’s FWSI over a measure of traffic, the base. It is given per billion units of that base."),
            Term("MWA", "Moving weighted average of the observations. A year counts for less the further it lies from their mean."),
            Term("NRV", "National reference value: the highest risk tolerated of one state, derived from its own past record."),
            Term("CST", "Common safety target: the highest risk tolerated of any state."),
            Term("Limit", "The NRV or, where that is above the CST, the CST or an agreed interim value."),
            Term("Reference years", "The years from whose figures an NRV was derived."),
            Term("Bound", "The most accidents in the latest year that chance can explain, given the earlier years and the traffic."),
            Term("Acceptable", "Step 1 or step 2 was passed, or else both of steps 3 and 4."),
            Term("Possible", "A possible deterioration: steps 1 and 2 were failed, and so was one of steps 3 and 4."),
            Term("Probable", "A probable deterioration: all four steps were failed."),
            Term("Not assessable", "Missing figures leave more than one outcome open. It is no finding against the state."),
        ]);

    private static Row Term(string term, string meaning) => new(Text.Strong(term), meaning);
}
