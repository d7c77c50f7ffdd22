using Csm.Intake.Sheets;
using Csm.Intake.Values;

namespace Csm.Intake.Layouts;

/// <summary>Yearly figures. Each row is about one state and one year.</summary>
internal abstract class Return(Header header) : Layout(header)
{
    protected const string YearColumn = "year";
    private const string SourceColumn = "source";

    protected sealed override string Name => "a return";

    protected sealed override IReadOnlyList<string> Optional => [SourceColumn];

    protected sealed override void ReadRow(Row row, CellReader cells, SubmissionDraft draft)
    {
        var state = cells.ReadState(Header.CellOf(row, StateColumn));
        var year = cells.ReadYear(Header.CellOf(row, YearColumn));
        var source = cells.ReadSource(Header.CellOf(row, SourceColumn));
        foreach (var (quantity, cell) in AmountsOf(row))
        {
            if (cells.ReadAmount(cell, quantity) is { } value && state is not null && year is not null && source is not null)
            {
                draft.AddFigure(state, year.Value, quantity.Measure, source.Value, value, cell);
            }
        }
    }

    /// <summary>The row's cells that hold figures, and what each is a figure of.</summary>
    protected abstract IEnumerable<(Quantity Quantity, Cell Cell)> AmountsOf(Row row);
}
