using System.Diagnostics;

namespace Csm.Backend.Tests.Rig;

/// <summary><c>Csm.Local</c> as a process of its own, which a test can kill.</summary>
internal sealed class LocalProcess : IDisposable
{
    private readonly Process process;
    private readonly Task<string> errors;

    public LocalProcess(string[] arguments, params (string Name, string Value)[] environment)
    {
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [typeof(Local.Loopback).Assembly.Location, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        process = Process.Start(start)!;
        errors = process.StandardError.ReadToEndAsync(Token);
    }

    /// <summary>Reads on to the line with that label, and gives the word after it.</summary>
    public async Task<string> PrintedAsync(string label)
    {
        while (await process.StandardOutput.ReadLineAsync(Token) is { } line)
        {
            if (line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is [var first, var value, ..] && first == label)
            {
                return value;
            }
        }

        throw new InvalidOperationException($"It ended without printing {label} {await errors}");
    }

    public async Task<(int ExitCode, string Output, string Errors)> EndAsync()
    {
        var output = await process.StandardOutput.ReadToEndAsync(Token);
        await process.WaitForExitAsync(Token);
        return (process.ExitCode, output, await errors);
    }

    public void Terminate()
    {
        using var kill = Process.Start("sh", ["-c", $"kill -TERM {process.Id}"]);
        kill.WaitForExit();
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }
}
