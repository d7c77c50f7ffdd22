using Csm.Backend.Settings;
using Csm.Backend.Uploads;
using Csm.Method.Assessments;
using Csm.Reports;

namespace Csm.Backend.Editions;

/// <summary>Assesses a year from what is on file now. It stores nothing.</summary>
internal sealed class Drafts(SubmissionTables submissions, EditionTables editions, CsmSettings settings, TimeProvider clock)
{
    /// <summary>Step 3 looks back two years, and a state's sheet four.</summary>
    private const int YearsOfHistory = 4;

    public async Task<Assessment> AssessAsync(int year, CancellationToken cancellation) => Assessment.Of(
        await submissions.EvidenceAsync(cancellation),
        year,
        new AssessmentOptions
        {
            Confidence = settings.Confidence,
            Issued = await editions.IssuedAsync(year - YearsOfHistory, year - 1, cancellation),
        });

    public async Task<Report> ReportAsync(int year, CancellationToken cancellation)
    {
        var publication = new Publication(clock.Today()) { IsIllustration = settings.Illustration };
        return new Report(await AssessAsync(year, cancellation), publication with { Issuer = settings.Issuer ?? publication.Issuer });
    }
}
