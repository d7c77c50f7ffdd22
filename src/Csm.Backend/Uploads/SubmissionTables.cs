using Azure.Data.Tables;
using Csm.Backend.Notices;
using Csm.Backend.Storage;
using Csm.Method;
using Csm.Method.Figures;

namespace Csm.Backend.Uploads;

/// <summary>Submissions in Table storage.</summary>
/// <remarks>
/// What a file says goes into Figures: a row for each state and year, and further rows for its accidents, reference
/// values and warnings. Its row in Submissions is written after those, and no reader counts them until it is there.
/// </remarks>
internal sealed class SubmissionTables(Store store)
{
    private const string SubmissionId = "Submission";
    private const string Withdraws = "Withdraws";
    private const int ItemsInRow = 25;

    /// <summary>A row holds 1 MiB, at two bytes a character. No single figure, accident or warning comes near this.</summary>
    private const int LongestJson = 200_000;

    /// <summary>How far the checks of a new file look to either side of its years.</summary>
    private const int NeighbouringYears = 2;

    public async Task WriteAsync(SubmissionEntry entry, CancellationToken cancellation)
    {
        var (upload, receipt) = (entry.Upload, entry.Receipt);
        TableEntity[] parts = entry.Content is null ? [] : [.. Split(entry.Content, upload)];
        await store.Figures.WriteAsync(parts, cancellation);
        var row = new TableEntity(upload.Place.Folder, upload.Id) { ["Status"] = receipt.Status.Id() }
            .WithJson(new SubmissionRow(upload, receipt.Sha256, receipt.Status, parts.Length, entry.Filing));
        await store.Submissions.CommitAsync(row, cancellation);
    }

    public Task WriteAsync(WithdrawalEntry entry, CancellationToken cancellation) => store.Submissions.CommitAsync(
        new TableEntity(entry.Upload.Place.Folder, $"{entry.Upload.Id}-withdrawn") { [Withdraws] = entry.Upload.Id }
            .WithJson(new Withdrawal(entry.At, entry.Reason)),
        cancellation);

    /// <summary>Every upload that was read, the earliest first.</summary>
    public Task<List<SubmissionRow>> ListAsync(CancellationToken cancellation) => ListAsync(null, cancellation);

    /// <summary>What those submissions say, by their ids. Rows that another instance is still writing are left out.</summary>
    public async Task<IReadOnlyDictionary<string, Submission>> ContentsAsync(
        IEnumerable<SubmissionRow> committed, CancellationToken cancellation)
    {
        var wanted = committed.Where(row => row.Parts > 0).ToDictionary(row => row.Upload.Id);
        var parts = wanted.Count == 0 ? null : await PartsAsync(null, wanted.ContainsKey, cancellation);
        return wanted.ToDictionary(row => row.Key, row => Join(row.Value, [.. parts![row.Key]]));
    }

    /// <summary>The figures that were in force before an upload, for its states and in or near its years.</summary>
    public async Task<Evidence> BeforeAsync(Upload upload, IReadOnlyList<Figure> figures, CancellationToken cancellation)
    {
        if (figures.Count == 0)
        {
            return Evidence.Of();
        }

        // A row's key starts with its year. One state's figures can only have come from its authority or the Agency.
        var from = $"{figures.Min(figure => figure.Year) - NeighbouringYears}";
        var to = $"{figures.Max(figure => figure.Year) + NeighbouringYears + 1}";
        var state = figures.All(figure => figure.State == figures[0].State) ? figures[0].State.Code : null;
        var parts = await (state is null
            ? PartsAsync($"RowKey ge {from} and RowKey lt {to}", _ => true, cancellation)
            : PartsAsync($"PartitionKey eq {state} and RowKey ge {from} and RowKey lt {to}", _ => true, cancellation));
        var rows = parts.Count == 0 ? []
            : state is null ? await ListAsync(cancellation)
            : await ListAsync($"PartitionKey eq {state} or PartitionKey eq {Addressee.Agency}", cancellation);
        return Evidence.Of(
            from row in rows
            where row.IsInForce && Upload.Order.Compare(row.Upload, upload) < 0 && parts.Contains(row.Upload.Id)
            select Concatenate([.. parts[row.Upload.Id]]));
    }

    private static IEnumerable<TableEntity> Split(Submission whole, Upload upload)
    {
        var (id, empty) = (upload.Id, new Submission(whole.File));
        var figures = whole.Figures.GroupBy(figure => (figure.State, figure.Year))
            .SelectMany(year => Fit([.. year], (Figure[] some) => empty with { Figures = some })
                .Select((part, index) => Part(year.Key.State.Code, $"{year.Key.Year}-{id}-{index:D2}", part)));
        IEnumerable<BinaryData> others =
        [
            .. whole.Accidents.Chunk(ItemsInRow).SelectMany(all => Fit(all, some => empty with { Accidents = some })),
            .. whole.ReferenceValues.Chunk(ItemsInRow).SelectMany(all => Fit(all, some => empty with { ReferenceValues = some })),
            .. whole.Warnings.Chunk(ItemsInRow).SelectMany(all => Fit(all, some => empty with { Warnings = some })),
        ];
        return figures.Concat(others.Select((part, index) => Part(upload.Place.Folder, $"more-{id}-{index:D6}", part)));

        TableEntity Part(string partition, string key, BinaryData part) =>
            new TableEntity(partition, key) { [SubmissionId] = id }.WithWrittenJson(part);
    }

    /// <summary>One part with all the items or, if their texts are very long, as many parts as it takes.</summary>
    private static IEnumerable<BinaryData> Fit<T>(T[] items, Func<T[], Submission> partOf)
    {
        var json = StoredJson.Write(partOf(items));
        return json.Length <= LongestJson || items.Length == 1
            ? [json]
            : items.Chunk((items.Length + 1) / 2).SelectMany(half => Fit(half, partOf));
    }

    private static Submission Join(SubmissionRow row, Submission[] parts) => parts.Length == row.Parts
        ? Concatenate(parts)
        : throw StoreException.Damaged($"The Figures table has {parts.Length} of the {row.Parts} rows of {row.Upload.Path}");

    private static Submission Concatenate(Submission[] parts) => new(parts[0].File)
    {
        Figures = [.. parts.SelectMany(part => part.Figures)],
        Accidents = [.. parts.SelectMany(part => part.Accidents)],
        ReferenceValues = [.. parts.SelectMany(part => part.ReferenceValues)],
        Warnings = [.. parts.SelectMany(part => part.Warnings)],
    };

    private ValueTask<ILookup<string, Submission>> PartsAsync(
        FormattableString? filter, Func<string, bool> isWanted, CancellationToken cancellation) =>
        store.Figures.RowsAsync(filter, cancellation).Where(row => isWanted(row.GetString(SubmissionId)))
            .ToLookupAsync(row => row.GetString(SubmissionId), row => row.Json<Submission>(), cancellationToken: cancellation);

    private async Task<List<SubmissionRow>> ListAsync(FormattableString? filter, CancellationToken cancellation)
    {
        var rows = await store.Submissions.RowsAsync(filter, cancellation)
            .ToLookupAsync(row => row.ContainsKey(Withdraws), cancellationToken: cancellation);
        var withdrawals = rows[true].ToDictionary(row => row.GetString(Withdraws), row => row.Json<Withdrawal>());
        return
        [
            .. rows[false]
                .Select(row => row.Json<SubmissionRow>() with { Withdrawal = withdrawals.GetValueOrDefault(row.RowKey) })
                .OrderBy(row => row.Upload, Upload.Order),
        ];
    }
}
