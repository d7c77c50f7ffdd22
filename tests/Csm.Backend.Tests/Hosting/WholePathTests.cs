using System.Net;
using System.Text.Json;
using Csm.Backend.Storage;
using Csm.Local.Hosting;
using Csm.Tests.Support;
using UglyToad.PdfPig;

namespace Csm.Backend.Tests.Hosting;

public sealed class WholePathTests(Emulator emulator)
{
    [Fact]
    public async Task Dropped_returns_become_the_issued_report_of_2026()
    {
        var service = await Service.StartAsync(emulator.NewAccount());
        await using var running = await RunningHost.StartAsync(service.Account, "2026-03-24");
        string[] states = [.. Directory.GetDirectories(Repository.Samples).Select(folder => Path.GetFileName(folder))];

        await Task.WhenAll(states.Select(state => service.PutAsync($"inbox/{state}/return.csv", Service.Sample(state))));
        await UntilAsync(async () => (await service.SubmissionsAsync()).Count == states.Length, "the blob triggers");
        Assert.Equal(HttpStatusCode.NotFound, (await running.Http.GetAsync("api/reports/2026", Token)).StatusCode);
        await running.Host.FireAsync(nameof(TriggerBridge.DailyTick), Token);

        string[] expected =
        [
            "BE-others possible-deterioration", "BE-passengers not-assessable", "BG-employees possible-deterioration",
            "DE-others probable-deterioration", "PL-passengers not-assessable", "PT-others possible-deterioration",
            "SE-employees probable-deterioration", "SK-employees possible-deterioration",
        ];
        var rows = await service.Store.Results.RowsAsync(null, Token).Select(row => $"{row.RowKey} {row["Outcome"]}").ToListAsync(Token);
        var served = (await running.JsonAsync("api/reports/2026?format=json")).GetProperty("results").EnumerateArray()
            .Select(result => $"{result.GetProperty("state")}-{result.GetProperty("category")} {result.GetProperty("outcome")}").ToList();
        Assert.All([rows, served], results =>
        {
            Assert.Equal(156, results.Count);
            Assert.Equal(expected, results.Where(result => !result.EndsWith(" acceptable", StringComparison.Ordinal)).Order(StringComparer.Ordinal));
        });

        var issued = await running.Http.GetByteArrayAsync("api/reports/2026", Token);
        Assert.Equal((await service.Blob("reports/2026/1/report-2026.pdf").ReadIfAnyAsync(Token))!.ToArray(), issued);
        Assert.DoesNotContain("DRAFT", FirstPage(issued), StringComparison.Ordinal);
        Assert.Contains("DRAFT", FirstPage(await running.Http.GetByteArrayAsync("api/reports/2026/draft", Token)), StringComparison.Ordinal);
        Assert.StartsWith("2026-03-24", (await running.JsonAsync("api/health")).GetProperty("lastDailyTick").GetString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("api/reports/2009/draft", 400, "from 2010")]
    [InlineData("api/reports/last", 400, "'last'")]
    [InlineData("api/reports/2026?format=docx", 400, "pdf")]
    [InlineData("api/reports/2026?edition=0", 400, "edition")]
    [InlineData("api/reports/2026", 404, "/api/reports/2026/draft")]
    public async Task A_request_that_cannot_be_met_gets_a_problem_document(string route, int status, string detail)
    {
        await using var running = await RunningHost.StartAsync(emulator.NewAccount(), "2026-02-01");

        var response = await running.Http.GetAsync(route, Token);

        Assert.Equal((status, "application/problem+json"), ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        var problem = JsonElement.Parse(await response.Content.ReadAsStringAsync(Token));
        Assert.Contains(detail, problem.GetProperty("detail").GetString(), StringComparison.Ordinal);
    }

    private static string FirstPage(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return document.GetPage(1).Text;
    }
}
