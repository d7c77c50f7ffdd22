using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Intake.Values;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Intake.Layouts;

/// <summary>Values that an act or an agreement has fixed (Article 4(2)), which only the Agency may file.</summary>
internal sealed class ReferenceValueList(Header header, FindingLog findings) : Layout(header)
{
    private const string ActColumn = "act";
    private const string KindColumn = "kind";
    private const string IndicatorColumn = "indicator";
    private const string ValueColumn = "value_per_billion";
    private const string FirstColumn = "first_assessment";
    private const string LastColumn = "last_assessment";
    private const string FromColumn = "reference_from";
    private const string ToColumn = "reference_to";

    protected override string Name => "a list of reference values";

    protected override IReadOnlyList<string> Required => [ActColumn, KindColumn, IndicatorColumn, ValueColumn, FirstColumn];

    protected override IReadOnlyList<string> Optional => [LastColumn, FromColumn, ToColumn];

    protected override bool IsForAgencyOnly => true;

    public static Layout? Recognise(Header header, FindingLog findings) =>
        header.Has(ValueColumn) || header.Has(FirstColumn) ? new ReferenceValueList(header, findings) : null;

    protected override void ReadRow(Row row, CellReader cells, SubmissionDraft draft)
    {
        var errorsBefore = findings.Errors;
        var act = cells.ReadText(Header.CellOf(row, ActColumn), "the act or agreement that fixes the value");
        var kind = cells.ReadKind(Header.CellOf(row, KindColumn));
        var stateCell = Header.CellOf(row, StateColumn);
        var state = kind is null or ReferenceKind.Cst ? null : cells.ReadState(stateCell);
        if (kind == ReferenceKind.Cst && !stateCell.IsEmpty)
        {
            findings.Error(FindingCode.InvalidReferenceValue, stateCell, "a CST holds for every state. Leave this cell empty.");
        }

        var indicator = cells.ReadIndicator(Header.CellOf(row, IndicatorColumn));
        var valueCell = Header.CellOf(row, ValueColumn);
        var risk = cells.ReadRisk(valueCell);
        var (first, last) = ReadAssessments(row, cells);
        var years = ReadReferenceYears(row, cells, isNeeded: kind == ReferenceKind.Nrv);
        if (findings.Errors == errorsBefore && (act, kind, indicator, risk, first) is ({ }, { } known, { }, { } value, { } from))
        {
            var origin = valueCell.Place.In(draft.File);
            draft.AddReferenceValue(new(act, known, state, indicator, value, from, last, years) { Origin = origin }, valueCell);
        }
    }

    private (int? First, int? Last) ReadAssessments(Row row, CellReader cells)
    {
        var first = cells.ReadAnyYear(Header.CellOf(row, FirstColumn));
        var lastCell = Header.CellOf(row, LastColumn);
        var last = lastCell.IsEmpty ? null : cells.ReadAnyYear(lastCell);
        if (last < first)
        {
            findings.Error(
                FindingCode.InvalidReferenceValue, lastCell, $"{last} is before {FirstColumn}, {first}. Correct one of the two.");
        }

        return (first, last);
    }

    private YearRange? ReadReferenceYears(Row row, CellReader cells, bool isNeeded)
    {
        var (fromCell, toCell) = (Header.CellOf(row, FromColumn), Header.CellOf(row, ToColumn));
        if (!isNeeded && fromCell.IsEmpty && toCell.IsEmpty)
        {
            return null;
        }

        if ((cells.ReadAnyYear(fromCell), cells.ReadAnyYear(toCell)) is not ({ } from, { } to))
        {
            return null;
        }

        if (to < from)
        {
            findings.Error(FindingCode.InvalidReferenceValue, toCell, $"{to} is before {FromColumn}, {from}. Correct one of the two.");
            return null;
        }

        return new YearRange(from, to);
    }
}
