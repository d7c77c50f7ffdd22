using System.Text;
using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace Csm.Reports.Bundles;

/// <summary>Whether two renderings of a document say the same, leaving aside the times and ids that differ in each.</summary>
internal static class Likeness
{
    public static bool Holds(ReportFormat format, byte[] stored, byte[] fresh)
    {
        Func<byte[], byte[][]> substanceOf =
            format == ReportFormat.Pdf ? PagesOf : format == ReportFormat.Xlsx ? PartsOf : document => [document];
        var expected = substanceOf(fresh);
        try
        {
            var found = substanceOf(stored);
            return found.Length == expected.Length && found.Zip(expected).All(pair => pair.First.SequenceEqual(pair.Second));
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // PDFsharp answers a damaged file with exceptions of many kinds. What cannot be opened is not alike.
            return false;
        }
    }

    /// <summary>What is drawn on each page.</summary>
    private static byte[][] PagesOf(byte[] pdf)
    {
        using var document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
        return [.. document.Pages.Cast<PdfPage>().Select(page => page.Contents.CreateSingleContent().Stream.UnfilteredValue)];
    }

    /// <summary>A workbook is itself a zip file. Its core properties hold the time of writing.</summary>
    private static byte[][] PartsOf(byte[] xlsx) =>
    [
        .. Archive.Unpack(new MemoryStream(xlsx)).Where(part => part.Path != "docProps/core.xml")
            .SelectMany(part => (byte[][])[Encoding.UTF8.GetBytes(part.Path), part.Content]),
    ];
}
