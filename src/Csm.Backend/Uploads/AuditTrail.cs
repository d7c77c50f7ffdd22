using Csm.Backend.Journaling;
using Csm.Backend.Letters;
using Csm.Intake.Receipts;

namespace Csm.Backend.Uploads;

/// <param name="Next">The id after which the next page starts. Null on the last page.</param>
internal sealed record AuditPage(IReadOnlyList<(SubmissionRow Row, Receipt Receipt)> Items, string? Next);

/// <summary>Every upload that was read, and the one thing that can be done to it afterwards.</summary>
internal sealed class AuditTrail(SubmissionTables submissions, Journal journal)
{
    /// <summary>The latest first. Uploads that arrive meanwhile shift no later page.</summary>
    /// <param name="sender">An outbox folder, or null for all.</param>
    /// <exception cref="RefusalException">No submission has the id <paramref name="after"/>.</exception>
    public async Task<AuditPage> PageAsync(string? sender, string? after, int size, CancellationToken cancellation)
    {
        var all = await submissions.ListAsync(cancellation);
        var rest = all.Take(after is null ? all.Count : IndexOf(after, all)).Reverse()
            .Where(row => sender is null || row.Upload.Place.Folder == sender).Take(size + 1).ToArray();
        var items = new List<(SubmissionRow, Receipt)>();
        foreach (var row in rest.Take(size))
        {
            items.Add((row, await ReceiptAsync(row, cancellation)));
        }

        return new AuditPage(items, rest.Length > size ? rest[size - 1].Upload.Id : null);
    }

    /// <summary>
    /// Takes a submission out of force, so that whatever it replaced counts again. Doing it twice changes nothing.
    /// </summary>
    public async Task<(SubmissionRow Row, Receipt Receipt)> WithdrawAsync(
        string id, string? reason, CancellationToken cancellation)
    {
        var row = await FindAsync(id, cancellation);
        if (row.Status == ReceiptStatus.Rejected)
        {
            throw new RefusalException(Refusal.Conflict, $"Submission {id} was rejected, so it has never been in force.");
        }

        await journal.RecordAsync(
            new WithdrawalEntry(row.Upload, reason) { Notices = [UploadLetters.Withdrawn(row.Upload, reason)] }, cancellation);
        return (await FindAsync(id, cancellation), await ReceiptAsync(row, cancellation));
    }

    private static int IndexOf(string id, List<SubmissionRow> all) =>
        all.FindIndex(row => row.Upload.Id == id) is >= 0 and var index
            ? index
            : throw new RefusalException(Refusal.NotFound, $"No submission has the id '{id}'. /api/submissions lists them.");

    private async Task<SubmissionRow> FindAsync(string id, CancellationToken cancellation)
    {
        var all = await submissions.ListAsync(cancellation);
        return all[IndexOf(id, all)];
    }

    /// <summary>From the journal: the one in the outbox gives way to that of the path's next version.</summary>
    private async Task<Receipt> ReceiptAsync(SubmissionRow row, CancellationToken cancellation) =>
        ((SubmissionEntry)await journal.ReadAsync(new EntryKey(Upload.Folder, row.Upload.Id), cancellation)).Receipt;
}
