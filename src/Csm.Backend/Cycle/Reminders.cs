using Csm.Backend.Journaling;
using Csm.Backend.Letters;
using Csm.Backend.Notices;
using Csm.Backend.Settings;
using Csm.Reports;

namespace Csm.Backend.Cycle;

/// <summary>Sends the Agency its draft once, and each authority what is still open whenever a reminder falls due.</summary>
internal sealed class Reminders(NoticeBoard board, Journal journal, CsmSettings settings)
{
    public async Task SendAsync(Report draft, DateOnly today, CancellationToken cancellation)
    {
        var sent = (await board.ListAsync(cancellation)).Select(row => row.Posted)
            .Where(posted => posted.Notice.Year == draft.Assessment.Year)
            .ToLookup(posted => (posted.Notice.To, posted.Notice.Kind), posted => posted.At.UtcDay());
        foreach (var notice in Due(draft, today, sent))
        {
            await journal.RecordAsync(NoticeEntry.Of(notice), cancellation);
        }
    }

    private IEnumerable<Notice> Due(Report draft, DateOnly today, ILookup<(string, NoticeKind), DateOnly> sent)
    {
        var assessment = draft.Assessment;
        if (assessment.Evidence.Submissions.Count == 0)
        {
            // A new service would ask every authority for years of figures that the Agency already has.
            yield return ReminderLetters.NothingOnFile(assessment.Year);
            yield break;
        }

        if (!sent.Contains((Addressee.Agency, NoticeKind.Draft)))
        {
            yield return ReminderLetters.Draft(draft, settings.Calendar.IssueOn.In(assessment.Year));
        }

        foreach (var open in OpenPoints.Of(assessment))
        {
            if (open.Missing.Count > 0 && IsDue(open, NoticeKind.MissingFigures))
            {
                yield return ReminderLetters.MissingFigures(open, assessment, today);
            }

            if (open.Requests.Count > 0 && IsDue(open, NoticeKind.AccidentRequest))
            {
                yield return ReminderLetters.AccidentRequest(open, assessment, today);
            }
        }

        bool IsDue(OpenPoints open, NoticeKind kind) =>
            sent[(Addressee.AuthorityOf(open.State), kind)].All(day => day.AddDays(settings.Calendar.RemindEvery) <= today);
    }
}
