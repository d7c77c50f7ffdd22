using PdfSharp.Pdf;
using PdfSharp.Pdf.IO;

namespace Csm.Reports.Pdf;

/// <summary>Reads a PDF back, as far as is needed to tell whether two show the same.</summary>
internal static class PdfPages
{
    /// <summary>What is drawn on each page.</summary>
    public static byte[][] ContentsOf(byte[] pdf)
    {
        using var document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
        return [.. document.Pages.Cast<PdfPage>().Select(page => page.Contents.CreateSingleContent().Stream.UnfilteredValue)];
    }
}
