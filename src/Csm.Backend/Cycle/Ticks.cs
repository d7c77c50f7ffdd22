using Azure.Data.Tables;
using Csm.Backend.Journaling;
using Csm.Backend.Storage;

namespace Csm.Backend.Cycle;

/// <summary>The daily timer fired for the first time. That day settles which years the service answers for.</summary>
internal sealed record FirstTickEntry(DateOnly Day) : JournalEntry
{
    public const string Partition = "first";

    public override EntryKey Key => new("first-tick", $"{Day:O}");

    public override Task ApplyAsync(Store store, CancellationToken cancellation) =>
        store.Ticks.CommitAsync(new TableEntity(Partition, Key.Id).WithJson(Day), cancellation);
}

/// <summary>The first daily tick, which is in the journal, and the last, which is only a sign of life.</summary>
internal sealed class Ticks(Store store, Journal journal)
{
    public const string Last = "last";

    /// <returns>The day of the first tick, which may be today.</returns>
    public async Task<DateOnly> BeginAsync(DateOnly today, CancellationToken cancellation)
    {
        if ((await TopOfAsync(FirstTickEntry.Partition, cancellation))?.Json<DateOnly>() is { } day && day <= today)
        {
            return day;
        }

        await journal.RecordAsync(new FirstTickEntry(today), cancellation);
        return today;
    }

    public Task FinishAsync(DateTimeOffset now, CancellationToken cancellation) =>
        store.Ticks.UpsertEntityAsync(new TableEntity(Last, Last).WithJson(now), TableUpdateMode.Replace, cancellation);

    /// <summary>When a tick last ran to its end. Null before one has.</summary>
    public async Task<DateTimeOffset?> LastAsync(CancellationToken cancellation) =>
        (await TopOfAsync(Last, cancellation))?.Json<DateTimeOffset>();

    private ValueTask<TableEntity?> TopOfAsync(string partition, CancellationToken cancellation) =>
        store.Ticks.RowsAsync($"PartitionKey eq {partition}", cancellation).FirstOrDefaultAsync(cancellation);
}
