using Azure.Data.Tables;
using Azure.Storage.Blobs;

namespace Csm.Backend.Storage;

/// <summary>The containers and tables of one storage account.</summary>
internal sealed class Store(BlobServiceClient blobs, TableServiceClient tables)
{
    public const string InboxName = "inbox";
    public const string AgencyName = "agency";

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

    /// <summary>The submissions that each edition was computed from.</summary>
    public TableClient EditionInputs { get; } = tables.GetTableClient("EditionInputs");

    public TableClient Notices { get; } = tables.GetTableClient("Notices");

    public TableClient Ticks { get; } = tables.GetTableClient("Ticks");

    /// <summary>A row for each journal entry that has been carried out in full.</summary>
    public TableClient Applied { get; } = tables.GetTableClient("Applied");

    public IReadOnlyList<BlobContainerClient> Containers => [Inbox, Agency, Outbox, Archive, Journal, Reports];

    public IReadOnlyList<TableClient> Tables => [Submissions, Figures, Editions, Results, EditionInputs, Notices, Ticks, Applied];

    public async Task<IReadOnlyList<TableClient>> MissingTablesAsync(CancellationToken cancellation) =>
    [
        .. Tables.ExceptBy(
            await tables.QueryAsync(cancellationToken: cancellation).Select(table => table.Name).ToListAsync(cancellation),
            table => table.Name),
    ];
}

/// <summary>The store cannot be used as it is, and trying again will not help.</summary>
internal sealed class StoreException(string message) : Exception(message)
{
    public static StoreException Damaged(string how) => new($"{how}. Run 'Csm.Local rebuild' on the store.");
}
