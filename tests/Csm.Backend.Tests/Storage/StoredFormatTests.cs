using Csm.Backend.Editions;
using Csm.Backend.Journaling;
using Csm.Backend.Notices;
using Csm.Backend.Storage;
using Csm.Backend.Uploads;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;
using Csm.Tests.Support;

namespace Csm.Backend.Tests.Storage;

/// <summary>
/// Each fixture is <see cref="History"/>, as the first release with that format stored it. None is ever made again.
/// </summary>
public sealed class StoredFormatTests(Emulator emulator)
{
    private static readonly State Germany = State.Parse("DE");

    public static TheoryData<int> Formats => [.. Enumerable.Range(1, StoreFormat.Version)];

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task A_store_of_any_released_format_opens_whole(int format) =>
        await AssertHistoryAsync(await OpenAsync(await File.ReadAllBytesAsync(Fixture(format), Token)));

    [Theory]
    [MemberData(nameof(Formats))]
    public async Task Its_journal_alone_rebuilds_it(int format)
    {
        var service = await OpenAsync(await File.ReadAllBytesAsync(Fixture(format), Token));
        await Task.WhenAll(service.Store.Tables.Select(table => table.DeleteAsync(Token)));
        await service.Store.Reports.DeleteAsync(cancellationToken: Token);
        await service.Store.Outbox.DeleteAsync(cancellationToken: Token);

        await service.Get<Rebuild>().RunAsync(Token);

        await AssertHistoryAsync(service);
    }

    /// <summary>With <c>CSM_SAVE_FIXTURE</c> set, this also writes the fixture of a new format.</summary>
    [Fact]
    public async Task Todays_format_can_be_saved_as_a_fixture()
    {
        var service = await Service.StartAsync(emulator.NewAccount());
        await History.PlayAsync(service);

        var saved = await SavedStore.SaveAsync(service.Store);

        await AssertHistoryAsync(await OpenAsync(saved));
        if (Environment.GetEnvironmentVariable("CSM_SAVE_FIXTURE") is not null && !File.Exists(Fixture(StoreFormat.Version)))
        {
            await File.WriteAllBytesAsync(Fixture(StoreFormat.Version), saved, Token);
        }
    }

    private static string Fixture(int format) =>
        Repository.PathTo("tests", "Csm.Backend.Tests", "Storage", $"format-{format}.json.br");

    private static async Task AssertHistoryAsync(Service service)
    {
        var trail = await service.Get<AuditTrail>().PageAsync(sender: null, after: null, size: 10, Token);
        Assert.Equal(
            [
                "agency/states.csv Accepted True", "inbox/DE/causes/2026/causes.txt Accepted True",
                "inbox/DE/return.csv Accepted True", "inbox/DE/worst.csv Accepted True",
                "inbox/DE/wrong.csv Accepted False", "inbox/DE/x.csv Rejected False",
            ],
            trail.Items.Select(item => $"{item.Row.Upload.Path} {item.Receipt.Status} {item.Row.IsInForce}")
                .Order(StringComparer.Ordinal));

        var casebook = await service.Get<Casebooks>().OpenAsync(Token);
        var draft = await casebook.DraftAsync(2026, Token);
        Assert.Equal([Germany], draft.Assessment.States);
        Assert.Equal(15.0403, draft.Assessment[Germany, Category.Others].Indicators[0].Series.Latest!.Value.PerBillion, 4);
        Assert.Equal("Köln", Assert.Single(casebook.Evidence.Accidents.All).Place);
        Assert.True(draft.Revision is { Since: 1, Outcomes: [], Figures: [], FilesAdded: [], FilesWithdrawn: [] });
        var issued = await casebook.IssuedAsync(casebook.Latest(2026)!, Token);
        Assert.Equal(Outcome.ProbableDeterioration, issued.Find(Germany, Category.Others)!.Outcome);
        Assert.True(await casebook.FollowUpsAsync(2026, Token) is [{ Duty: Duty.ReportCausesAndPlan, Causes: [_], Plans: [] }]);
        var pdf = await service.BytesAsync("reports/2026/1/report-2026.pdf");
        Assert.Contains("2026", Pdf.Text(pdf, page: 1), StringComparison.Ordinal);
        Assert.NotNull(await service.TextAsync("outbox/DE/notices/2026-edition-1/sheet-2026-DE.pdf"));

        await service.TickAsync("2026-03-25");

        Assert.Single(await service.EditionsAsync());
        Assert.Equal(
            [NoticeKind.Report, NoticeKind.Report, NoticeKind.Result, NoticeKind.Rejection, NoticeKind.Withdrawal],
            (await service.NoticesAsync()).Select(posted => posted.Notice.Kind).Order());
    }

    private async Task<Service> OpenAsync(byte[] saved)
    {
        var account = emulator.NewAccount();
        await SavedStore.RestoreAsync(saved, account);
        return await Service.StartAsync(account, "2026-03-25");
    }
}
