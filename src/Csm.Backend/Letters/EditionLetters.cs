using Csm.Backend.Editions;
using Csm.Backend.Notices;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Reports;
using Csm.Reports.Wording;

namespace Csm.Backend.Letters;

/// <summary>What is sent about an edition: when it is issued, when it cannot be, and when it is overtaken.</summary>
internal static class EditionLetters
{
    /// <summary>The report for the Agency and the Commission, and its own sheet for each authority.</summary>
    public static IEnumerable<Notice> Issued(Edition edition, Report report, byte[] pdf) =>
    [
        WholeReport(Addressee.Commission, edition, report, pdf),
        WholeReport(Addressee.Agency, edition, report, pdf),
        .. report.Assessment.States.Select(state => OwnResults(state, edition, report)),
    ];

    public static Notice NotIssued(int year, IEnumerable<string> obstacles, DateOnly today) => new(
        Addressee.Agency, $"{year}-not-issued-{today:O}", NoticeKind.Alert,
        $"The {year} railway safety assessment has not been issued",
        Letter.Of(
            Letter.Listing(
                $"The report must reach the Commission by 31 March {year}. It was not issued today, because:", obstacles),
            "It is issued on the first day when nothing stands in the way. "
            + $"To issue it now, POST a reason to /api/reports/{year}/editions."))
    {
        Year = year,
    };

    /// <summary>Its id follows from the changes, so the Agency hears of each set of them once.</summary>
    public static Notice Overtaken(Edition edition, IReadOnlyList<OutcomeChange> changes)
    {
        string[] lines = [.. changes.Select(InWords)];
        var digest = Letter.Digest(string.Concat(changes.Select(change => $"{change.State} {change.Category} {change.After};")));
        return new Notice(
            Addressee.Agency, $"{edition.Year}-edition-{edition.Number}-overtaken-{digest}", NoticeKind.Correction,
            $"A correction would change the {edition.Year} railway safety assessment",
            Letter.Of(
                Letter.Listing(
                    $"On what is on file today, these outcomes of edition {edition.Number} would be different:", lines),
                $"The issued report stands. /api/reports/{edition.Year}/draft shows what has changed. "
                + $"A new edition is the Agency's decision: POST a reason to /api/reports/{edition.Year}/editions."))
        {
            Year = edition.Year,
        };
    }

    private static Notice WholeReport(string to, Edition edition, Report report, byte[] pdf)
    {
        var results = report.Assessment.Results;
        var findings = results.Where(result => result.Outcome != Outcome.Acceptable).GroupBy(result => result.Outcome)
            .OrderBy(outcome => outcome.Key == Outcome.NotAssessable).ThenByDescending(outcome => outcome.Key)
            .Select(outcome => $"{outcome.Key.InWords().Capitalised()}: {Phrases.ByState(outcome)}");
        return new Notice(
            to, IdOf(edition), NoticeKind.Report, Title(edition, report).Capitalised(),
            Letter.Of(
                "The report under point 3.1.3 of the Annex is attached.",
                Standing(edition, report),
                Letter.Listing("Outcomes that have changed:", report.Revision?.Outcomes.Select(InWords) ?? []),
                $"Of {results.Count} results, {results.Count(result => result.Outcome == Outcome.Acceptable)} are acceptable.",
                Letter.Listing("The others:", findings)))
        {
            Year = edition.Year,
            Attachments = [new(edition.FileName(ReportFormat.Pdf.Id), ReportFormat.Pdf.ContentType, pdf)],
        };
    }

    private static Notice OwnResults(State state, Edition edition, Report report)
    {
        var results = report.Assessment.Results.Where(result => result.State == state).ToArray();
        return new Notice(
            Addressee.AuthorityOf(state), IdOf(edition), NoticeKind.Result, $"{state.Name}: {Title(edition, report)}",
            Letter.Of(
                Letter.Listing($"The results for {state.InWords()}, which the attached sheet works out:",
                    results.Select(result => $"{result.Category.Name}: {result.Outcome.InWords()}")),
                edition.Number > 1 ? $"They replace those of edition {edition.Number - 1}." : null,
                DutyOf(state, edition.Year, results)))
        {
            Year = edition.Year,
            Attachments =
                [new($"sheet-{edition.Year}-{state}.pdf", ReportFormat.Pdf.ContentType, StateSheet.Render(report, state))],
        };
    }

    private static string DutyOf(State state, int year, CategoryResult[] results)
    {
        var causes = Phrases.List(results.Where(result => result.Duty != Duty.None).Select(result => result.Category.InWords()));
        var plans = Phrases.List(
            results.Where(result => result.Duty == Duty.ReportCausesAndPlan).Select(result => result.Category.InWords()));
        return !state.CountsAsMemberStateIn(year) ? $"Article 5 binds Member States, and asks nothing of {state.InWords()}."
            : causes.Length == 0 ? $"Article 5 asks nothing of {state.InWords()} on these results."
            : $"Under Article 5, {state.InWords()} must send the Commission a report on the likely causes for {causes}"
                + (plans.Length > 0 ? $" and, if appropriate, a safety enhancement plan for {plans}" : "")
                + $". A copy for the Agency can be put into inbox/{state}/causes/{year}/"
                + (plans.Length > 0 ? $", and one of the plan into inbox/{state}/plan/{year}/." : ".");
    }

    private static string IdOf(Edition edition) => $"{edition.Year}-edition-{edition.Number}";

    private static string Title(Edition edition, Report report) =>
        (report.Publication.IsIllustration ? "illustration of the " : "")
        + $"railway safety assessment {edition.Year}, edition {edition.Number}";

    private static string Standing(Edition edition, Report report) =>
        $"It was issued on {Letter.Day(report.Publication.Date)}{(edition.IsLate ? ", after the deadline of 31 March" : "")}."
        + (edition.Number > 1 ? $" It replaces edition {edition.Number - 1}." : "")
        + (edition.Reason is null ? "" : $" The reason given: {edition.Reason}");

    private static string InWords(OutcomeChange change) =>
        $"{change.State.Name}, {change.Category.InWords()}: "
        + $"from {change.Before?.InWords() ?? "not assessed"} to {change.After?.InWords() ?? "not assessed"}";
}
