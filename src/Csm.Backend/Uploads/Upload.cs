using System.Security.Cryptography;
using System.Text;
using Azure;
using Csm.Backend.Journaling;

namespace Csm.Backend.Uploads;

/// <summary>One version of one blob: its path and its ETag.</summary>
/// <param name="Path">With its container, as in <c>inbox/PL/2025.csv</c>.</param>
/// <param name="LastModified">To the second.</param>
/// <param name="ReadAt">It tells apart two versions of one path within a second.</param>
internal sealed record Upload(string Path, string ETag, DateTimeOffset LastModified, DateTimeOffset ReadAt, long Bytes)
{
    public const string Folder = "submissions";

    // A blob's name has 1,024 characters and 254 segments at most, and the receipt's has more of both than the upload's.
    private const int LongestName = 990;
    private const int DeepestName = 250;

    /// <summary>The order in which uploads correct one another, whatever order their triggers fired in.</summary>
    public static IComparer<Upload> Order { get; } = Comparer<Upload>.Create((left, right) =>
        left.LastModified != right.LastModified ? left.LastModified.CompareTo(right.LastModified)
        : left.Path != right.Path ? string.CompareOrdinal(left.Path, right.Path)
        : string.CompareOrdinal(left.Rank, right.Rank));

    public string Id { get; } = KeyOf(Path, new ETag(ETag), LastModified).Id;

    public UploadPlace Place => UploadPlace.Of(Path);

    /// <summary>The receipt's name in the outbox, less its extension.</summary>
    public string ReceiptName => Place is var (_, name) && name.Length <= LongestName && name.Count('/') < DeepestName
        ? $"{Place.Folder}/receipts/{name}"
        : $"{Place.Folder}/receipts/{Id}";

    /// <summary>Sorts the versions of one path, as text.</summary>
    public string Rank => FormattableString.Invariant($"{LastModified.UtcDateTime:yyyyMMddHHmmss}-{ReadAt.UtcTicks:D19}-{Id}");

    /// <summary>A download quotes its ETag, and a listing does not.</summary>
    public static string Unquoted(ETag etag) => etag.ToString().Trim('"');

    public static EntryKey KeyOf(string path, ETag etag, DateTimeOffset lastModified)
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{path}\n{Unquoted(etag)}")));
        return new EntryKey(Folder, FormattableString.Invariant($"{lastModified.UtcDateTime:yyyyMMdd-HHmmss}-{hash[..20]}"));
    }
}
