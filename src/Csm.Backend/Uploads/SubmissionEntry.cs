using Csm.Backend.Journaling;
using Csm.Backend.Storage;
using Csm.Intake.Receipts;
using Csm.Method;

namespace Csm.Backend.Uploads;

/// <summary>An upload was read, and accepted or rejected.</summary>
/// <param name="Content">What it says. Null if it was rejected.</param>
internal sealed record SubmissionEntry(Upload Upload, Receipt Receipt, Submission? Content) : JournalEntry
{
    /// <summary>A blob's name has 1,024 characters at most, and the receipt's is longer than the upload's.</summary>
    private const int LongestName = 990;

    public override EntryKey Key => new(Upload.Folder, Upload.Id);

    public override async Task ApplyAsync(Store store, CancellationToken cancellation)
    {
        // The receipt comes last, so that a sender who reads "accepted" finds the figures in force.
        await new SubmissionTables(store).WriteAsync(this, cancellation);
        await Task.WhenAll(
            WriteReceiptAsync(".txt", BinaryData.FromString(ReceiptText.Write(Receipt), "text/plain; charset=utf-8")),
            WriteReceiptAsync(".json", BinaryData.FromBytes(ReceiptJson.Write(Receipt), "application/json")));

        Task WriteReceiptAsync(string extension, BinaryData receipt) =>
            store.Outbox.GetBlobClient(ReceiptName(Upload) + extension).PromoteAsync(receipt, Upload.Rank, cancellation);
    }

    /// <summary>The receipt's name in the outbox, less its extension.</summary>
    public static string ReceiptName(Upload upload) =>
        $"{upload.Place.Folder}/receipts/{(upload.Place.Name.Length <= LongestName ? upload.Place.Name : upload.Id)}";
}
