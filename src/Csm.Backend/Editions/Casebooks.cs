using Csm.Backend.Journaling;
using Csm.Backend.Settings;
using Csm.Backend.Storage;
using Csm.Backend.Uploads;
using Csm.Reports;

namespace Csm.Backend.Editions;

/// <summary>Reads the store into a <see cref="Casebook"/>, and refuses one that has lost rows.</summary>
internal sealed class Casebooks(
    Journal journal, SubmissionTables submissions, EditionTables editions, CsmSettings settings, TimeProvider clock)
{
    public async Task<Casebook> OpenAsync(CancellationToken cancellation)
    {
        // In this order, whatever one read has seen is there for the next: an applied entry's row, an edition's submissions.
        var applied = await journal.AppliedAsync(cancellation);
        var issued = await editions.ListAsync(null, cancellation);
        var uploads = await submissions.ListAsync(cancellation);
        RequireRows(applied, EditionEntry.Folder, issued.Select(edition => edition.Id));
        RequireRows(applied, Upload.Folder, uploads.Select(row => row.Upload.Id));
        RequireRows(
            applied, WithdrawalEntry.Folder, uploads.Where(row => row.Withdrawal is not null).Select(row => row.Upload.Id));

        var contents = await submissions.ContentsAsync(uploads.Where(row => row.IsInForce), cancellation);
        var publication = new Publication(clock.Today()) { IsIllustration = settings.Illustration, Issuer = settings.Issuer };
        return new Casebook(issued, uploads, contents, submissions, editions, publication, settings.Confidence);
    }

    private static void RequireRows(IEnumerable<EntryKey> applied, string folder, IEnumerable<string> found)
    {
        if (applied.Where(key => key.Folder == folder).ExceptBy(found, key => key.Id).ToArray() is [var lost, ..])
        {
            throw StoreException.Damaged($"The row of journal/{lost.BlobName} has been lost");
        }
    }
}
