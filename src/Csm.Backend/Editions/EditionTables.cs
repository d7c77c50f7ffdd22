using Azure.Data.Tables;
using Csm.Backend.Storage;
using Csm.Method;

namespace Csm.Backend.Editions;

/// <summary>Editions in Table storage. The row in Editions is written after the results, and commits them.</summary>
internal sealed class EditionTables(Store store)
{
    private const int InputsInRow = 500;

    public async Task WriteAsync(EditionEntry entry, CancellationToken cancellation)
    {
        var edition = entry.Edition;
        await store.EditionInputs.WriteAsync(
            entry.Inputs.Chunk(InputsInRow).Select((ids, index) => new TableEntity(edition.Id, $"{index:D4}").WithJson(ids)),
            cancellation);
        var rows = entry.Results.Select(result =>
            new TableEntity(edition.Id, $"{result.State}-{result.Category}") { ["Outcome"] = result.Outcome.Id() }
                .WithJson(result));
        await store.Results.WriteAsync(rows, cancellation);
        await store.Editions.CommitAsync(new TableEntity($"{edition.Year}", edition.Id).WithJson(edition), cancellation);
    }

    /// <summary>The editions of one year or of all, the earliest first.</summary>
    public ValueTask<List<Edition>> ListAsync(int? year, CancellationToken cancellation) =>
        store.Editions.RowsAsync(year is null ? null : (FormattableString)$"PartitionKey eq {$"{year}"}", cancellation)
            .Select(row => row.Json<Edition>()).OrderBy(edition => (edition.Year, edition.Number)).ToListAsync(cancellation);

    public async Task<IReadOnlyList<ResultRow>> ResultsAsync(Edition edition, CancellationToken cancellation)
    {
        var results = await store.Results.RowsAsync($"PartitionKey eq {edition.Id}", cancellation)
            .Select(row => row.Json<ResultRow>()).ToListAsync(cancellation);
        return results.Count == edition.Results
            ? results
            : throw StoreException.Damaged(
                $"The Results table has {results.Count} of the {edition.Results} rows of edition {edition.Id}");
    }

    /// <summary>The ids of the submissions that were in force when it was issued.</summary>
    public async Task<IReadOnlySet<string>> InputsAsync(Edition edition, CancellationToken cancellation) =>
        await store.EditionInputs.RowsAsync($"PartitionKey eq {edition.Id}", cancellation)
            .SelectMany(row => row.Json<string[]>()).ToHashSetAsync(cancellationToken: cancellation);
}
