using System.Globalization;
using Azure.Data.Tables;
using Csm.Backend.Journaling;
using Csm.Backend.Storage;

namespace Csm.Backend.Cycle;

/// <summary>The daily timer fired. A day has one entry, however often that happens.</summary>
internal sealed record TickEntry(DateTimeOffset At) : JournalEntry
{
    private const string Folder = "ticks";

    public override EntryKey Key => new(Folder, At.UtcDateTime.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));

    /// <summary>The first tick ever, or the latest. Null before there is one.</summary>
    public static async Task<DateTimeOffset?> FindAsync(Store store, TickOrder order, CancellationToken cancellation) =>
        (await store.Ticks.QueryAsync<TableEntity>(TableClient.CreateQueryFilter($"PartitionKey eq {order.ToString()}"), 1, null, cancellation)
            .FirstOrDefaultAsync(cancellation))?.GetDateTimeOffset(nameof(At));

    /// <summary>A table is read in one direction only, so each tick has a row for either.</summary>
    public override Task ApplyAsync(Store store, CancellationToken cancellation)
    {
        var day = DateOnly.FromDateTime(At.UtcDateTime).DayNumber;
        return Task.WhenAll(Write(TickOrder.Earliest, day), Write(TickOrder.Latest, DateOnly.MaxValue.DayNumber - day));

        Task Write(TickOrder order, int place) =>
            store.Ticks.CommitAsync(new TableEntity(order.ToString(), $"{place:D7}") { [nameof(At)] = At.ToUniversalTime() }, cancellation);
    }
}

internal enum TickOrder
{
    Earliest,
    Latest,
}
