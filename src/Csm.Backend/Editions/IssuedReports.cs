using Csm.Backend.Storage;
using Csm.Reports;

namespace Csm.Backend.Editions;

/// <summary>Hands out issued documents, byte for byte.</summary>
internal sealed class IssuedReports(Store store, EditionTables editions)
{
    /// <summary>An issued document never changes, and nearly every request is for the same one.</summary>
    private Document? lastFetched;

    /// <param name="number">Null for the latest edition.</param>
    /// <exception cref="RefusalException">No such document has been issued.</exception>
    public async Task<(Edition Edition, byte[] Bytes)> FetchAsync(
        int year, int? number, ReportFormat format, CancellationToken cancellation)
    {
        var issued = await editions.ListAsync(year, cancellation);
        var edition = issued.FindLast(edition => number is null || edition.Number == number)
            ?? throw new RefusalException(Refusal.NotFound, issued.Count == 0
                ? $"No report has been issued for {year}. Its draft is at /api/reports/{year}/draft."
                : $"The report for {year} has no edition {number}. The latest is {issued[^1].Number}.");
        if (!edition.Formats.Contains(format.Id))
        {
            throw new RefusalException(
                Refusal.NotFound, $"That edition was issued as {string.Join(", ", edition.Formats)} only.");
        }

        var (name, document) = (edition.BlobName(format.Id), lastFetched);
        if (document?.Name != name)
        {
            var content = await store.Reports.GetBlobClient(name).ReadAsync(cancellation);
            lastFetched = document = new Document(name, format.ContentType, content.ToArray());
        }

        return (edition, document.Bytes);
    }
}
