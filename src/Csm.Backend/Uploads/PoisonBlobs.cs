using System.Text.Json;
using Csm.Backend.Journaling;
using Csm.Backend.Letters;
using Csm.Backend.Notices;
using Microsoft.Extensions.Logging;

namespace Csm.Backend.Uploads;

/// <summary>A blob trigger has given up on an upload. Its sender and the Agency are told, and the sweep goes on trying.</summary>
internal sealed partial class PoisonBlobs(Journal journal, ILogger<PoisonBlobs> logger)
{
    public const string Queue = "webjobs-blobtrigger-poison";

    /// <param name="message">As the Functions host writes it to <see cref="Queue"/>.</param>
    public Task ReportAsync(string message, CancellationToken cancellation)
    {
        var (path, digest) = (PathIn(message) ?? $"a blob that the host gives as {message}", Letter.Digest(message));
        LogPoison(path);
        string[] told = [Addressee.Agency, UploadPlace.Of(path).Folder];
        Notice[] notices = [.. told.Distinct().Select(to => UploadLetters.NotProcessed(to, path, digest))];
        return journal.RecordAsync(new NoticeEntry($"poison-{digest}") { Notices = notices }, cancellation);
    }

    private static string? PathIn(string message)
    {
        try
        {
            var blob = JsonSerializer.Deserialize<Message>(message, JsonSerializerOptions.Web);
            return blob is { ContainerName: { } container, BlobName: { } name } ? $"{container}/{name}" : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>The alerts in <c>infra/</c> look for this line.</summary>
    [LoggerMessage(LogLevel.Error, "Poison blob: {Path}")]
    private partial void LogPoison(string path);

    private sealed record Message(string? ContainerName, string? BlobName);
}
