using Csm.Backend.Cycle;
using Csm.Backend.Editions;
using Csm.Backend.Notices;
using Csm.Backend.Settings;
using Csm.Method.Assessments;
using Csm.Reports;

namespace Csm.Functions.Views;

/// <summary>Where a year's cycle stands.</summary>
internal static class StatusView
{
    public static object Of(
        Casebook casebook, Assessment assessment, IEnumerable<FollowUp> followUps, IEnumerable<NoticeRow> notices,
        CsmSettings settings)
    {
        var quorum = settings.Quorum.Count(assessment);
        return new
        {
            AssessmentYear = assessment.Year,
            assessment.DataYears,
            IssueOn = settings.Calendar.IssueOn.In(assessment.Year),
            settings.Hold,
            Quorum = new { quorum.States, quorum.Reported, quorum.Needed, Met = quorum.IsMet },
            Editions = casebook.EditionsOf(assessment.Year).Select(EditionView.Of),
            States = OpenPoints.Of(assessment).Select(open => new
            {
                open.State,
                Reported = Quorum.HasReported(open.State, assessment),
                LastUpload = casebook.Uploads.Select(row => row.Upload)
                    .LastOrDefault(upload => upload.Place.Sender?.State == open.State)?.LastModified,
                Missing = open.Missing.Select(figure => new { figure.Year, figure.Measure }),
                Requests = open.Requests.Select(request => new
                {
                    request.Category,
                    request.Years,
                    ReferenceYears = request.ReferenceYears.SelectMany(years => years).Distinct(),
                }),
            }),
            Article5 = followUps.Select(followUp => new
            {
                followUp.State,
                followUp.Duty,
                followUp.Categories,
                Causes = Of(followUp.Causes),
                Plan = Of(followUp.Plans),
                Opinion = Of(followUp.Opinions),
            }),
            UnsentNotices = notices.Where(row => !row.IsDelivered).Select(row => row.Posted)
                .Select(posted => new { posted.Notice.To, posted.Notice.Id, posted.Notice.Subject, Since = posted.At }),
        };
    }

    private static object Of(IReadOnlyList<FiledCopy> copies) => new
    {
        Status = copies.Count > 0 ? "on file" : "no copy on file",
        Files = copies.Select(copy => new { File = copy.File.Name, copy.File.Sha256, copy.Received }),
    };
}
