using Csm.Backend.Storage;
using Microsoft.Extensions.Logging;

namespace Csm.Backend.Cycle;

/// <summary>Whether storage answers, and when the daily tick last ran.</summary>
internal sealed partial class Health(Store store, Ticks ticks, ILogger<Health> logger)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    public async Task<(bool StorageReachable, DateTimeOffset? LastDailyTick)> CheckAsync(CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(Patience);
        try
        {
            await store.Journal.GetPropertiesAsync(cancellationToken: patience.Token);
            return (true, await ticks.LastAsync(patience.Token));
        }
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            LogUnreachable(fault);
            return (false, null);
        }
    }

    [LoggerMessage(LogLevel.Error, "Storage did not answer the health check")]
    private partial void LogUnreachable(Exception fault);
}
