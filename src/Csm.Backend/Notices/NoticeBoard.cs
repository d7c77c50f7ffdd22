using Azure;
using Azure.Data.Tables;
using Csm.Backend.Storage;

namespace Csm.Backend.Notices;

/// <summary>A notice as the table has it: its attachments are named, and their bytes are in the outbox.</summary>
internal sealed record PostedNotice(Notice Notice, DateTimeOffset At)
{
    public string BlobName(string file) => $"{Notice.To}/notices/{Notice.Id}/{file}";
}

/// <param name="ClaimedUntil">While this lies ahead, some instance is sending it.</param>
internal sealed record NoticeRow(PostedNotice Posted, bool IsDelivered, DateTimeOffset? ClaimedUntil, ETag ETag);

/// <summary>Notices in the outbox and in Table storage, which is also the queue of mail to send.</summary>
/// <remarks>Rows are merged and not replaced, so a notice and its delivery can be applied in either order.</remarks>
internal sealed class NoticeBoard(Store store)
{
    private const string DeliveredAt = "DeliveredAt";
    private const string ClaimedUntil = "ClaimedUntil";
    private const string Subject = "Subject";

    public async Task PostAsync(Notice notice, DateTimeOffset at, CancellationToken cancellation)
    {
        var posted = new PostedNotice(
            notice with { Attachments = [.. notice.Attachments.Select(file => file with { Bytes = [] })] }, at);
        foreach (var file in notice.Attachments)
        {
            await store.Outbox.GetBlobClient(posted.BlobName(file.Name))
                .CreateAsync(BinaryData.FromBytes(file.Bytes, file.ContentType), cancellation);
        }

        var text = BinaryData.FromString($"{notice.Subject}\n\n{notice.Body}", BlobAccess.PlainText);
        await store.Outbox.GetBlobClient(posted.BlobName("notice.txt")).CreateAsync(text, cancellation);
        var row = new TableEntity(notice.To, notice.Id) { [Subject] = notice.Subject };
        await store.Notices.UpsertEntityAsync(row.WithJson(posted), TableUpdateMode.Merge, cancellation);
    }

    public Task CloseAsync(DeliveryEntry delivery, CancellationToken cancellation) => store.Notices.UpsertEntityAsync(
        new TableEntity(delivery.To, delivery.NoticeId)
        {
            [DeliveredAt] = delivery.At,
            ["MailedTo"] = string.Join(", ", delivery.MailedTo),
            ["Refused"] = string.Join(", ", delivery.Refused),
        },
        TableUpdateMode.Merge,
        cancellation);

    public ValueTask<List<NoticeRow>> ListAsync(CancellationToken cancellation) => store.Notices.RowsAsync(null, cancellation)
        .Where(row => row.ContainsKey(Subject))
        .Select(row => new NoticeRow(
            row.Json<PostedNotice>(), row.ContainsKey(DeliveredAt), row.GetDateTimeOffset(ClaimedUntil), row.ETag))
        .ToListAsync(cancellation);

    /// <summary>The whole notice, with its attachments.</summary>
    public async Task<Notice> ReadAsync(PostedNotice posted, CancellationToken cancellation) => posted.Notice with
    {
        Attachments = await Task.WhenAll(posted.Notice.Attachments.Select(async file => file with
        {
            Bytes = (await store.Outbox.GetBlobClient(posted.BlobName(file.Name)).ReadAsync(cancellation)).ToArray(),
        })),
    };

    /// <summary>Sets how long a notice is this instance's to send. A time that has passed lets go of it.</summary>
    /// <returns>Null if another instance has changed the row since it was read.</returns>
    public async Task<NoticeRow?> ClaimAsync(NoticeRow row, DateTimeOffset until, CancellationToken cancellation)
    {
        try
        {
            var claim = new TableEntity(row.Posted.Notice.To, row.Posted.Notice.Id) { [ClaimedUntil] = until };
            var response = await store.Notices.UpdateEntityAsync(claim, row.ETag, TableUpdateMode.Merge, cancellation);
            return row with { ClaimedUntil = until, ETag = response.Headers.ETag!.Value };
        }
        catch (RequestFailedException beaten) when (beaten.Status == 412)
        {
            return null;
        }
    }
}
