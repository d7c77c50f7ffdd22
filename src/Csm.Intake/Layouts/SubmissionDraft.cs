using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Intake.Values;
using Csm.Method;
using Csm.Method.Figures;

namespace Csm.Intake.Layouts;

/// <summary>What a file has said so far, in all its sheets.</summary>
internal sealed class SubmissionDraft(InputFile file, FindingLog findings)
{
    private readonly OrderedDictionary<(State, int, Measure, Source), Figure> figures = [];
    private readonly List<Accident> accidents = [];

    public InputFile File => file;

    public bool IsEmpty => figures.Count == 0 && accidents.Count == 0;

    /// <summary>A figure may be repeated, but only with the same value: no row of a file outranks another.</summary>
    public void AddFigure(State state, int year, Measure measure, Source source, decimal value, Cell cell)
    {
        var key = (state, year, measure, source);
        if (!figures.TryGetValue(key, out var earlier))
        {
            figures[key] = new Figure(state, year, measure, value, cell.Place.In(file)) { Source = source };
        }
        else if (earlier.Value != value)
        {
            findings.Error(
                FindingCode.ConflictingValues,
                cell,
                $"{measure} of {state} in {year} is {PlainNumber.Write(value)} here, but {PlainNumber.Write(earlier.Value)} " +
                $"in row {earlier.Origin.Row}, {earlier.Origin.Column}. Keep the right one and remove the other.");
        }
    }

    public void AddAccident(Accident accident) => accidents.Add(accident);

    public Submission ToSubmission() => new(file) { Figures = [.. figures.Values], Accidents = [.. accidents] };
}
