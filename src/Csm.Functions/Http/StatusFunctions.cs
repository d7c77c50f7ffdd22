using Csm.Backend.Editions;
using Csm.Backend.Notices;
using Csm.Backend.Settings;
using Csm.Functions.Views;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;

namespace Csm.Functions.Http;

internal sealed class StatusFunctions(Casebooks casebooks, NoticeBoard board, CsmSettings settings)
{
    [Function(nameof(GetStatus))]
    public Task<IResult> GetStatus(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "status/{year}")] HttpRequest request, string year) =>
        request.AnswerAsync(async cancellation =>
        {
            var assessed = Arguments.Year(year);
            var casebook = await casebooks.OpenAsync(cancellation);
            return Answer.Json(StatusView.Of(
                casebook,
                await casebook.AssessAsync(assessed, cancellation),
                await casebook.FollowUpsAsync(assessed, cancellation),
                await board.ListAsync(cancellation),
                settings));
        });
}
