using System.ComponentModel;
using System.Diagnostics;

namespace Csm.Local.Emulator;

/// <summary>The npm package, installed from its lock file on first use.</summary>
internal static class AzuritePackage
{
    private const string NodeRemedy =
        "Azurite needs Node.js 20 or later, with npm, on the PATH. Install it from https://nodejs.org.";

    public static string Folder => Checkout.PathTo("src", "Csm.Local", "azurite");

    public static async Task InstallAsync(TextWriter progress, CancellationToken cancellation)
    {
        // The demo and the tests may get here at the same moment.
        await using var turn = await TakeTurnAsync(cancellation);
        var wanted = await File.ReadAllTextAsync(Path.Combine(Folder, "package-lock.json"), cancellation);
        var stamp = Path.Combine(Folder, "node_modules", ".installed");
        if (File.Exists(stamp) && await File.ReadAllTextAsync(stamp, cancellation) == wanted)
        {
            return;
        }

        await progress.WriteLineAsync("Installing Azurite with npm. This happens once, and takes up to a minute.");
        string[] install = ["ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
        using var npm = OperatingSystem.IsWindows() ? Start("cmd", ["/c", "npm", .. install]) : Start("npm", install);
        await using var stop = cancellation.Register(() => npm.Kill(entireProcessTree: true));
        var output = await Task.WhenAll(
            npm.StandardError.ReadToEndAsync(cancellation), npm.StandardOutput.ReadToEndAsync(cancellation));
        await npm.WaitForExitAsync(cancellation);
        if (npm.ExitCode != 0)
        {
            throw new RemedyException($"'npm ci' failed in {Folder} ({output[0].Trim().Split('\n')[0].Trim()}). {NodeRemedy}");
        }

        await File.WriteAllTextAsync(stamp, wanted, cancellation);
    }

    /// <summary>Starts one of Node's programs in the package's folder, with its three streams redirected.</summary>
    public static Process Start(string program, IEnumerable<string> arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo(program, arguments)
            {
                WorkingDirectory = Folder,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Win32Exception)
        {
            throw new RemedyException(NodeRemedy);
        }
    }

    private static async Task<FileStream> TakeTurnAsync(CancellationToken cancellation)
    {
        while (true)
        {
            if (FolderLock.TryTake(Folder) is { } turn)
            {
                return turn;
            }

            await Task.Delay(TimeSpan.FromMilliseconds(200), cancellation);
        }
    }
}
