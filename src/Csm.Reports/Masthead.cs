using Csm.Reports.Chapters;

namespace Csm.Reports;

/// <summary>What the workbook and the page say of themselves, since they have no cover and travel without the PDF.</summary>
internal static class Masthead
{
    public static string Title(Report report) => $"Assessment of railway safety targets {report.Assessment.Year}";

    public static IEnumerable<(string Label, string Text)> Notices(Publication publication) =>
    [
        .. FrontMatter.Stamps(publication).Select(stamp => (stamp, MeaningOf(stamp))),
        .. string.IsNullOrWhiteSpace(publication.Reason) ? [] : ((string, string)[])[("Reason", publication.Reason)],
    ];

    private static string MeaningOf(string stamp) => stamp switch
    {
        "DRAFT" => "Not issued: the results may still change.",
        "LATE" => "Issued after 31 March.",
        _ => "Not the Agency’s assessment, and no finding against any state. A model transcribed the figures of Eurostat and of "
            + "the European Union Agency for Railways from unofficial copies.",
    };
}
