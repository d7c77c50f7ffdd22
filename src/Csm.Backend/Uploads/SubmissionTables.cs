using Azure.Data.Tables;
using Csm.Backend.Storage;
using Csm.Intake.Receipts;
using Csm.Method;

namespace Csm.Backend.Uploads;

/// <summary>An upload as the audit trail lists it.</summary>
/// <param name="Parts">How many rows of the Figures table hold what it says.</param>
internal sealed record SubmissionRow(Upload Upload, string Sha256, ReceiptStatus Status, int Parts);

/// <summary>Submissions in Table storage.</summary>
/// <remarks>
/// What a file says goes into Figures: a row for each state and year, and further rows for its accidents, reference
/// values and warnings. Its row in Submissions is written after those, and no reader counts them until it is there.
/// </remarks>
internal sealed class SubmissionTables(Store store)
{
    private const string SubmissionId = "Submission";
    private const int ItemsInRow = 25;

    public async Task WriteAsync(SubmissionEntry entry, CancellationToken cancellation)
    {
        var (upload, receipt) = (entry.Upload, entry.Receipt);
        TableEntity[] parts = entry.Content is null ? [] : [.. Split(entry.Content, upload)];
        await store.Figures.WriteAsync(parts, cancellation);
        var row = new TableEntity(upload.Place.Folder, upload.Id) { ["Path"] = upload.Path, ["Status"] = receipt.Status.Id() };
        await store.Submissions.CommitAsync(row.WithJson(new SubmissionRow(upload, receipt.Sha256, receipt.Status, parts.Length)), cancellation);
    }

    /// <summary>Every upload that was read, the earliest first.</summary>
    public ValueTask<List<SubmissionRow>> ListAsync(CancellationToken cancellation) =>
        store.Submissions.RowsAsync(null, cancellation).Select(row => row.Json<SubmissionRow>())
            .OrderBy(row => row.Upload, Upload.Order).ToListAsync(cancellation);

    /// <summary>Everything that is in force.</summary>
    public async Task<Evidence> EvidenceAsync(CancellationToken cancellation)
    {
        var committed = await ListAsync(cancellation);
        var parts = await store.Figures.RowsAsync(null, cancellation)
            .ToLookupAsync(row => row.GetString(SubmissionId), row => row.Json<Submission>(), cancellationToken: cancellation);
        return Evidence.Of(committed.Where(row => row.Parts > 0).Select(row => Join(row, [.. parts[row.Upload.Id]])));
    }

    private static IEnumerable<TableEntity> Split(Submission whole, Upload upload)
    {
        var (id, empty) = (upload.Id, new Submission(whole.File));
        var figures = whole.Figures.GroupBy(figure => (figure.State, figure.Year))
            .Select(year => Part(year.Key.State.Code, $"{year.Key.Year}-{id}", empty with { Figures = [.. year] }));
        IEnumerable<Submission> others =
        [
            .. whole.Accidents.Chunk(ItemsInRow).Select(accidents => empty with { Accidents = accidents }),
            .. whole.ReferenceValues.Chunk(ItemsInRow).Select(values => empty with { ReferenceValues = values }),
            .. whole.Warnings.Chunk(ItemsInRow).Select(warnings => empty with { Warnings = warnings }),
        ];
        return figures.Concat(others.Select((part, index) => Part(upload.Place.Folder, $"more-{id}-{index:D6}", part)));

        TableEntity Part(string partition, string key, Submission part) => new TableEntity(partition, key) { [SubmissionId] = id }.WithJson(part);
    }

    private static Submission Join(SubmissionRow row, Submission[] parts) => parts.Length == row.Parts
        ? new Submission(parts[0].File)
        {
            Figures = [.. parts.SelectMany(part => part.Figures)],
            Accidents = [.. parts.SelectMany(part => part.Accidents)],
            ReferenceValues = [.. parts.SelectMany(part => part.ReferenceValues)],
            Warnings = [.. parts.SelectMany(part => part.Warnings)],
        }
        : throw new StoreException(
            $"The Figures table has {parts.Length} of the {row.Parts} rows of {row.Upload.Path}. Rebuild the tables from the journal.");
}
