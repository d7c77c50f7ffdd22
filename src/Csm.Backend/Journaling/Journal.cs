using Azure.Data.Tables;
using Azure.Storage.Blobs;
using Csm.Backend.Notices;
using Csm.Backend.Storage;

namespace Csm.Backend.Journaling;

/// <summary>The append-only record that everything else in the store follows from.</summary>
/// <remarks>
/// Every change takes three steps: its entry is created in the journal, it is applied, and it is marked as applied.
/// Whoever creates the entry decides its content. Anyone may finish it, so a crash between the steps loses nothing.
/// </remarks>
internal sealed class Journal(Store store, NoticeBoard board, TimeProvider clock)
{
    /// <summary>Records and applies an entry. If its key is taken, the entry that took it is finished instead.</summary>
    /// <returns>False if the key was taken.</returns>
    public async Task<bool> RecordAsync(JournalEntry entry, CancellationToken cancellation)
    {
        entry = entry with { At = clock.GetUtcNow() };
        if (await Blob(entry.Key).CreateAsync(StoredJson.Write(entry), cancellation))
        {
            await ApplyAsync(entry, cancellation);
            return true;
        }

        if (!await IsAppliedAsync(entry.Key, cancellation))
        {
            await ApplyAsync(await ReadAsync(entry.Key, cancellation), cancellation);
        }

        return false;
    }

    public async Task<bool> HasAsync(EntryKey key, CancellationToken cancellation) => await Blob(key).ExistsAsync(cancellation);

    public async Task<JournalEntry> ReadAsync(EntryKey key, CancellationToken cancellation) =>
        StoredJson.Read<JournalEntry>(await Blob(key).ReadAsync(cancellation));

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

    private async Task<bool> IsAppliedAsync(EntryKey key, CancellationToken cancellation) =>
        (await store.Applied.GetEntityIfExistsAsync<TableEntity>(key.Folder, key.Id, cancellationToken: cancellation)).HasValue;

    private BlobClient Blob(EntryKey key) => store.Journal.GetBlobClient(key.BlobName);

    private ValueTask<HashSet<EntryKey>> KeysAsync(CancellationToken cancellation) =>
        store.Journal.ListAsync(cancellation).Select(blob => EntryKey.OfBlob(blob.Name))
            .Where(key => key is not null).Select(key => key!.Value).ToHashSetAsync(cancellationToken: cancellation);

    private Task ApplyAsync(IEnumerable<EntryKey> keys, CancellationToken cancellation) =>
        Parallel.ForEachAsync(keys, cancellation, async (key, token) => await ApplyAsync(await ReadAsync(key, token), token));

    private async Task ApplyAsync(JournalEntry entry, CancellationToken cancellation)
    {
        await entry.ApplyAsync(store, cancellation);
        foreach (var notice in entry.Notices)
        {
            await board.PostAsync(notice, entry.At, cancellation);
        }

        await store.Applied.CommitAsync(new TableEntity(entry.Key.Folder, entry.Key.Id), cancellation);
    }
}
