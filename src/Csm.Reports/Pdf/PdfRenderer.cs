using System.Globalization;
using System.IO.Compression;
using System.Text;
using Csm.Reports.Documents;
using PdfSharp.Pdf;

namespace Csm.Reports.Pdf;

/// <summary>Writes a document as a tagged PDF on A4. Nothing outside this folder knows of PDFsharp.</summary>
internal static class PdfRenderer
{
    /// <summary>PDFsharp's font caches belong to the process, and are not safe for two threads.</summary>
    private static readonly Lock Gate = new();

    public static byte[] Render(Document document)
    {
        lock (Gate)
        {
            EmbeddedFonts.Install();
            using var typesetter = new Typesetter();
            using var pdf = new PdfDocument();
            var painter = new PagePainter(pdf);
            Describe(pdf, document);

            var strips = Pagination.Of(document, typesetter);
            var chapter = "";
            foreach (var onPage in strips.GroupBy(placed => placed.Page))
            {
                chapter = onPage.First().Strip.Heading is { Level: 1 } opening ? opening.Text : chapter;
                var furniture = onPage.Key == 1 ? [] : Furniture(document, chapter, $"{onPage.Key} / {strips[^1].Page}", typesetter);
                var page = painter.Paint([.. furniture, .. onPage.SelectMany(OnPaper)]);
                Compress(page);
                foreach (var placed in onPage.Where(placed => placed.Strip.Heading is not null))
                {
                    Bookmark(pdf, placed.Strip.Heading!, page, placed.Top);
                    chapter = placed.Strip.Heading is { Level: 1 } later ? later.Text : chapter;
                }
            }

            using var bytes = new MemoryStream();
            pdf.Save(bytes);
            return bytes.ToArray();
        }
    }

    private static IEnumerable<Mark> OnPaper(PlacedStrip placed) =>
        placed.Strip.Marks.Select(mark => mark with { X = mark.X + Theme.Margin, Y = mark.Y + placed.Top });

    private static Mark[] Furniture(Document document, string chapter, string pageNumber, Typesetter typesetter)
    {
        const double Head = 36, Foot = Theme.PageHeight - 44;
        return
        [
            .. Set(document.RunningHead, 0.6, Alignment.Left, Head),
            .. Set(chapter, 0.4, Alignment.Right, Head),
            new Box(Theme.Margin, Head + 14, Theme.Width, 0.4, Theme.Hairline),
            .. Set(document.RunningFoot, 0.88, Alignment.Left, Foot),
            .. Set(pageNumber, 0.12, Alignment.Right, Foot),
        ];

        IEnumerable<Mark> Set(string text, double share, Alignment alignment, double top) =>
            typesetter.Shorten(text, Theme.Note, share * Theme.Width).Within(Theme.Margin, Theme.Width, alignment, top, tag: null);
    }

    private static void Bookmark(PdfDocument pdf, Heading heading, PdfPage page, double top)
    {
        var siblings = heading.Level > 1 && pdf.Outlines.Count > 0 ? pdf.Outlines[^1].Outlines : pdf.Outlines;
        var bookmark = siblings.Add(heading.Text, page);
        (bookmark.PageDestinationType, bookmark.Top) = (PdfPageDestinationType.Xyz, Theme.PageHeight - top + 12);
    }

    private static void Describe(PdfDocument pdf, Document document)
    {
        pdf.Language = document.Language;
        pdf.Info.Title = ForXmp(document.Title);
        pdf.Info.Author = ForXmp(document.Author);
        pdf.Info.Creator = "CsmFunctions";
        pdf.Options.CompressContentStreams = false;
        pdf.Options.NoCompression = true;
    }

    /// <summary>PDFsharp copies the title and the author into XML without escaping them.</summary>
    private static string ForXmp(string text) => string.Concat(text.EnumerateRunes().Select(letter => letter.Value switch
    {
        '&' => "＆",
        '<' => "‹",
        '>' => "›",
        _ when Rune.GetUnicodeCategory(letter) is UnicodeCategory.Control or UnicodeCategory.OtherNotAssigned => " ",
        _ => letter.ToString(),
    }));

    /// <summary>PDFsharp's own compression is off, since it cuts each stream short, which strict readers report.</summary>
    private static void Compress(PdfPage page)
    {
        foreach (var content in page.Contents)
        {
            using var packed = new MemoryStream();
            using (var zlib = new ZLibStream(packed, CompressionLevel.Optimal))
            {
                zlib.Write(content.Stream.Value);
            }

            content.Stream.Value = packed.ToArray();
            content.Elements.SetName("/Filter", "/FlateDecode");
        }
    }
}
