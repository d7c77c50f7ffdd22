using Azure.Data.Tables;
using Csm.Backend.Storage;

namespace Csm.Backend.Journaling;

/// <summary>The append-only record that everything else in the store follows from.</summary>
/// <remarks>
/// Every change takes three steps: its entry is created in the journal, it is applied, and it is marked as applied.
/// Whoever creates the entry decides its content. Anyone may finish it, so a crash between the steps loses nothing.
/// </remarks>
internal sealed class Journal(Store store)
{
    /// <summary>Records and applies an entry. If its key is taken, the entry that took it is finished instead.</summary>
    /// <returns>The entry that is on record.</returns>
    public async Task<T> RecordAsync<T>(T entry, CancellationToken cancellation) where T : JournalEntry
    {
        var blob = store.Journal.GetBlobClient(entry.Key.BlobName);
        var recorded = await blob.CreateAsync(StoredJson.Write<JournalEntry>(entry), cancellation)
            ? entry
            : (T)await ReadAsync(entry.Key, cancellation);
        await ApplyAsync(recorded, cancellation);
        return recorded;
    }

    public async Task<bool> IsAppliedAsync(EntryKey key, CancellationToken cancellation) =>
        (await store.Applied.GetEntityIfExistsAsync<TableEntity>(key.Folder, key.Id, cancellationToken: cancellation)).HasValue;

    public async Task<JournalEntry> ReadAsync(EntryKey key, CancellationToken cancellation) =>
        StoredJson.Read<JournalEntry>((await store.Journal.GetBlobClient(key.BlobName).DownloadContentAsync(cancellation)).Value.Content);

    /// <summary>Finishes the entries that were broken off.</summary>
    /// <returns>The keys of all entries.</returns>
    public async Task<IReadOnlySet<EntryKey>> CatchUpAsync(CancellationToken cancellation)
    {
        var keys = await KeysAsync(cancellation);
        var applied = await store.Applied.RowsAsync(null, cancellation)
            .Select(row => new EntryKey(row.PartitionKey, row.RowKey)).ToHashSetAsync(cancellationToken: cancellation);
        await ApplyAsync(keys.Except(applied), cancellation);
        return keys;
    }

    /// <summary>Applies every entry again, which fills tables that were lost.</summary>
    /// <returns>How many entries there are.</returns>
    public async Task<int> ReplayAsync(CancellationToken cancellation)
    {
        var keys = await KeysAsync(cancellation);
        await ApplyAsync(keys, cancellation);
        return keys.Count;
    }

    private ValueTask<HashSet<EntryKey>> KeysAsync(CancellationToken cancellation) =>
        store.Journal.ListAsync(cancellation).Select(blob => EntryKey.OfBlob(blob.Name))
            .Where(key => key is not null).Select(key => key!.Value).ToHashSetAsync(cancellationToken: cancellation);

    private Task ApplyAsync(IEnumerable<EntryKey> keys, CancellationToken cancellation) =>
        Parallel.ForEachAsync(keys, cancellation, async (key, token) => await ApplyAsync(await ReadAsync(key, token), token));

    private async Task ApplyAsync(JournalEntry entry, CancellationToken cancellation)
    {
        await entry.ApplyAsync(store, cancellation);
        await store.Applied.CommitAsync(new TableEntity(entry.Key.Folder, entry.Key.Id), cancellation);
    }
}
