using Azure.Data.Tables;
using Azure.Storage.Blobs;

namespace Csm.Backend.Storage;

/// <summary>The containers and tables of one storage account.</summary>
internal sealed class Store(BlobServiceClient blobs, TableServiceClient tables)
{
    public const string InboxName = "inbox";
    public const string AgencyName = "agency";

    /// <summary>The version of the stored format that this release reads and writes.</summary>
    public const int Format = 1;

    public const string FormatBlob = "format.json";

    public BlobContainerClient Inbox { get; } = blobs.GetBlobContainerClient(InboxName);

    public BlobContainerClient Agency { get; } = blobs.GetBlobContainerClient(AgencyName);

    public BlobContainerClient Outbox { get; } = blobs.GetBlobContainerClient("outbox");

    public BlobContainerClient Archive { get; } = blobs.GetBlobContainerClient("archive");

    public BlobContainerClient Journal { get; } = blobs.GetBlobContainerClient("journal");

    public BlobContainerClient Reports { get; } = blobs.GetBlobContainerClient("reports");

    public TableClient Submissions { get; } = tables.GetTableClient("Submissions");

    public TableClient Figures { get; } = tables.GetTableClient("Figures");

    public TableClient Editions { get; } = tables.GetTableClient("Editions");

    public TableClient Results { get; } = tables.GetTableClient("Results");

    public TableClient Ticks { get; } = tables.GetTableClient("Ticks");

    /// <summary>A row for each journal entry that has been carried out in full.</summary>
    public TableClient Applied { get; } = tables.GetTableClient("Applied");

    public IReadOnlyList<BlobContainerClient> Containers => [Inbox, Agency, Outbox, Archive, Journal, Reports];

    public IReadOnlyList<TableClient> Tables => [Submissions, Figures, Editions, Results, Ticks, Applied];

    /// <summary>Checks the format, and then creates whatever is not there yet.</summary>
    /// <exception cref="StoreException">A later release wrote the store. Nothing has been touched.</exception>
    public async Task OpenAsync(CancellationToken cancellation)
    {
        var marker = Journal.GetBlobClient(FormatBlob);
        var stored = await marker.ReadIfAnyAsync(cancellation) is { } json ? StoredJson.Read<FormatMarker>(json) : null;
        if (stored?.Version > Format)
        {
            throw new StoreException(
                $"The store has format {stored.Version}, and this release knows formats up to {Format}. Use a newer release.");
        }

        await Task.WhenAll(
        [
            .. Containers.Select(container => (Task)container.CreateIfNotExistsAsync(cancellationToken: cancellation)),
            .. Tables.Select(table => table.CreateIfNotExistsAsync(cancellation)),
        ]);
        if (stored is null)
        {
            await marker.CreateAsync(StoredJson.Write(new FormatMarker(Format)), cancellation);
        }
    }

    private sealed record FormatMarker(int Version);
}

/// <summary>The store cannot be used as it is, and trying again will not help.</summary>
internal sealed class StoreException(string message) : Exception(message);
