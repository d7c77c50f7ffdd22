using Csm.Backend.Storage;
using Csm.Backend.Uploads;
using Microsoft.Azure.Functions.Worker;

namespace Csm.Functions.Triggers;

internal sealed class PoisonFunctions(PoisonBlobs poison)
{
    [Function(nameof(PoisonBlob))]
    public Task PoisonBlob(
        [QueueTrigger(PoisonBlobs.Queue, Connection = StorageAccount.Connection)] string message,
        CancellationToken cancellation) =>
        poison.ReportAsync(message, cancellation);
}
