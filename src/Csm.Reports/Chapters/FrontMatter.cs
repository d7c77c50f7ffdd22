using Csm.Reports.Documents;
using Csm.Reports.Wording;

namespace Csm.Reports.Chapters;

/// <summary>The cover, which says what standing the report has, and the contents.</summary>
internal static class FrontMatter
{
    public static IEnumerable<Block> Of(Report report)
    {
        var (assessment, publication) = report;
        return
        [
            new Cover(
                "Common safety method · Commission Decision 2009/460/EC",
                $"Assessment of railway\nsafety targets {assessment.Year}",
                $"National reference values and common safety targets,\nheld against the figures for {assessment.DataYears}",
                [.. Stamps(publication)]),
            new Paragraph(Text.Strong(publication.Issuer), Voice.Lead),
            new Paragraph($"{Edition(publication)} · {Numbers.Date(publication.Date)}", Voice.Lead),
            .. Standing(publication).Where(notice => notice.Holds).Select(notice => new Paragraph(notice.Meaning)),
            .. string.IsNullOrWhiteSpace(publication.Reason)
                ? Array.Empty<Block>()
                : [new Paragraph($"Reason for this edition: {publication.Reason}")],
            new Heading(1, "Contents"),
            new Contents(),
        ];
    }

    public static IEnumerable<string> Stamps(Publication publication) =>
        Standing(publication).Where(notice => notice.Holds).Select(notice => notice.Stamp);

    public static string Edition(Publication publication) => publication.Edition is { } edition ? $"Edition {edition}" : "Draft";

    private static (bool Holds, string Stamp, string Meaning)[] Standing(Publication publication) =>
    [
        (publication.IsDraft, "DRAFT", "This draft has not been issued. Its results may change as figures come in."),
        (publication.IsLate, "LATE", "This edition was issued after the deadline of 31 March."),
        (publication.IsIllustration, "ILLUSTRATION",
            "This is an illustration from public figures, and not the Agency’s assessment. It is no finding against any state. "
            + "The figures are those of Eurostat and of the European Union Agency for Railways, transcribed by a model from "
            + "unofficial copies: see Annex B."),
    ];
}
