using Csm.Method;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Csm.Reports.Pdf;

/// <summary>Lists the outcomes on A4 pages.</summary>
internal static class PdfRenderer
{
    private static readonly Lock Gate = new();

    public static byte[] Render(Report report)
    {
        lock (Gate)
        {
            EmbeddedFonts.Install();
            using var pdf = new PdfDocument();
            pdf.Options.CompressContentStreams = false;
            var lines = report.Assessment.Results.Select(result => $"{result.State.Name}, {result.Category.Name}: {result.Outcome.Id()}");
            foreach (var page in lines.Prepend($"Assessment {report.Assessment.Year}").Chunk(50))
            {
                using var graphics = XGraphics.FromPdfPage(pdf.AddPage());
                foreach (var (index, line) in page.Index())
                {
                    graphics.DrawString(line, new XFont(EmbeddedFonts.Family, 10), XBrushes.Black, 60, 60 + (14 * index));
                }
            }

            using var bytes = new MemoryStream();
            pdf.Save(bytes);
            return bytes.ToArray();
        }
    }
}
