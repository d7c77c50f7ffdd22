using Csm.Backend.Editions;
using Csm.Backend.Journaling;
using Csm.Backend.Settings;
using Csm.Backend.Storage;
using Csm.Backend.Uploads;

namespace Csm.Backend.Cycle;

/// <summary>The daily tick. It works out what is due from the date and the store, so a missed day is made up by the next.</summary>
internal sealed class YearlyCycle(
    Store store, Journal journal, Sweep sweep, Drafts drafts, EditionTables editions, Publisher publisher, CsmSettings settings,
    TimeProvider clock)
{
    public async Task TickAsync(CancellationToken cancellation)
    {
        await journal.RecordAsync(new TickEntry(clock.GetUtcNow()), cancellation);
        var unread = await sweep.RunAsync(cancellation);
        var firstTick = await TickEntry.FindAsync(store, TickOrder.Earliest, cancellation);
        var issued = (await editions.ListAsync(null, cancellation)).Select(edition => edition.Year);
        foreach (var year in settings.Calendar.YearsDue(DateOnly.FromDateTime(firstTick!.Value.UtcDateTime), clock.Today()).Except(issued))
        {
            var draft = await drafts.ReportAsync(year, cancellation);
            if (unread.Count == 0 && settings.Quorum.IsMet(draft.Assessment))
            {
                await publisher.IssueAsync(draft, 1, reason: null, cancellation);
            }
        }
    }
}
