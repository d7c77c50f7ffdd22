using System.Text;
using Csm.Reports.Pdf;

namespace Csm.Reports.Bundles;

/// <summary>Whether two renderings of a document say the same, leaving aside the times and ids that differ in each.</summary>
internal static class Likeness
{
    public static bool Holds(ReportFormat format, byte[] stored, byte[] fresh)
    {
        Func<byte[], byte[][]> substanceOf =
            format == ReportFormat.Pdf ? PdfPages.ContentsOf : format == ReportFormat.Xlsx ? PartsOf : document => [document];
        var expected = substanceOf(fresh);
        try
        {
            var found = substanceOf(stored);
            return found.Length == expected.Length && found.Zip(expected).All(pair => pair.First.SequenceEqual(pair.Second));
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // A damaged file is answered with exceptions of many kinds. What cannot be opened is not alike.
            return false;
        }
    }

    /// <summary>A workbook is itself a zip file. Its core properties hold the time of writing.</summary>
    private static byte[][] PartsOf(byte[] xlsx) =>
    [
        .. Archive.Unpack(new MemoryStream(xlsx)).Where(part => part.Path != "docProps/core.xml")
            .SelectMany(part => (byte[][])[Encoding.UTF8.GetBytes(part.Path), part.Content]),
    ];
}
