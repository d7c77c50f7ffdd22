using Csm.Tests.Support;

namespace Csm.Backend.Tests.Deployment;

/// <summary>Runs both post-deploy hooks with a stand-in for <c>az</c>, on a PATH where the real one cannot be.</summary>
public sealed class HookTests : IDisposable
{
    private const string Key = "s3cr3t_K-ey==";

    private readonly DirectoryInfo bin = Directory.CreateTempSubdirectory("csm hook ");

    public static TheoryData<string> Shells => ["sh", "pwsh"];

    private string Log => Path.Combine(bin.FullName, "deployments");

    private string[] Deployments => File.Exists(Log) ? File.ReadAllLines(Log) : [];

    [Theory, MemberData(nameof(Shells))]
    public async Task The_hook_deploys_the_subscriptions_and_tries_again_while_the_app_starts(string shell)
    {
        InstallAz(failures: 2);

        var (exitCode, said) = await RunAsync(shell);

        Assert.True(exitCode == 0, said);
        Assert.Equal(3, Deployments.Length);
        var arguments = Deployments[^1].Split('|');
        Assert.Equal(["deployment", "group", "create", "--subscription", "sub", "--resource-group", "rg test"], arguments[..7]);
        var template = arguments[arguments.IndexOf("--template-file") + 1];
        Assert.Equal(Repository.PathTo("infra", "events.bicep"), Path.GetFullPath(template));
        Assert.DoesNotContain(Key, said, StringComparison.Ordinal);
    }

    [Theory, MemberData(nameof(Shells))]
    public async Task After_ten_tries_the_hook_fails_with_Azures_error_but_not_the_key(string shell)
    {
        InstallAz(failures: 10);

        var (exitCode, said) = await RunAsync(shell);

        Assert.Equal((1, 10), (exitCode, Deployments.Length));
        Assert.Contains("No handshake from /blobs?functionName=F&code=*** in time", said, StringComparison.Ordinal);
        Assert.DoesNotContain(Key, said, StringComparison.Ordinal);
    }

    [Theory, MemberData(nameof(Shells))]
    public async Task What_waiting_cannot_mend_fails_at_once_with_its_remedy(string shell)
    {
        await AssertFailsAsync("(az) is not installed");
        InstallAz(failures: 0, signedIn: false);
        await AssertFailsAsync("Run 'az login'");
        InstallAz(failures: 0);
        await AssertFailsAsync("'azd provision' sets them", group: "");

        async Task AssertFailsAsync(string remedy, string group = "rg test")
        {
            var (exitCode, said) = await RunAsync(shell, group);
            Assert.Equal((1, 0), (exitCode, Deployments.Length));
            Assert.Contains(remedy, said, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task Azd_runs_these_hooks_and_the_template_gives_them_the_resource_group()
    {
        var hooks = File.ReadLines(Repository.PathTo("azure.yaml")).Select(line => line.Trim());

        Assert.Equal(
            ["run: ./infra/hooks/postdeploy.sh", "run: ./infra/hooks/postdeploy.ps1"],
            hooks.Where(line => line.StartsWith("run:", StringComparison.Ordinal)));
        Assert.Equal("rg-test", (await Template.InFullAsync()).Outputs!["AZURE_RESOURCE_GROUP"]);
    }

    public void Dispose() => bin.Delete(recursive: true);

    private void InstallAz(int failures, bool signedIn = true)
    {
        var az = Path.Combine(bin.FullName, "az");
        File.WriteAllText(az, $"""
            #!/bin/sh
            [ "$1" = account ] && exit {(signedIn ? 0 : 1)}
            (IFS='|'; echo "$*") >>'{Log}'
            echo 'WARNING: A new Bicep release is available.' >&2
            [ $(wc -l <'{Log}') -gt {failures} ] && exit 0
            echo 'ERROR: No handshake from /blobs?functionName=F&code={Key} in time' >&2
            exit 1
            """);
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(az, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    private Task<(int ExitCode, string Said)> RunAsync(string shell, string group = "rg test")
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in for az is a POSIX script.");
        foreach (var tool in new[] { "dirname", "sed", "sleep", "wc", "dotnet" }.Except(bin.GetFiles().Select(file => file.Name)))
        {
            File.CreateSymbolicLink(Path.Combine(bin.FullName, tool), Tool.Named(tool).Location);
        }

        return Tool.Named(shell).RunAsync(
            shell == "sh"
                ? [Repository.PathTo("infra", "hooks", "postdeploy.sh"), "0"]
                : ["-NoProfile", "-File", Repository.PathTo("infra", "hooks", "postdeploy.ps1"), "0"],
            ("PATH", bin.FullName), ("AZURE_SUBSCRIPTION_ID", "sub"), ("AZURE_RESOURCE_GROUP", group),
            ("POWERSHELL_TELEMETRY_OPTOUT", "1"), ("POWERSHELL_UPDATECHECK", "Off"));
    }
}
