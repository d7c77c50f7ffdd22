using Csm.Backend.Editions;
using Csm.Backend.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;

namespace Csm.Functions.Http;

internal sealed class ReportFunctions(Store store, EditionTables editions, Drafts drafts)
{
    [Function(nameof(GetReport))]
    public Task<IResult> GetReport([HttpTrigger(AuthorizationLevel.Function, "get", Route = "reports/{year}")] HttpRequest request, string year) =>
        request.AnswerAsync(async cancellation =>
        {
            var (format, number) = (request.Format(), request.Number("edition", 1, 999));
            var issued = await editions.ListAsync(Arguments.Year(year), cancellation);
            var edition = issued.FindLast(edition => number is null || edition.Number == number)
                ?? throw ProblemException.NotFound(issued.Count == 0
                    ? $"No report has been issued for {year}. Its draft is at /api/reports/{year}/draft."
                    : $"The report for {year} has no edition {number}. The latest is {issued[^1].Number}.");
            if (!edition.Formats.Contains(format.Id))
            {
                throw ProblemException.NotFound($"That edition was issued as {string.Join(", ", edition.Formats)} only.");
            }

            var document = await store.Reports.GetBlobClient(edition.BlobName(format.Id)).DownloadStreamingAsync(cancellationToken: cancellation);
            request.HttpContext.Response.ContentLength = document.Value.Details.ContentLength;
            return Results.Stream(document.Value.Content, format.ContentType, $"report-{edition.Year}-edition-{edition.Number}.{format.Id}");
        });

    [Function(nameof(GetDraft))]
    public Task<IResult> GetDraft([HttpTrigger(AuthorizationLevel.Function, "get", Route = "reports/{year}/draft")] HttpRequest request, string year) =>
        request.AnswerAsync(async cancellation =>
        {
            var format = request.Format();
            var draft = await drafts.ReportAsync(Arguments.Year(year), cancellation);
            return Results.Bytes(format.Render(draft), format.ContentType, $"report-{draft.Assessment.Year}-draft.{format.Id}");
        });
}
