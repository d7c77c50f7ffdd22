using System.IO.Compression;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using Azure.Data.Tables;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Csm.Backend.Storage;

namespace Csm.Backend.Tests.Storage;

/// <summary>All that the service wrote to a store, as one file of Brotli-compressed JSON.</summary>
/// <remarks>The senders' containers are left out: a copy of a blob has a new ETag, and would be a new upload.</remarks>
internal sealed record SavedStore(List<SavedStore.Blob> Blobs, Dictionary<string, List<SavedStore.Row>> Tables)
{
    private static readonly JsonSerializerOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static async Task<byte[]> SaveAsync(Store store)
    {
        var saved = new SavedStore([], []);
        foreach (var container in store.Containers.Except([store.Inbox, store.Agency]))
        {
            await foreach (var item in container.ListAsync(Token))
            {
                var blob = (await container.GetBlobClient(item.Name).DownloadContentAsync(Token)).Value;
                var isText = item.Name.EndsWith(".json", StringComparison.Ordinal)
                    || item.Name.EndsWith(".txt", StringComparison.Ordinal);
                saved.Blobs.Add(new Blob(
                    container.Name, item.Name, blob.Details.ContentType, blob.Details.Metadata,
                    isText ? blob.Content.ToString() : null, isText ? null : blob.Content.ToArray()));
            }
        }

        foreach (var table in store.Tables)
        {
            saved.Tables[table.Name] = await table.RowsAsync(null, Token)
                .Select(row => new Row(Of<string>(row), Of<DateTimeOffset>(row))).ToListAsync(Token);
        }

        using var file = new MemoryStream();
        using (var brotli = new BrotliStream(file, CompressionLevel.Optimal))
        {
            JsonSerializer.Serialize(brotli, saved, Options);
        }

        return file.ToArray();

        static Dictionary<string, T> Of<T>(TableEntity row) =>
            row.Where(property => property is { Value: T, Key: not ("Timestamp" or "odata.etag") })
                .ToDictionary(property => property.Key, property => (T)property.Value);
    }

    /// <summary>Puts it into an empty account, by no code of the service's.</summary>
    public static async Task RestoreAsync(byte[] file, string account)
    {
        await using var brotli = new BrotliStream(new MemoryStream(file), CompressionMode.Decompress);
        var saved = (await JsonSerializer.DeserializeAsync<SavedStore>(brotli, cancellationToken: Token))!;
        foreach (var name in saved.Blobs.Select(blob => blob.Container).Union(["inbox", "agency"]))
        {
            await new BlobContainerClient(account, name).CreateAsync(cancellationToken: Token);
        }

        foreach (var blob in saved.Blobs)
        {
            await new BlobClient(account, blob.Container, blob.Name).UploadAsync(
                BinaryData.FromBytes(blob.Bytes ?? Encoding.UTF8.GetBytes(blob.Text!)),
                new BlobUploadOptions { Metadata = blob.Metadata, HttpHeaders = new() { ContentType = blob.ContentType } },
                Token);
        }

        foreach (var (name, rows) in saved.Tables)
        {
            var table = new TableClient(account, name);
            await table.CreateAsync(Token);
            foreach (var row in rows)
            {
                var entity = new TableEntity(row.Texts.ToDictionary(text => text.Key, text => (object)text.Value));
                row.Times.ToList().ForEach(time => entity[time.Key] = time.Value);
                await table.AddEntityAsync(entity, Token);
            }
        }
    }

    internal sealed record Blob(
        string Container, string Name, string ContentType, IDictionary<string, string> Metadata, string? Text, byte[]? Bytes);

    internal sealed record Row(Dictionary<string, string> Texts, Dictionary<string, DateTimeOffset> Times);
}
