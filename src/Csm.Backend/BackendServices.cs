using Csm.Backend.Cycle;
using Csm.Backend.Editions;
using Csm.Backend.Journaling;
using Csm.Backend.Mail;
using Csm.Backend.Notices;
using Csm.Backend.Settings;
using Csm.Backend.Storage;
using Csm.Backend.Uploads;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;

namespace Csm.Backend;

internal static class BackendServices
{
    /// <summary>Adds the whole backend. A clock or a store that is already registered is kept.</summary>
    /// <exception cref="SettingsException">A setting is wrong.</exception>
    public static IServiceCollection AddCsmBackend(this IServiceCollection services, IConfiguration configuration)
    {
        services.TryAddSingleton(TimeProvider.System);
        services.TryAddSingleton(_ => StorageAccount.Connect(configuration));
        return services
            .AddSingleton(CsmSettings.Read(configuration))
            .AddHostedService<StoreOpener>()
            .AddSingleton<Journal>()
            .AddSingleton<SubmissionTables>()
            .AddSingleton<UploadIntake>()
            .AddSingleton<Sweep>()
            .AddSingleton<PoisonBlobs>()
            .AddSingleton<AuditTrail>()
            .AddSingleton<NoticeBoard>()
            .AddSingleton<PostOffice>()
            .AddSingleton<Ticks>()
            .AddSingleton<Reminders>()
            .AddSingleton<Rebuild>()
            .AddSingleton<EditionTables>()
            .AddSingleton<IssuedReports>()
            .AddSingleton<Casebooks>()
            .AddSingleton<Publisher>()
            .AddSingleton<YearlyCycle>()
            .AddSingleton<Health>();
    }

    /// <summary>Opens the store before any trigger starts, so that one of a newer format is never written to.</summary>
    private sealed class StoreOpener(Store store) : IHostedLifecycleService
    {
        public Task StartingAsync(CancellationToken cancellationToken) => StoreFormat.OpenAsync(store, cancellationToken);

        public Task StartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
