using Csm.Intake.Sheets;
using Csm.Intake.Values;
using Csm.Method.Figures;

namespace Csm.Intake.Layouts;

/// <summary>The worst accidents that step 2 asks for (Annex 3.2.3). A row is one accident's casualties in one category.</summary>
internal sealed class AccidentList(Header header) : Layout(header)
{
    private const string DateColumn = "date";
    private const string CategoryColumn = "category";
    private const string KilledColumn = "killed";
    private const string InjuredColumn = "seriously_injured";
    private const string PlaceColumn = "place";
    private const string DescriptionColumn = "description";

    private static readonly string[] Columns = [DateColumn, CategoryColumn, KilledColumn, InjuredColumn];

    protected override string Name => "a list of worst accidents";

    protected override IReadOnlyList<string> Required => Columns;

    protected override IReadOnlyList<string> Optional => [PlaceColumn, DescriptionColumn, "asked_for"];

    /// <summary>Three of the four columns tell it, so that a list that lacks one is told which.</summary>
    public static Layout? Recognise(Header header) => Columns.Count(header.Has) >= 3 ? new AccidentList(header) : null;

    protected override bool IsFreeText(string heading) => Optional.Contains(heading, StringComparer.OrdinalIgnoreCase);

    protected override void ReadRow(Row row, CellReader cells, SubmissionDraft draft)
    {
        // A request or a template comes with rows ready to fill in, and some stay as they came.
        if (((string[])[DateColumn, KilledColumn, InjuredColumn]).All(column => Header.CellOf(row, column).IsEmpty))
        {
            return;
        }

        var state = cells.ReadState(Header.CellOf(row, StateColumn));
        var date = cells.ReadDate(Header.CellOf(row, DateColumn));
        var category = cells.ReadCategory(Header.CellOf(row, CategoryColumn));
        var killed = cells.ReadCount(Header.CellOf(row, KilledColumn));
        var injured = cells.ReadCount(Header.CellOf(row, InjuredColumn));
        if (state is null || date is null || category is null || killed is null || injured is null)
        {
            return;
        }

        var origin = (Header.Place with { Row = row.Number }).In(draft.File);
        draft.AddAccident(new Accident(state, date.Value, category, killed.Value, injured.Value, origin)
        {
            Place = TextOf(row, PlaceColumn),
            Description = TextOf(row, DescriptionColumn),
        });
    }

    private string? TextOf(Row row, string column) => Header.CellOf(row, column) is { IsEmpty: false } cell ? cell.Text : null;
}
