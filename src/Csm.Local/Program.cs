using System.CommandLine;
using Azure;
using Azure.Identity;
using Csm.Backend.Settings;
using Csm.Backend.Storage;
using Csm.Local;
using Csm.Local.Commands;

var parsed = new RootCommand("Runs the CsmFunctions app on this machine, with Azurite for its storage.")
{
    Demo.Command(),
    Serve.Command(),
    RebuildCommand.Command(),
}.Parse(args);

try
{
    var exit = await parsed.InvokeAsync(new InvocationConfiguration
    {
        EnableDefaultExceptionHandler = false,
        ProcessTerminationTimeout = TimeSpan.FromMinutes(1),
    });
    return parsed.Errors.Count > 0 ? 2 : exit;
}
catch (Exception fault) when (fault is RemedyException or SettingsException or StoreException
    or IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
catch (Exception fault) when (fault is RequestFailedException or AuthenticationFailedException
    or AggregateException { InnerException: RequestFailedException })
{
    Console.Error.WriteLine($"Storage cannot be used: {(fault.InnerException ?? fault).Message.Split('\n')[0]}");
    return 1;
}
catch (OperationCanceledException)
{
    return 130;
}
