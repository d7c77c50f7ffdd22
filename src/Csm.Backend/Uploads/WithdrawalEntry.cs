using Csm.Backend.Journaling;
using Csm.Backend.Storage;

namespace Csm.Backend.Uploads;

/// <summary>The Agency took a submission out of force. It stays on record.</summary>
internal sealed record WithdrawalEntry(Upload Upload, string? Reason) : JournalEntry
{
    public const string Folder = "withdrawals";

    public override EntryKey Key => new(Folder, Upload.Id);

    public override Task ApplyAsync(Store store, CancellationToken cancellation) =>
        new SubmissionTables(store).WriteAsync(this, cancellation);
}
