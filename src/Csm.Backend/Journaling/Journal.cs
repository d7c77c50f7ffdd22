using System.Collections.Concurrent;
using Azure.Data.Tables;
using Azure.Storage.Blobs;
using Csm.Backend.Notices;
using Csm.Backend.Storage;
using Microsoft.Extensions.Logging;

namespace Csm.Backend.Journaling;

/// <summary>The append-only record that everything else in the store follows from.</summary>
/// <remarks>
/// Every change takes three steps: its entry is created in the journal, it is applied, and it is marked as applied.
/// Whoever creates the entry decides its content. Anyone may finish it, so a crash between the steps loses nothing.
/// </remarks>
internal sealed partial class Journal(Store store, NoticeBoard board, TimeProvider clock, ILogger<Journal> logger)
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
    public async Task<JournalPass> CatchUpAsync(CancellationToken cancellation)
    {
        var keys = await KeysAsync(cancellation);
        return new JournalPass(keys, await ApplyAsync(keys.Except(await AppliedAsync(cancellation)), cancellation));
    }

    /// <summary>Applies every entry again, which fills tables that were lost.</summary>
    public async Task<JournalPass> ReplayAsync(CancellationToken cancellation)
    {
        var keys = await KeysAsync(cancellation);
        return new JournalPass(keys, await ApplyAsync(keys, cancellation));
    }

    public ValueTask<HashSet<EntryKey>> AppliedAsync(CancellationToken cancellation) =>
        store.Applied.RowsAsync(null, cancellation)
            .Select(row => new EntryKey(row.PartitionKey, row.RowKey)).ToHashSetAsync(cancellationToken: cancellation);

    private async Task<bool> IsAppliedAsync(EntryKey key, CancellationToken cancellation) =>
        (await store.Applied.GetEntityIfExistsAsync<TableEntity>(key.Folder, key.Id, cancellationToken: cancellation)).HasValue;

    private BlobClient Blob(EntryKey key) => store.Journal.GetBlobClient(key.BlobName);

    private ValueTask<HashSet<EntryKey>> KeysAsync(CancellationToken cancellation) =>
        store.Journal.ListAsync(cancellation).Select(blob => EntryKey.OfBlob(blob.Name))
            .Where(key => key is not null).Select(key => key!.Value).ToHashSetAsync(cancellationToken: cancellation);

    /// <returns>Those that failed. One of them does not hold up the rest.</returns>
    private async Task<IReadOnlyCollection<EntryKey>> ApplyAsync(IEnumerable<EntryKey> keys, CancellationToken cancellation)
    {
        var failed = new ConcurrentQueue<EntryKey>();
        await Parallel.ForEachAsync(keys, cancellation, async (key, token) =>
        {
            try
            {
                await ApplyAsync(await ReadAsync(key, token), token);
            }
            catch (Exception fault) when (!token.IsCancellationRequested)
            {
                LogNotApplied(fault, key.BlobName);
                failed.Enqueue(key);
            }
        });
        return failed;
    }

    private async Task ApplyAsync(JournalEntry entry, CancellationToken cancellation)
    {
        await entry.ApplyAsync(store, cancellation);
        foreach (var notice in entry.Notices)
        {
            await board.PostAsync(notice, entry.At, cancellation);
        }

        await store.Applied.CommitAsync(new TableEntity(entry.Key.Folder, entry.Key.Id), cancellation);
    }

    [LoggerMessage(LogLevel.Error, "journal/{Entry} could not be applied")]
    private partial void LogNotApplied(Exception fault, string entry);
}

/// <param name="All">Every entry of the journal.</param>
/// <param name="Failed">Those that could not be applied this time.</param>
internal sealed record JournalPass(IReadOnlySet<EntryKey> All, IReadOnlyCollection<EntryKey> Failed);
