using Csm.Method;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Reports.Workbook;

/// <summary>Every figure of the window that the method reads, and where it came from. A missing one has an empty cell.</summary>
internal sealed class FiguresSheet : Sheet<(State State, int Year, Measure Measure)>
{
    /// <summary>Only step 4 reads these, and it is no formula: changing one would change nothing.</summary>
    private static readonly Measure[] AccidentCounts = [.. Category.All.Select(category => category.Accidents)];

    private static readonly Measure[] Measures =
    [
        .. Measure.All.Where(measure => AccidentCounts.Contains(measure)
            || Category.All.Any(category => measure == category.Killed || measure == category.SeriouslyInjured)
            || Indicator.All.Any(indicator => indicator.BaseMeasures.Contains(measure))),
    ];

    private readonly FigureSet figures;

    public FiguresSheet(Assessment assessment)
        : base(
            "Figures",
            from state in assessment.States from year in assessment.DataYears from measure in Measures select (state, year, measure))
    {
        (figures, KeyColumns) = (assessment.Evidence.Figures, 3);
        Add("State", Look.Code, row => row.State.Code);
        Add("Year", Look.Year, row => row.Year);
        Add("Measure", new Look(38), row => row.Measure.Id);
        Value = Add("Value", Look.Distance, row =>
            AccidentCounts.Contains(row.Measure) ? (double?)Find(row)?.Value : ValueOf(Find(row)));
        Add("Source", Look.Code, row => Find(row)?.Source.Id() ?? "missing");
        Add("Flags", Look.Code, row => Find(row)?.Flags);
        Add("File", Look.Path, row => Find(row) is { } figure ? FilesOf(figure) : null);
        Add("Sheet", Look.Code, row => CellOf(row)?.Sheet);
        Add("Row", Look.Year, row => CellOf(row)?.Row);
        Add("Column", Look.Path, row => Find(row) is { Parts.Count: > 0 } ? "the sum of its parts" : CellOf(row)?.Column);
    }

    public Column<(State, int, Measure)> Value { get; }

    private static string FilesOf(Figure figure) =>
        figure.Parts.Count == 0 ? figure.Origin.File.Name : string.Join(", ", figure.Parts.Select(FilesOf).Distinct());

    private Figure? Find((State State, int Year, Measure Measure) row) => figures[row.State, row.Year, row.Measure];

    private bool HasCell(Figure part) =>
        Measures.Contains(part.Measure) && figures[part.State, part.Year, part.Measure]?.Source == part.Source;

    private Origin? CellOf((State, int, Measure) row) => Find(row) is { Parts.Count: 0 } figure ? figure.Origin : null;

    /// <summary>A total that nobody reported follows its parts, unless another source prevails for one of them.</summary>
    private Entry ValueOf(Figure? figure)
    {
        if (figure is not { Parts.Count: > 0 } || !figure.Parts.All(HasCell))
        {
            return Entry.Input((double?)figure?.Value);
        }

        var parts = string.Join(',', figure.Parts.Select(part => Value[(part.State, part.Year, part.Measure)]));
        return Entry.Live($"""IF(COUNT({parts})={figure.Parts.Count},SUM({parts}),"unknown")""", (double)figure.Value);
    }
}
