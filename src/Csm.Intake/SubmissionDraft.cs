using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Method;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;

namespace Csm.Intake;

/// <summary>What a file has said so far, in all its sheets.</summary>
internal sealed class SubmissionDraft(InputFile file, FindingLog findings)
{
    private readonly FigureTable figures = new(findings);
    private readonly List<Accident> accidents = [];
    private readonly List<ReferenceValue> referenceValues = [];
    private readonly List<PassedOver> passedOver = [];
    private int recordText;

    public InputFile File => file;

    public IReadOnlyList<Accident> Accidents => accidents;

    /// <summary>Whether any sheet has known headings, even with nothing under them.</summary>
    public bool HasHeadings { get; set; }

    private bool IsEmpty => figures.Count == 0 && accidents.Count == 0 && referenceValues.Count == 0;

    public void AddFigure(Figure figure) => figures.Add(figure);

    public void AddAccident(Accident accident) =>
        AddWithinLimits(accidents, accident, "accidents", (accident.Place?.Length ?? 0) + (accident.Description?.Length ?? 0));

    public void AddReferenceValue(ReferenceValue value, Cell cell)
    {
        var earlier = referenceValues.Find(other => other.State == value.State && other.Indicator == value.Indicator
            && other.Kind == value.Kind && other.FirstAssessment == value.FirstAssessment);
        if (earlier is null)
        {
            AddWithinLimits(referenceValues, value, "reference values", value.Act.Length);
        }
        else if (earlier with { Origin = value.Origin } != value)
        {
            findings.Error(
                FindingCode.ConflictingValues,
                cell,
                $"row {earlier.Origin?.Row} has the same kind, state, indicator and first assessment, but says otherwise. " +
                "Keep the right one and remove the other.");
        }
    }

    /// <summary>Notes what could not be used. It rejects the file if nothing else could, and is otherwise a warning.</summary>
    /// <param name="isRoutine">Not even worth a warning, as a sheet of notes is not.</param>
    public void PassOver(string code, Place place, string why, bool isRoutine = false)
    {
        if (passedOver.Count <= FindingLog.Cap)
        {
            passedOver.Add(new PassedOver(code, place, why, isRoutine));
        }
    }

    public void Finish()
    {
        var telling = passedOver.FindAll(part => !part.IsRoutine);
        if (!IsEmpty || findings.HasErrors)
        {
            telling.ForEach(
                part => findings.Warning(FindingCode.NotRead, part.Place, $"{part.Why} This part of the file was left out."));
        }
        else if (telling.Count > 0 || (passedOver.Count > 0 && !HasHeadings))
        {
            (telling.Count > 0 ? telling : passedOver).ForEach(part => findings.Error(part.Code, part.Place, part.Why));
        }
        else
        {
            findings.Error(
                FindingCode.NoData,
                default(Place),
                "the file holds no figure and no accident for any state. Fill in the rows under the headings.");
        }
    }

    public Submission ToSubmission() =>
        new(file) { Figures = [.. figures.All], Accidents = accidents, ReferenceValues = referenceValues };

    private void AddWithinLimits<T>(List<T> records, T record, string what, int textLength)
    {
        records.Add(record);
        recordText += textLength;
        if (records.Count > Limits.Records)
        {
            throw Limits.Exceeded($"The file has more than {Phrase.Of(Limits.Records)} {what}");
        }

        if (recordText > Limits.RecordText)
        {
            throw Limits.Exceeded($"The file's {what} have more than {Phrase.Of(Limits.RecordText)} characters of text");
        }
    }

    private sealed record PassedOver(string Code, Place Place, string Why, bool IsRoutine);
}
