using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Intake.Values;

namespace Csm.Intake.Layouts;

/// <summary>A return with a row for each figure.</summary>
internal sealed class LongReturn(Header header, FindingLog findings) : Return(header)
{
    private const string MeasureColumn = "measure";
    private const string ValueColumn = "value";

    private readonly HashSet<string> unknownMeasures = new(StringComparer.OrdinalIgnoreCase);

    protected override IReadOnlyList<string> Required => [YearColumn, MeasureColumn, ValueColumn];

    public static Layout? Recognise(Header header, FindingLog findings) =>
        header.Has(MeasureColumn) ? new LongReturn(header, findings) : null;

    protected override IEnumerable<(Quantity Quantity, Cell Cell)> AmountsOf(Row row)
    {
        var measure = Header.CellOf(row, MeasureColumn);
        if (Quantity.Named(measure.Text) is { } quantity)
        {
            return [(quantity, Header.CellOf(row, ValueColumn))];
        }

        if (measure.IsEmpty)
        {
            findings.Error(FindingCode.MissingValue, measure, "the cell is empty. Give a measure, such as train_km.");
        }
        else if (unknownMeasures.Add(measure.Text))
        {
            findings.Warning(
                FindingCode.UnknownMeasure,
                measure,
                $"{measure.Quoted} is no measure, so its rows were not read. Check the spelling.");
        }

        return [];
    }
}
