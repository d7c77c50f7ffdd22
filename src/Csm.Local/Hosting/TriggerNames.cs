using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Host;
using Microsoft.Extensions.Configuration;
using Worker = Microsoft.Azure.Functions.Worker;

namespace Csm.Local.Hosting;

/// <summary>Resolves <c>%FunctionName%</c> to what that function's trigger watches, and any other name to a setting.</summary>
internal sealed class TriggerNames(IConfiguration configuration) : INameResolver
{
    public string? Resolve(string name) => AppFunction.Find(name)?.Trigger switch
    {
        Worker.BlobTriggerAttribute blob => blob.BlobPath,
        Worker.QueueTriggerAttribute queue => queue.QueueName,
        Worker.TimerTriggerAttribute timer => this.ResolveWholeString(timer.Schedule),
        _ => configuration[name],
    };
}
