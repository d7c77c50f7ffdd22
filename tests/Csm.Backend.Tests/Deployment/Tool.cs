using System.Diagnostics;

namespace Csm.Backend.Tests.Deployment;

/// <summary>A program on the PATH.</summary>
internal sealed record Tool(string Location)
{
    /// <summary>Skips the test if it is not installed.</summary>
    public static Tool Named(string name)
    {
        var location = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{name}.exe" : name))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(location is null, $"{name} is not on the PATH.");
        return new Tool(location!);
    }

    /// <returns>Its exit code, and all that it wrote to either stream.</returns>
    public async Task<(int ExitCode, string Said)> RunAsync(string[] arguments, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(Location, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        Array.ForEach(environment, variable => start.Environment[variable.Name] = variable.Value);
        using var process = Process.Start(start)!;
        var said = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(Token), process.StandardError.ReadToEndAsync(Token));
        await process.WaitForExitAsync(Token);
        return (process.ExitCode, string.Concat(said));
    }
}
