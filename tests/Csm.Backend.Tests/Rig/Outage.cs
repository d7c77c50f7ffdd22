using Azure;
using Azure.Core;
using Azure.Core.Pipeline;

namespace Csm.Backend.Tests.Rig;

/// <summary>Stands between an instance and Azurite, and fails the requests that a test chooses.</summary>
internal sealed class Outage : HttpPipelineSynchronousPolicy
{
    private int writes;

    public Func<Request, bool> Fails { get; set; } = _ => false;

    /// <summary>Lets so many writes through and then no more, as if the instance had died there.</summary>
    /// <remarks>A write whose answer is lost leaves the store as a failure of the next write does.</remarks>
    public void After(int allowed)
    {
        writes = 0;
        Fails = request => request.Method != RequestMethod.Get && request.Method != RequestMethod.Head
            && Interlocked.Increment(ref writes) > allowed;
    }

    public void End() => Fails = _ => false;

    public override void OnSendingRequest(HttpMessage message)
    {
        if (Fails(message.Request))
        {
            throw new RequestFailedException(503, "The test has taken storage down.");
        }
    }
}
