using System.Text.Json;
using Csm.Local.Hosting;

namespace Csm.Backend.Tests.Rig;

/// <summary>The function app behind real triggers and Kestrel, and a client of it.</summary>
internal sealed class RunningHost(LocalHost host) : IAsyncDisposable
{
    public LocalHost Host => host;

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = host.Address };

    public static async Task<RunningHost> StartAsync(
        string account, string today, bool timers = false, string[]? settings = null) =>
        new(await LocalHost.StartAsync(
            new LocalHostOptions(account)
            {
                Clock = new ShiftedClock(DateOnly.FromDateTime(Service.Morning(today).UtcDateTime)),
                Timers = timers,
                Settings = Service.Settings(settings ?? []),
            },
            Token));

    public async Task<JsonElement> JsonAsync(string route) => JsonElement.Parse(await Http.GetStringAsync(route, Token));

    public Task<HttpResponseMessage> PostAsync(string route, string? json = null) =>
        Http.PostAsync(
            route, json is null ? null : new StringContent(json, System.Text.Encoding.UTF8, "application/json"), Token);

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await host.DisposeAsync();
    }
}
