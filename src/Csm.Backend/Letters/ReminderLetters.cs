using System.Text;
using Csm.Backend.Cycle;
using Csm.Backend.Notices;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Reports;
using Csm.Reports.Wording;

namespace Csm.Backend.Letters;

/// <summary>What is sent from January until the report is issued.</summary>
/// <remarks>The files to fill in hold codes, numbers and sentences without commas, so no cell needs quoting.</remarks>
internal static class ReminderLetters
{
    private const int RowsQuoted = 20;

    public static Notice NothingOnFile(int year) => new(
        Addressee.Agency, $"{year}-nothing-on-file", NoticeKind.Alert,
        $"Nothing is on file for the {year} railway safety assessment",
        Letter.Of(
            "The draft and the reminders to authorities are due, and will go with the first daily tick after a file is accepted.",
            "Put the figures that the Agency already has into agency/ first, so that nobody is asked for them again."))
    {
        Year = year,
    };

    public static Notice Draft(Report draft, DateOnly issueDay)
    {
        var year = draft.Assessment.Year;
        var silent = draft.Assessment.States.Where(state => !Quorum.HasReported(state, draft.Assessment));
        return new Notice(
            Addressee.Agency, $"{year}-draft", NoticeKind.Draft,
            $"Draft of the {year} railway safety assessment",
            Letter.Of(
                "The draft is attached. It shows what the figures on file today would give. "
                + $"The report {(issueDay < draft.Publication.Date ? "was" : "is")} due to be issued on {Letter.Day(issueDay)}.",
                Letter.Listing($"No figures for {draft.Assessment.DataYears.Last} yet from:", silent.Select(state => state.Name)),
                $"/api/status/{year} shows what is still open, and /api/reports/{year}/draft the draft of any later day."))
        {
            Year = year,
            Attachments = [new($"report-{year}-draft.pdf", ReportFormat.Pdf.ContentType, ReportFormat.Pdf.Render(draft))],
        };
    }

    public static Notice MissingFigures(OpenPoints open, Assessment assessment, DateOnly today) => new(
        Addressee.AuthorityOf(open.State), $"{assessment.Year}-missing-figures-{today:O}", NoticeKind.MissingFigures,
        $"{open.State.Name}: figures missing for the {assessment.Year} railway safety assessment",
        Letter.Of(
            Letter.Listing(
                $"The assessment of {assessment.Year} cannot take every step for {open.State.InWords()} without these figures:",
                open.Missing.GroupBy(figure => figure.Measure).Select(measure => $"{measure.InWords()} ({measure.Key})")),
            "A missing figure is never guessed, so a result that depends on one is published as not assessable.",
            HowToAnswer(open.State) + " Distances are in plain kilometres."))
    {
        Year = assessment.Year,
        Attachments =
        [
            Csv($"missing-figures-{open.State}-{assessment.Year}.csv", "state,year,measure,value",
                open.Missing.Select(figure => $"{open.State},{figure.Year},{figure.Measure},")),
        ],
    };

    public static Notice AccidentRequest(OpenPoints open, Assessment assessment, DateOnly today) => new(
        Addressee.AuthorityOf(open.State), $"{assessment.Year}-accident-request-{today:O}", NoticeKind.AccidentRequest,
        $"{open.State.Name}: details of the worst accidents for the {assessment.Year} railway safety assessment",
        Letter.Of(
            $"On the figures on file, the moving average of {open.State.InWords()} is more than 20 % above its limit for "
            + $"{Phrases.List(open.Requests.Select(request => request.Category.InWords()))}. Under point 3.2.3 of the Annex, "
            + "one exceptional accident can be left out of that test, if it is worse than any in the reference years.",
            Letter.Listing("Please give the date and the casualties of:", open.Requests.SelectMany(Questions)),
            Letter.Listing("Some rows that you sent could not be used:", assessment.Evidence.Accidents.Warnings
                .Where(warning => warning.State == open.State).Take(RowsQuoted).Select(warning => warning.Message)),
            "Count only the casualties in that category. "
            + "The worst accident has the most killed plus one tenth of the seriously injured. "
            + "If the reference years had no such accident, give any date in them, with 0 killed and 0 seriously injured.",
            HowToAnswer(open.State) + " Until then, the test is made with no accident left out."))
    {
        Year = assessment.Year,
        Attachments =
        [
            Csv($"worst-accidents-{open.State}-{assessment.Year}.csv",
                "state,date,category,killed,seriously_injured,place,description,asked_for",
                open.Requests.SelectMany(
                    Questions, (request, question) => $"{open.State},,{request.Category},,,,,{question.Replace('–', '-')}")),
        ],
    };

    private static IEnumerable<string> Questions(AccidentRequest request) =>
        request.Years.Select(year => $"{year}")
            .Concat(request.ReferenceYears.Select(years => $"the reference years {years}"))
            .Select(when => $"the worst accident for {request.Category.InWords()} in {when}");

    private static string HowToAnswer(State state) =>
        $"The attached file is ready to fill in. Put it into inbox/{state}/, and this request closes by itself.";

    private static Attachment Csv(string name, string headings, IEnumerable<string> rows) =>
        new(name, "text/csv", Encoding.UTF8.GetBytes(string.Concat(rows.Prepend(headings).Select(row => row + "\r\n"))));
}
