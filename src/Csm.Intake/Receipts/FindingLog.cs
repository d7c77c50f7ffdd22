using Csm.Intake.Sheets;

namespace Csm.Intake.Receipts;

/// <summary>Collects a file's findings, so that its sender learns of them all at once.</summary>
internal sealed class FindingLog
{
    public const int Cap = 1000;

    private readonly List<Finding> findings = [];
    private int leftOut;

    public bool HasErrors { get; private set; }

    public void Error(string code, Cell cell, string message) => Add(At(cell, Severity.Error, code, message));

    public void Warning(string code, Cell cell, string message) => Add(At(cell, Severity.Warning, code, message));

    public void Error(string code, Place place, string message) => Add(At(place, Severity.Error, code, message));

    public void Add(Finding finding)
    {
        // The first error is listed even past the cap: a rejection always shows a reason.
        var isFirstError = finding.Severity == Severity.Error && !HasErrors;
        HasErrors |= isFirstError;
        if (findings.Count < Cap || isFirstError)
        {
            findings.Add(finding);
        }
        else
        {
            leftOut++;
        }
    }

    public IReadOnlyList<Finding> ToList() => leftOut == 0 ? [.. findings] :
    [
        .. findings,
        new Finding(
            Severity.Warning,
            FindingCode.TooManyFindings,
            $"A receipt lists {Cap} findings, and this file has {leftOut} more. Mend these and send it again to see the rest."),
    ];

    private static Finding At(Cell cell, Severity severity, string code, string message) =>
        At(cell.Place, severity, code, message) with { Value = cell.IsEmpty ? null : Excerpt.Of(cell.Text) };

    private static Finding At(Place place, Severity severity, string code, string message)
    {
        var column = place.Column is null ? null : Excerpt.Of(place.Column);
        var row = place.Sheet is null ? $"Row {place.Row}" : $"Sheet {Excerpt.Of(place.Sheet)}, row {place.Row}";
        return new Finding(severity, code, column is null ? $"{row}: {message}" : $"{row}, {column}: {message}")
        {
            Sheet = place.Sheet,
            Row = place.Row,
            Column = column,
        };
    }
}
