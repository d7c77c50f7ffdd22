using Csm.Backend.Uploads;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;
using Csm.Reports;

namespace Csm.Backend.Editions;

/// <summary>Article 5: sets the duties of an issued report beside the documents on file.</summary>
internal static class ArticleFive
{
    /// <summary>One for each state that has a duty or a document for that year.</summary>
    public static IReadOnlyList<FollowUp> FollowUps(int year, IReadOnlyList<ResultRow> issued, IEnumerable<SubmissionRow> uploads)
    {
        var duties = issued.Where(result => result.Duty != Duty.None).ToLookup(result => result.State);
        var filed = uploads.Where(row => row.IsInForce && row.Filing?.Year == year).ToLookup(row => row.Filing!.State);
        return
        [
            .. State.All.Where(state => duties.Contains(state) || filed.Contains(state)).Select(state => new FollowUp(
                year,
                state,
                duties[state].Select(result => result.Duty).DefaultIfEmpty(Duty.None).Max(),
                [.. Category.All.Intersect(duties[state].Select(result => result.Category))],
                Copies(filed[state], FilingKind.Causes),
                Copies(filed[state], FilingKind.Plan),
                Copies(filed[state], FilingKind.Opinions))),
        ];
    }

    private static FiledCopy[] Copies(IEnumerable<SubmissionRow> filed, FilingKind kind) =>
    [
        .. filed.Where(row => row.Filing!.Kind == kind)
            .Select(row => new FiledCopy(new InputFile(row.Upload.Path, row.Sha256), row.Upload.ReadAt.UtcDay())),
    ];
}
