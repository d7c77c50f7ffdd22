using System.Text.Json.Serialization;
using Csm.Backend.Cycle;
using Csm.Backend.Editions;
using Csm.Backend.Notices;
using Csm.Backend.Storage;
using Csm.Backend.Uploads;

namespace Csm.Backend.Journaling;

/// <summary>
/// Something that happened, with all that is needed to bring the tables and the other containers in line with it.
/// </summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(SubmissionEntry), "submission")]
[JsonDerivedType(typeof(WithdrawalEntry), "withdrawal")]
[JsonDerivedType(typeof(EditionEntry), "edition")]
[JsonDerivedType(typeof(NoticeEntry), "notice")]
[JsonDerivedType(typeof(DeliveryEntry), "delivery")]
[JsonDerivedType(typeof(FirstTickEntry), "first-tick")]
internal abstract record JournalEntry
{
    /// <summary>It follows from what happened, so that the same thing cannot be recorded twice.</summary>
    public abstract EntryKey Key { get; }

    /// <summary>When it was recorded, which the journal fills in.</summary>
    public DateTimeOffset At { get; init; }

    /// <summary>Who must be told. They are part of the entry, so nothing can happen without them or they without it.</summary>
    public IReadOnlyList<Notice> Notices { get; init; } = [];

    /// <summary>Must reach the same end if it is repeated, broken off, run twice at once or run out of order.</summary>
    public abstract Task ApplyAsync(Store store, CancellationToken cancellation);
}

/// <summary>The entry is the blob <c>journal/{Folder}/{Id}.json</c>. Both parts are fit to be table keys.</summary>
internal readonly record struct EntryKey(string Folder, string Id)
{
    private const string Extension = ".json";

    public string BlobName => $"{Folder}/{Id}{Extension}";

    public static EntryKey? OfBlob(string name) =>
        name.Split('/') is [var folder, var file] && file.EndsWith(Extension, StringComparison.Ordinal)
            ? new EntryKey(folder, file[..^Extension.Length])
            : null;
}
