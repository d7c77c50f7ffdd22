using Csm.Intake.Eurostat;
using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Intake.Values;

namespace Csm.Intake;

/// <summary>What the reader of one sheet reads with, and where it puts what it finds.</summary>
internal sealed record SheetContext(
    Sender Sender, CellReader Cells, NumberReader Numbers, SubmissionDraft Draft, Downloads Downloads, FindingLog Findings)
{
    /// <summary>Whether the sender is the Agency. If not, that is an error.</summary>
    /// <param name="what">Completes "only the Agency may file …".</param>
    public bool RequireAgency(Place place, string what)
    {
        if (!Sender.IsAgency)
        {
            Findings.Error(FindingCode.AgencyOnly, place, $"only the Agency may file {what}. Send your own figures as a return.");
        }

        return Sender.IsAgency;
    }
}
