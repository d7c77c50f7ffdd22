using Csm.Backend.Journaling;
using Csm.Backend.Storage;

namespace Csm.Backend.Notices;

/// <summary>A notice has gone, and is never sent again.</summary>
/// <param name="MailedTo">Empty if there was no mail server or no address, so that it is in the outbox alone.</param>
/// <param name="Refused">Addresses that the server said it will never take.</param>
internal sealed record DeliveryEntry(string To, string NoticeId, IReadOnlyList<string> MailedTo, IReadOnlyList<string> Refused)
    : JournalEntry
{
    public override EntryKey Key => KeyOf(To, NoticeId);

    public static EntryKey KeyOf(string to, string noticeId) => new("deliveries", $"{to}-{noticeId}");

    public override Task ApplyAsync(Store store, CancellationToken cancellation) =>
        new NoticeBoard(store).CloseAsync(this, cancellation);
}
