using Csm.Backend.Cycle;
using Csm.Backend.Journaling;
using Csm.Reports;
using Microsoft.Extensions.Logging;

namespace Csm.Backend.Editions;

/// <summary>Turns a draft into an edition.</summary>
internal sealed partial class Publisher(Journal journal, TimeProvider clock, ILogger<Publisher> logger)
{
    /// <returns>False if another instance issued that edition first, in which case its documents stand.</returns>
    public async Task<bool> IssueAsync(Report draft, int number, string? reason, CancellationToken cancellation)
    {
        var assessment = draft.Assessment;
        var isLate = number == 1 && draft.Publication.Date > Calendar.Deadline(assessment.Year);
        var report = draft with { Publication = draft.Publication with { Edition = number, IsLate = isLate, Reason = reason } };
        var edition = new Edition(
            assessment.Year, number, clock.GetUtcNow(), isLate, reason, [.. ReportFormat.All.Select(format => format.Id)], assessment.Results.Count);
        var entry = new EditionEntry(
            edition,
            [.. assessment.Results.Select(ResultRow.Of)],
            [.. ReportFormat.All.Select(format => new Document(edition.BlobName(format.Id), format.ContentType, format.Render(report)))]);

        var isOurs = ReferenceEquals(await journal.RecordAsync(entry, cancellation), entry);
        LogIssued(number, edition.Year);
        return isOurs;
    }

    [LoggerMessage(LogLevel.Information, "Edition {Edition} of {Year} is issued")]
    private partial void LogIssued(int edition, int year);
}
