using Csm.Method.Assessments;
using Csm.Reports.Documents;
using Csm.Reports.Wording;

namespace Csm.Reports.Chapters;

/// <summary>What Articles 5 and 4(3) ask of whom.</summary>
internal static class Duties
{
    public static IEnumerable<Block> Of(Assessment assessment) =>
    [
        new Heading(2, "Duties under Article 5"),
        .. ArticleFive([.. assessment.Results.Where(result => result.Duty != Duty.None)]),
        new Heading(2, "Reference values above the target, under Article 4(3)"),
        .. AboveCst(assessment),
    ];

    private static Block[] ArticleFive(CategoryResult[] results) => results.Length == 0
        ? [new Paragraph("No result of this assessment puts a duty on a Member State.")]
        :
        [
            new Paragraph("A Member State whose safety performance shows a deterioration must write to the Commission as follows."),
            new Table(
                [new("Member State", 1), new("Category", 1.3), new("Outcome", 1.4), new("What the state must do", 3)],
                [
                    .. results.ByName().OrderByDescending(result => result.Duty).Select(result => new Row(
                        Text.Strong(result.State.Name),
                        result.Category.Name,
                        result.Outcome.InWords().Capitalised(),
                        result.Duty == Duty.ReportCauses
                            ? "Report the likely causes."
                            : "Report the likely causes and, if appropriate, submit a safety enhancement plan.")),
                ]),
        ];

    private static Block[] AboveCst(Assessment assessment) => !assessment.AboveCst.Any()
        ? [new Paragraph("No NRV is above its CST.")]
        :
        [
            new Paragraph(
                "Where an NRV is above the CST, the costs and benefits of reaching the CST are to be assessed. The NRV is then "
                + "not the limit. Values are in FWSI per billion units of the indicator’s base."),
            new Table(
                [
                    new("State", 1), new("Indicator", 2.7), new("Limit set by", 1.8),
                    new("NRV", 0.6, Alignment.Right), new("CST", 0.6, Alignment.Right), new("Limit", 0.6, Alignment.Right),
                ],
                [
                    .. assessment.AboveCst.Select(limit => new Row(
                        Text.Strong(limit.Nrv.State!.Name),
                        $"{limit.Nrv.Indicator.Category.Name}, by {limit.Nrv.Indicator.BaseName} ({limit.Nrv.Indicator})",
                        limit.SetBy.InWords().Capitalised(),
                        Numbers.Adopted(limit.Nrv.Value),
                        Numbers.Adopted(limit.Cst?.Value),
                        Numbers.Adopted(limit.Value))),
                ]),
        ];
}
