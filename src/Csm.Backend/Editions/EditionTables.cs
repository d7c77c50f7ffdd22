using Azure.Data.Tables;
using Csm.Backend.Storage;
using Csm.Method;
using Csm.Method.Assessments;

namespace Csm.Backend.Editions;

/// <summary>Editions in Table storage. The row in Editions is written after the results, and commits them.</summary>
internal sealed class EditionTables(Store store)
{
    public async Task WriteAsync(Edition edition, IEnumerable<ResultRow> results, CancellationToken cancellation)
    {
        var rows = results.Select(result =>
            new TableEntity(edition.Id, $"{result.State}-{result.Category}") { ["Outcome"] = result.Outcome.Id() }.WithJson(result));
        await store.Results.WriteAsync(rows, cancellation);
        await store.Editions.CommitAsync(new TableEntity($"{edition.Year}", edition.Id).WithJson(edition), cancellation);
    }

    /// <summary>The editions of one year or of all, the earliest first.</summary>
    public ValueTask<List<Edition>> ListAsync(int? year, CancellationToken cancellation) =>
        (year is null ? store.Editions.RowsAsync(null, cancellation) : store.Editions.RowsAsync($"PartitionKey eq {$"{year}"}", cancellation))
            .Select(row => row.Json<Edition>()).OrderBy(edition => (edition.Year, edition.Number)).ToListAsync(cancellation);

    public async Task<IReadOnlyList<ResultRow>> ResultsAsync(Edition edition, CancellationToken cancellation)
    {
        var results = await store.Results.RowsAsync($"PartitionKey eq {edition.Id}", cancellation)
            .Select(row => row.Json<ResultRow>()).ToListAsync(cancellation);
        return results.Count == edition.Results
            ? results
            : throw new StoreException(
                $"The Results table has {results.Count} of the {edition.Results} rows of edition {edition.Id}. Rebuild the tables from the journal.");
    }

    /// <summary>What the latest edition of each of some years found.</summary>
    public async Task<IReadOnlyList<IssuedAssessment>> IssuedAsync(int firstYear, int lastYear, CancellationToken cancellation)
    {
        var latest = (await ListAsync(null, cancellation))
            .Where(edition => edition.Year >= firstYear && edition.Year <= lastYear)
            .GroupBy(edition => edition.Year, (_, editions) => editions.Last());
        return await Task.WhenAll(latest.Select(async edition => new IssuedAssessment(
            edition.Year, edition.Number, [.. (await ResultsAsync(edition, cancellation)).Select(result => result.AsIssued())])));
    }
}
