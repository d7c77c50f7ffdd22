using System.Globalization;
using System.Security.Cryptography;

namespace Csm.Reports.Bundles;

/// <summary>A report's documents, the inputs that decided them, and a manifest of both, as one zip file.</summary>
/// <remarks>It is a stored format: what any release wrote, every later one reads.</remarks>
internal static class Bundle
{
    public static byte[] Pack(Report report, IReadOnlyDictionary<ReportFormat, byte[]> documents) => Archive.Pack(WithManifest(
        ReportFormat.Documents.Select(format => new BundleFile(PathOf(format, report), documents[format]))
            .Concat(Inputs.Write(report))));

    public static string PathOf(ReportFormat format, Report report) =>
        string.Create(CultureInfo.InvariantCulture, $"report-{report.Assessment.Year}.{format.Id}");

    /// <summary>The manifest comes last, so that only one input at a time is in memory uncompressed.</summary>
    private static IEnumerable<BundleFile> WithManifest(IEnumerable<BundleFile> files)
    {
        var entries = new List<Manifest.Entry>();
        foreach (var file in files)
        {
            entries.Add(new Manifest.Entry(file.Path, file.Sha256()));
            yield return file;
        }

        yield return BundleJson.Write(Manifest.Path, new Manifest(Manifest.LatestVersion, Manifest.ThisRelease, entries));
    }
}

/// <param name="Path">Within the bundle, with forward slashes.</param>
internal sealed record BundleFile(string Path, byte[] Content)
{
    public string Sha256() => Convert.ToHexStringLower(SHA256.HashData(Content));
}
