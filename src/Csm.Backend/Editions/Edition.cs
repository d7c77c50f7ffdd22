namespace Csm.Backend.Editions;

/// <summary>One issue of a year's report. It never changes: a correction is the next edition.</summary>
/// <param name="Number">From 1.</param>
/// <param name="IsLate">The year's first edition came out after 31 March.</param>
/// <param name="Reason">Why it was issued by hand.</param>
/// <param name="Formats">The ids of its documents' formats.</param>
/// <param name="Results">How many results it has.</param>
internal sealed record Edition(
    int Year, int Number, DateTimeOffset IssuedAt, bool IsLate, string? Reason, double Confidence,
    IReadOnlyList<string> Formats, int Results)
{
    public string Id => $"{Year}-{Number:D3}";

    /// <summary>The name of a document in the reports container.</summary>
    public string BlobName(string format) => $"{Year}/{Number}/report-{Year}.{format}";

    /// <summary>The name that a document is handed out under.</summary>
    public string FileName(string format) => $"report-{Year}-edition-{Number}.{format}";
}
