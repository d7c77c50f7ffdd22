using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Intake.Values;
using Csm.Method;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Intake.Layouts;

/// <summary>What a file has said so far, in all its sheets.</summary>
internal sealed class SubmissionDraft(InputFile file, FindingLog findings)
{
    private readonly OrderedDictionary<(State, int, Measure, Source), Figure> figures = [];
    private readonly List<Accident> accidents = [];
    private readonly OrderedDictionary<(ReferenceKind, State?, Indicator, int), ReferenceValue> referenceValues = [];

    public InputFile File => file;

    public bool IsEmpty => figures.Count == 0 && accidents.Count == 0 && referenceValues.Count == 0;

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

    public void AddReferenceValue(ReferenceValue value, Cell cell)
    {
        var key = (value.Kind, value.State, value.Indicator, value.FirstAssessment);
        if (!referenceValues.TryAdd(key, value) && referenceValues[key] is var earlier
            && earlier with { Origin = value.Origin } != value)
        {
            findings.Error(
                FindingCode.ConflictingValues,
                cell,
                $"row {earlier.Origin?.Row} has the same kind, state, indicator and first assessment, but says otherwise. " +
                "Keep the right one and remove the other.");
        }
    }

    public Submission ToSubmission() =>
        new(file) { Figures = [.. figures.Values], Accidents = [.. accidents], ReferenceValues = [.. referenceValues.Values] };
}
