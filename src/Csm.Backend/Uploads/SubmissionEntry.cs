using System.Net.Mime;
using Csm.Backend.Journaling;
using Csm.Backend.Letters;
using Csm.Backend.Storage;
using Csm.Intake.Receipts;
using Csm.Method;

namespace Csm.Backend.Uploads;

/// <summary>An upload was read, and accepted or rejected.</summary>
internal sealed record SubmissionEntry(Upload Upload, Receipt Receipt) : JournalEntry
{
    /// <summary>What an accepted file of data says.</summary>
    public Submission? Content { get; init; }

    /// <summary>What an accepted document is filed as.</summary>
    public Filing? Filing { get; init; }

    public override EntryKey Key => new(Upload.Folder, Upload.Id);

    public override async Task ApplyAsync(Store store, CancellationToken cancellation)
    {
        // The receipt comes last, so that a sender who reads "accepted" finds the figures in force.
        await new SubmissionTables(store).WriteAsync(this, cancellation);
        var text = Filing is null ? ReceiptText.Write(Receipt) : UploadLetters.Filed(Receipt, Filing);
        await WriteReceiptAsync(".txt", BinaryData.FromString(text, BlobAccess.PlainText));
        await WriteReceiptAsync(".json", BinaryData.FromBytes(ReceiptJson.Write(Receipt), MediaTypeNames.Application.Json));

        Task WriteReceiptAsync(string extension, BinaryData receipt) =>
            store.Outbox.GetBlobClient(Upload.ReceiptName + extension).PromoteAsync(receipt, Upload.Rank, cancellation);
    }
}
