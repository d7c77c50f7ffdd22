using Csm.Backend;
using Csm.Backend.Editions;
using Csm.Backend.Storage;
using Csm.Functions.Views;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;

namespace Csm.Functions.Http;

internal sealed class ReportFunctions(Store store, EditionTables editions, Casebooks casebooks, Publisher publisher)
{
    [Function(nameof(ListEditions))]
    public Task<IResult> ListEditions([HttpTrigger(AuthorizationLevel.Function, "get", Route = "reports")] HttpRequest request) =>
        request.AnswerAsync(async cancellation =>
            Answer.Json(new { Editions = (await editions.ListAsync(null, cancellation)).Select(EditionView.Of) }));

    [Function(nameof(GetReport))]
    public Task<IResult> GetReport(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "reports/{year}")] HttpRequest request, string year) =>
        request.AnswerAsync(async cancellation =>
        {
            var (format, number) = (request.Format(), request.Number("edition", 1, 999));
            var issued = await editions.ListAsync(Arguments.Year(year), cancellation);
            var edition = issued.FindLast(edition => number is null || edition.Number == number)
                ?? throw new RefusalException(Refusal.NotFound, issued.Count == 0
                    ? $"No report has been issued for {year}. Its draft is at /api/reports/{year}/draft."
                    : $"The report for {year} has no edition {number}. The latest is {issued[^1].Number}.");
            if (!edition.Formats.Contains(format.Id))
            {
                throw new RefusalException(Refusal.NotFound, $"That edition was issued as {string.Join(", ", edition.Formats)} only.");
            }

            var blob = store.Reports.GetBlobClient(edition.BlobName(format.Id));
            var document = (await blob.DownloadStreamingAsync(cancellationToken: cancellation)).Value;
            request.HttpContext.Response.ContentLength = document.Details.ContentLength;
            return Results.Stream(document.Content, format.ContentType, edition.FileName(format.Id));
        });

    [Function(nameof(GetDraft))]
    public Task<IResult> GetDraft(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "reports/{year}/draft")] HttpRequest request, string year) =>
        request.AnswerAsync(async cancellation =>
        {
            var (format, assessed) = (request.Format(), Arguments.Year(year));
            var draft = await (await casebooks.OpenAsync(cancellation)).DraftAsync(assessed, cancellation);
            return Results.Bytes(format.Render(draft), format.ContentType, $"report-{assessed}-draft.{format.Id}");
        });

    [Function(nameof(IssueEdition))]
    public Task<IResult> IssueEdition(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "reports/{year}/editions")] HttpRequest request, string year) =>
        request.AnswerAsync(async cancellation =>
        {
            var assessed = Arguments.Year(year);
            var reason = await request.ReasonAsync(cancellation)
                ?? throw Arguments.Invalid("""An edition issued by hand needs a reason, which it prints: { "reason": "…" }.""");
            var (edition, isNew) = await publisher.IssueByHandAsync(assessed, reason, cancellation);
            var view = EditionView.Of(edition);
            request.HttpContext.Response.Headers.Location = view.Url;
            return Answer.Json(view, isNew ? StatusCodes.Status201Created : StatusCodes.Status200OK);
        });
}
