using Csm.Backend.Cycle;
using Csm.Backend.Journaling;
using Csm.Backend.Letters;
using Csm.Backend.Uploads;
using Csm.Reports;
using Microsoft.Extensions.Logging;

namespace Csm.Backend.Editions;

/// <summary>Turns a draft into the year's next edition.</summary>
internal sealed partial class Publisher(
    Journal journal, Sweep sweep, Casebooks casebooks, TimeProvider clock, ILogger<Publisher> logger)
{
    /// <summary>Issues now, at the Agency's word, whatever the calendar, the quorum and the hold say.</summary>
    /// <returns>
    /// The edition, and whether it is new. Asking again with the same reason and nothing changed issues no second one.
    /// </returns>
    public async Task<(Edition Edition, bool IsNew)> IssueByHandAsync(int year, string reason, CancellationToken cancellation)
    {
        if (year > clock.Today().Year)
        {
            throw new RefusalException(Refusal.Conflict, $"The report for {year} cannot be issued before that year begins.");
        }

        await sweep.RunAsync(cancellation);
        var casebook = await casebooks.OpenAsync(cancellation);
        var draft = await casebook.DraftAsync(year, cancellation);
        if (casebook.Latest(year) is { } latest && latest.Reason == reason
            && draft.Revision is { Outcomes: [], Figures: [], FilesAdded: [], FilesWithdrawn: [] })
        {
            return (latest, false);
        }

        return await IssueAsync(casebook, draft, reason, cancellation) is { } edition
            ? (edition, true)
            : throw new RefusalException(
                Refusal.Conflict, $"Another edition of {year} was issued at the same moment. Look at it before you issue again.");
    }

    /// <returns>Null if another instance issued that edition first, in which case its documents stand.</returns>
    public async Task<Edition?> IssueAsync(Casebook casebook, Report draft, string? reason, CancellationToken cancellation)
    {
        var (assessment, year) = (draft.Assessment, draft.Assessment.Year);
        var number = (casebook.Latest(year)?.Number ?? 0) + 1;
        var isLate = number == 1 && draft.Publication.Date > Calendar.Deadline(year);
        var report = draft with { Publication = draft.Publication with { Edition = number, IsLate = isLate, Reason = reason } };
        var documents = ReportFormat.RenderAll(report);
        var edition = new Edition(
            year, number, clock.GetUtcNow(), isLate, reason, assessment.Options.Confidence,
            [.. documents.Keys.Select(format => format.Id)], assessment.Results.Count);
        var entry = new EditionEntry(
            edition,
            casebook.Inputs,
            [.. assessment.Results.Select(ResultRow.Of)],
            [.. documents.Keys.Select(format => new Document(edition.BlobName(format.Id), format.ContentType, documents[format]))])
        {
            Notices = [.. EditionLetters.Issued(edition, report, documents[ReportFormat.Pdf])],
        };
        if (!await journal.RecordAsync(entry, cancellation))
        {
            return null;
        }

        LogIssued(number, year);
        return edition;
    }

    [LoggerMessage(LogLevel.Information, "Edition {Edition} of {Year} is issued")]
    private partial void LogIssued(int edition, int year);
}
