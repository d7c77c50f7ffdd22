using Csm.Backend.Uploads;
using Csm.Method;
using Csm.Method.Assessments;
using Csm.Reports;

namespace Csm.Backend.Editions;

/// <summary>Everything on file at one moment, and the assessments that follow from it. It stores nothing.</summary>
/// <param name="contents">What the submissions in force say, by their ids.</param>
internal sealed class Casebook(
    IReadOnlyList<Edition> editions, IReadOnlyList<SubmissionRow> uploads, IReadOnlyDictionary<string, Submission> contents,
    SubmissionTables submissions, EditionTables tables, Publication publication, double confidence)
{
    /// <summary>Step 3 looks back two years, and a state's sheet four, whose own steps 3 look back two more.</summary>
    private const int YearsOfHistory = 6;

    private readonly Dictionary<string, IReadOnlyList<ResultRow>> results = [];

    /// <summary>The earliest first.</summary>
    public IReadOnlyList<SubmissionRow> Uploads => uploads;

    /// <summary>The ids of the submissions in force that say anything.</summary>
    public IReadOnlyList<string> Inputs =>
        field ??= [.. uploads.Where(row => row is { IsInForce: true, Parts: > 0 }).Select(row => row.Upload.Id)];

    public Evidence Evidence => field ??= Evidence.Of(Inputs.Select(id => contents[id]));

    /// <summary>The edition that stands, for each year that has one.</summary>
    public IEnumerable<Edition> LatestEditions => editions.GroupBy(edition => edition.Year, (_, year) => year.Last());

    public IEnumerable<Edition> EditionsOf(int year) => editions.Where(edition => edition.Year == year);

    public Edition? Latest(int year) => EditionsOf(year).LastOrDefault();

    public Task<Assessment> AssessAsync(int year, CancellationToken cancellation) => AssessAsync(year, confidence, cancellation);

    public async Task<Assessment> AssessAsync(int year, double atConfidence, CancellationToken cancellation)
    {
        var earlier = new List<IssuedAssessment>();
        foreach (var edition in LatestEditions.Where(edition => edition.Year < year && edition.Year >= year - YearsOfHistory))
        {
            earlier.Add(await IssuedAsync(edition, cancellation));
        }

        return Assessment.Of(Evidence, year, new AssessmentOptions { Confidence = atConfidence, Issued = earlier });
    }

    public async Task<Report> DraftAsync(int year, CancellationToken cancellation)
    {
        var assessment = await AssessAsync(year, cancellation);
        return new Report(assessment, publication)
        {
            Revision = Latest(year) is { } edition ? await RevisionAsync(edition, assessment, cancellation) : null,
            FollowUps = await FollowUpsAsync(year - 1, cancellation),
        };
    }

    public async Task<IssuedAssessment> IssuedAsync(Edition edition, CancellationToken cancellation) =>
        new(edition.Year, edition.Number, [.. (await ResultsAsync(edition, cancellation)).Select(result => result.AsIssued())]);

    public async Task<IReadOnlyList<FollowUp>> FollowUpsAsync(int year, CancellationToken cancellation) =>
        ArticleFive.FollowUps(year, Latest(year) is { } edition ? await ResultsAsync(edition, cancellation) : [], uploads);

    private async Task<Revision> RevisionAsync(Edition edition, Assessment now, CancellationToken cancellation)
    {
        var ids = await tables.InputsAsync(edition, cancellation);
        var inputs = uploads.Where(row => ids.Contains(row.Upload.Id)).ToArray();
        var withdrawnSince = await submissions.ContentsAsync(inputs.Where(row => !row.IsInForce), cancellation);
        var then = Evidence.Of(inputs.Select(row => (row.IsInForce ? contents : withdrawnSince)[row.Upload.Id]));
        return Revision.Between(await IssuedAsync(edition, cancellation), then, now);
    }

    private async Task<IReadOnlyList<ResultRow>> ResultsAsync(Edition edition, CancellationToken cancellation) =>
        results.GetValueOrDefault(edition.Id) ?? (results[edition.Id] = await tables.ResultsAsync(edition, cancellation));
}
