using System.Globalization;

namespace Csm.Reports.Bundles;

/// <summary>A report's documents, the inputs that decided them, and a manifest of both, as one zip file.</summary>
/// <remarks>It is a stored format: what any release wrote, every later one reads.</remarks>
internal static class Bundle
{
    public static byte[] Pack(Report report, IReadOnlyDictionary<ReportFormat, byte[]> documents)
    {
        BundleFile[] files =
        [
            .. ReportFormat.Documents.Select(format => new BundleFile(PathOf(format, report), documents[format])),
            .. Inputs.Write(report),
        ];
        return Archive.Pack([BundleJson.Write(Manifest.Path, Manifest.Of(files)), .. files]);
    }

    public static string PathOf(ReportFormat format, Report report) =>
        string.Create(CultureInfo.InvariantCulture, $"report-{report.Assessment.Year}.{format.Id}");
}

/// <param name="Path">Within the bundle, with forward slashes.</param>
internal sealed record BundleFile(string Path, byte[] Content);
