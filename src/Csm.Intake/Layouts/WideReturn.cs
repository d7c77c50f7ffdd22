using Csm.Intake.Sheets;
using Csm.Intake.Values;

namespace Csm.Intake.Layouts;

/// <summary>A return with a column for each measure.</summary>
internal sealed class WideReturn(Header header, IReadOnlyList<(Quantity Quantity, int Index)> columns) : Return(header)
{
    protected override IReadOnlyList<string> Required => [YearColumn];

    public static Layout? Recognise(Header header)
    {
        List<(Quantity, int)> columns =
        [
            .. from heading in header.Headings.Index()
               let quantity = Quantity.Named(heading.Item.Text)
               where quantity is not null
               select (quantity, heading.Index),
        ];
        return columns.Count > 0 || header.Has(YearColumn) ? new WideReturn(header, columns) : null;
    }

    protected override bool HoldsFigures(string heading) => Quantity.Named(heading) is not null;

    protected override IEnumerable<(Quantity Quantity, Cell Cell)> AmountsOf(Row row) =>
        columns.Select(column => (column.Quantity, Header.CellOf(row, column.Index)));
}
