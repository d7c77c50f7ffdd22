using Csm.Backend.Journaling;
using Csm.Backend.Storage;

namespace Csm.Backend.Editions;

/// <summary>
/// An edition was issued. Its documents are kept whole, since rendering them again would not give the same bytes.
/// </summary>
/// <param name="Inputs">The ids of the submissions that were in force.</param>
internal sealed record EditionEntry(
    Edition Edition, IReadOnlyList<string> Inputs, IReadOnlyList<ResultRow> Results, IReadOnlyList<Document> Documents)
    : JournalEntry
{
    public const string Folder = "editions";

    public override EntryKey Key => new(Folder, Edition.Id);

    public override async Task ApplyAsync(Store store, CancellationToken cancellation)
    {
        foreach (var document in Documents)
        {
            await store.Reports.GetBlobClient(document.Name)
                .CreateAsync(BinaryData.FromBytes(document.Bytes, document.ContentType), cancellation);
        }

        await new EditionTables(store).WriteAsync(this, cancellation);
    }
}

/// <param name="Name">Its name in the reports container.</param>
internal sealed record Document(string Name, string ContentType, byte[] Bytes);
