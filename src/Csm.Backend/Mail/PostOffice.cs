using System.Net.Sockets;
using Csm.Backend.Journaling;
using Csm.Backend.Notices;
using Csm.Backend.Settings;
using MailKit;
using MailKit.Security;
using Microsoft.Extensions.Logging;

namespace Csm.Backend.Mail;

/// <summary>
/// Mails the stored notices that have not gone yet. What the server will not take now waits for the next round.
/// </summary>
/// <remarks>A notice arrives twice only if the server took it and the instance failed before it could record that.</remarks>
internal sealed partial class PostOffice(
    NoticeBoard board, Journal journal, CsmSettings settings, TimeProvider clock, ILogger<PostOffice> logger)
{
    /// <summary>How long a notice waits for an instance that died while sending it.</summary>
    private static readonly TimeSpan ClaimTime = TimeSpan.FromMinutes(10);

    public async Task SendAsync(CancellationToken cancellation)
    {
        var waiting = (await board.ListAsync(cancellation))
            .Where(row => !row.IsDelivered && !(row.ClaimedUntil > clock.GetUtcNow()))
            .OrderBy(row => (row.Posted.Notice.Kind, row.Posted.At));
        using var smtp = settings.Mail is null ? null : new SmtpSender(settings.Mail);
        foreach (var row in waiting)
        {
            var notice = row.Posted.Notice;
            if (smtp is null || settings.Mail?.Recipients[notice.To] is [])
            {
                await journal.RecordAsync(new DeliveryEntry(notice.To, notice.Id, [], []), cancellation);
            }
            else if (!await TryMailAsync(smtp, row, cancellation) && !smtp.IsReady)
            {
                break;
            }
        }

        if (smtp?.IsConnected == true)
        {
            await smtp.DisconnectAsync(quit: true, cancellation);
        }
    }

    /// <returns>False if the mail server failed.</returns>
    private async Task<bool> TryMailAsync(SmtpSender smtp, NoticeRow row, CancellationToken cancellation)
    {
        // The journal knows of a delivery before the table does.
        var (to, id) = (row.Posted.Notice.To, row.Posted.Notice.Id);
        if (await board.ClaimAsync(row, clock.GetUtcNow() + ClaimTime, cancellation) is not { } claimed
            || await journal.HasAsync(DeliveryEntry.KeyOf(to, id), cancellation))
        {
            return true;
        }

        var notice = await board.ReadAsync(row.Posted, cancellation);
        DeliveryEntry delivery;
        try
        {
            delivery = await smtp.SendAsync(notice, row.Posted.At, cancellation);
        }
        catch (Exception fault) when (IsMailFault(fault))
        {
            LogNotSent(to, id, fault.Message);
            await board.ClaimAsync(claimed, row.Posted.At, cancellation);
            return false;
        }

        // It has gone, so a host that is shutting down must still say so.
        await journal.RecordAsync(delivery, CancellationToken.None);
        foreach (var address in delivery.Refused)
        {
            LogRefused(to, id, address);
        }

        return true;
    }

    private static bool IsMailFault(Exception fault) => fault
        is CommandException or ProtocolException or IOException or SocketException or TimeoutException
        or SslHandshakeException or AuthenticationException or ServiceNotAuthenticatedException or NotSupportedException;

    [LoggerMessage(LogLevel.Warning, "Notice {To}/{Id} was not mailed, and will be tried again: {Cause}")]
    private partial void LogNotSent(string to, string id, string cause);

    [LoggerMessage(LogLevel.Error, "Notice {To}/{Id} was mailed, but the server refused {Address} for good")]
    private partial void LogRefused(string to, string id, string address);
}
