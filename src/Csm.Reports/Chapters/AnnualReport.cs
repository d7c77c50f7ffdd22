using Csm.Reports.Documents;
using Csm.Reports.Wording;

namespace Csm.Reports.Chapters;

/// <summary>The yearly report, chapter by chapter.</summary>
internal static class AnnualReport
{
    public static Document Of(Report report)
    {
        var (assessment, publication) = report;
        var title = $"Assessment of railway safety targets {assessment.Year}";
        Block[] blocks =
        [
            .. FrontMatter.Of(report),
            new Heading(1, "1. Findings"),
            .. Findings.Of(report),
            new Heading(1, "2. Results by state and category"),
            .. Grid.Of(assessment),
            new Heading(1, "3. What follows from the results"),
            .. Duties.Of(assessment),
            new Heading(1, "4. The steps in detail"),
            .. WorkedSteps.Of(assessment),
            new Heading(1, "Annex A. Method"),
            .. MethodAnnex.Of(assessment),
            new Heading(1, "Annex B. Sources"),
            .. SourcesAnnex.Of(report),
        ];
        return new Document(title, publication.Issuer, blocks)
        {
            RunningHead = string.Join(" · ", [title, .. FrontMatter.Stamps(publication)]),
            RunningFoot = $"{FrontMatter.Edition(publication)} · {Numbers.Date(publication.Date)} · {publication.Issuer}",
        };
    }
}
