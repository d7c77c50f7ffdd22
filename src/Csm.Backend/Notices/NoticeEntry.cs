using Csm.Backend.Journaling;
using Csm.Backend.Storage;

namespace Csm.Backend.Notices;

/// <summary>Notices that go with no other change.</summary>
internal sealed record NoticeEntry(string Id) : JournalEntry
{
    public override EntryKey Key => new("notices", Id);

    public static NoticeEntry Of(Notice notice) => new($"{notice.To}-{notice.Id}") { Notices = [notice] };

    public override Task ApplyAsync(Store store, CancellationToken cancellation) => Task.CompletedTask;
}
