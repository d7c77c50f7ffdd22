using Csm.Backend.Uploads;
using Csm.Intake.Receipts;

namespace Csm.Functions.Views;

/// <param name="Sender">A state's code or <c>agency</c>. Null for a file in no state's folder.</param>
internal sealed record SubmissionView(
    string Id, string? Sender, string File, DateTimeOffset UploadedAt, DateTimeOffset ReadAt, long Bytes, string Sha256,
    ReceiptStatus Status, bool InForce, Withdrawal? Withdrawal, Receipt Receipt)
{
    public static SubmissionView Of((SubmissionRow Row, Receipt Receipt) item)
    {
        var (row, upload) = (item.Row, item.Row.Upload);
        return new SubmissionView(
            upload.Id, upload.Place.Sender is null ? null : upload.Place.Folder, upload.Path, upload.LastModified, upload.ReadAt,
            upload.Bytes, row.Sha256, row.Status, row.IsInForce, row.Withdrawal, item.Receipt);
    }
}
