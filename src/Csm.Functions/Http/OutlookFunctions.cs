using Csm.Backend.Editions;
using Csm.Method.Advice;
using Csm.Reports.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;

namespace Csm.Functions.Http;

internal sealed class OutlookFunctions(Casebooks casebooks)
{
    [Function(nameof(GetOutlook))]
    public Task<IResult> GetOutlook(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "outlook/{year}")] HttpRequest request, string year) =>
        request.AnswerAsync(async cancellation =>
        {
            var assessed = Arguments.Year(year);
            var casebook = await casebooks.OpenAsync(cancellation);
            return Answer.Written(OutlookJson.Render(Outlook.Of(await casebook.AssessAsync(assessed, cancellation))));
        });
}
