namespace Csm.Backend.Storage;

/// <summary>The version of what is stored, which <c>journal/format.json</c> gives.</summary>
internal static class StoreFormat
{
    public const int Version = 1;

    private const string MarkerName = "format.json";

    /// <summary>Makes an empty account into a store, or checks that one which is in use can be used.</summary>
    /// <exception cref="StoreException">It cannot. Nothing has been touched.</exception>
    public static async Task OpenAsync(Store store, CancellationToken cancellation)
    {
        // Tables are looked at second: the marker is written last, so a store that has one once had every table.
        if (!await ExistsAsync(store, cancellation))
        {
            await CreateMissingAsync(store, cancellation);
            await store.Journal.GetBlobClient(MarkerName).CreateAsync(StoredJson.Write(new Marker(Version)), cancellation);
        }
        else if (await store.MissingTablesAsync(cancellation) is [_, ..] lost)
        {
            throw StoreException.Damaged($"Tables have been lost: {string.Join(", ", lost.Select(table => table.Name))}");
        }
    }

    /// <exception cref="StoreException">A later release wrote it.</exception>
    public static async Task<bool> ExistsAsync(Store store, CancellationToken cancellation)
    {
        if (await store.Journal.GetBlobClient(MarkerName).ReadIfAnyAsync(cancellation) is not { } json)
        {
            return false;
        }

        var stored = StoredJson.Read<Marker>(json).Version;
        return stored <= Version
            ? true
            : throw new StoreException(
                $"The store has format {stored}, and this release knows formats up to {Version}. Use a newer release.");
    }

    public static Task CreateMissingAsync(Store store, CancellationToken cancellation) => Task.WhenAll(
    [
        .. store.Containers.Select(container => (Task)container.CreateIfNotExistsAsync(cancellationToken: cancellation)),
        .. store.Tables.Select(table => table.CreateIfNotExistsAsync(cancellation)),
    ]);

    private sealed record Marker(int Version);
}
