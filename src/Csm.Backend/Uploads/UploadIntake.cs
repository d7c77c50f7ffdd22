using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Csm.Backend.Journaling;
using Csm.Backend.Storage;
using Csm.Intake;
using Csm.Intake.Receipts;
using Microsoft.Extensions.Logging;

namespace Csm.Backend.Uploads;

/// <summary>Takes in one upload: archives it, reads it, stores what it says and writes its receipt.</summary>
/// <remarks>A bad file is a result, and gets a receipt. A storage fault is an exception, and gets another try.</remarks>
internal sealed partial class UploadIntake(Store store, Journal journal, TimeProvider clock, ILogger<UploadIntake> logger)
{
    private const long LargestFile = 64 * 1024 * 1024;

    /// <summary>Takes the version that the blob has now. An event only says which path to look at.</summary>
    public async Task TakeAsync(string container, string name, CancellationToken cancellation)
    {
        var readAt = clock.GetUtcNow();
        using var download = await DownloadAsync((container == Store.AgencyName ? store.Agency : store.Inbox).GetBlobClient(name), cancellation);
        if (download is null)
        {
            LogGone(container, name);
            return;
        }

        var details = download.Details;
        var upload = new Upload($"{container}/{name}", Upload.Unquoted(details.ETag), details.LastModified, readAt, details.ContentLength);
        if (await journal.IsAppliedAsync(new EntryKey(Upload.Folder, upload.Id), cancellation))
        {
            return;
        }

        var entry = upload.Bytes > LargestFile ? TooLarge(upload) : await ReadAsync(upload, download.Content, cancellation);
        var recorded = await journal.RecordAsync(entry, cancellation);
        LogTaken(upload.Path, recorded.Receipt.Status, recorded.Receipt.Findings.Count);
    }

    private async Task<SubmissionEntry> ReadAsync(Upload upload, Stream content, CancellationToken cancellation)
    {
        var bytes = new byte[upload.Bytes];
        await content.ReadExactlyAsync(bytes, cancellation);
        var sha256 = Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(bytes));
        await store.Archive.GetBlobClient(sha256).CreateAsync(BinaryData.FromBytes(bytes), cancellation);
        if (upload.Place.Fault is { } fault)
        {
            return new SubmissionEntry(upload, new Receipt(upload.Path, sha256, [fault]), null);
        }

        var file = FileReader.Read(upload.Path, new MemoryStream(bytes, writable: false), upload.Place.Sender!, clock.Today());
        return new SubmissionEntry(upload, file.Receipt, file.Submission);
    }

    /// <summary>The file is not even fetched, so it has no hash. It stays where it was put.</summary>
    private static SubmissionEntry TooLarge(Upload upload) => new(
        upload,
        new Receipt(upload.Path, "", [new Finding(Severity.Error, "file-too-large", "The file is larger than 64 MiB. Send it in parts.")]),
        null);

    private static async Task<BlobDownloadStreamingResult?> DownloadAsync(BlobClient blob, CancellationToken cancellation)
    {
        try
        {
            return await blob.DownloadStreamingAsync(cancellationToken: cancellation);
        }
        catch (RequestFailedException gone) when (gone.ErrorCode == BlobErrorCode.BlobNotFound)
        {
            return null;
        }
    }

    [LoggerMessage(LogLevel.Information, "{Path}: {Status}, with {Findings} findings")]
    private partial void LogTaken(string path, ReceiptStatus status, int findings);

    [LoggerMessage(LogLevel.Information, "{Container}/{Name} was deleted before it could be read")]
    private partial void LogGone(string container, string name);
}
