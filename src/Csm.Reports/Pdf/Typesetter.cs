using System.Globalization;
using System.Text;
using Csm.Reports.Documents;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace Csm.Reports.Pdf;

/// <summary>Breaks text into lines that fit a width.</summary>
internal sealed class Typesetter : IDisposable
{
    private readonly XGraphics ruler = XGraphics.CreateMeasureContext(
        new XSize(Theme.PageWidth, Theme.PageHeight), XGraphicsUnit.Point, XPageDirection.Downwards);

    private readonly Dictionary<(double Size, bool IsStrong), XFont> fonts = [];

    /// <summary>At least one line. A word that is wider than a whole line is broken where the line ends.</summary>
    public IReadOnlyList<Line> Wrap(Text text, TypeStyle style, double width)
    {
        List<Line> lines = [new(style)];
        foreach (var run in text.Runs)
        {
            var font = FontOf(style.Size, style.IsStrong || run.IsStrong);
            foreach (var word in WordsOf(Printable(run.Words, font)))
            {
                var fitsALine = WidthOf(word.TrimEnd(), font) <= width;
                foreach (var piece in fitsALine ? [word] : word.EnumerateRunes().Select(letter => letter.ToString()))
                {
                    Append(piece, font);
                }
            }
        }

        return lines;

        void Append(string piece, XFont font)
        {
            var inked = WidthOf(piece.TrimEnd(), font);
            if (lines[^1].Advance > 0 && inked > 0 && lines[^1].Advance + inked > width)
            {
                lines.Add(new Line(style));
            }

            // A line keeps its last space, so that copied or spoken text does not run two words together.
            var spaced = piece.Replace('\n', ' ');
            lines[^1].Add(spaced, font, WidthOf(spaced, font), inked);
            if (piece.EndsWith('\n'))
            {
                lines.Add(new Line(style));
            }
        }
    }

    /// <summary>One line, which ends in an ellipsis if there was more.</summary>
    public Line Shorten(string text, TypeStyle style, double width)
    {
        var font = FontOf(style.Size, style.IsStrong);
        var ellipsis = WidthOf("…", font);
        var lines = Wrap(text, style, width - (2 * ellipsis));
        if (lines.Count > 1)
        {
            lines[0].Add("…", font, ellipsis, ellipsis);
        }

        return lines[0];
    }

    public void Dispose() => ruler.Dispose();

    /// <summary>Each word with the space or line feed that ends it.</summary>
    private static IEnumerable<string> WordsOf(string text)
    {
        for (var start = 0; start < text.Length;)
        {
            var gap = text.IndexOfAny([' ', '\n'], start);
            var end = gap < 0 ? text.Length : gap + 1;
            yield return text[start..end];
            start = end;
        }
    }

    /// <summary>PDFsharp says nothing when a font lacks a letter, so such a letter is shown as a question mark.</summary>
    private static string Printable(string text, XFont font)
    {
        var composed = string.Concat(text.ReplaceLineEndings("\n").EnumerateRunes().Where(IsText)).Normalize();
        return string.Concat(composed.EnumerateRunes().Select(letter => letter.Value switch
        {
            '\n' => letter,
            _ when Rune.IsControl(letter) => new Rune(' '),
            _ => GlyphHelper.GlyphIndexFromCodePoint(letter.Value, font) == 0 ? new Rune('?') : letter,
        }));

        static bool IsText(Rune letter) =>
            Rune.GetUnicodeCategory(letter) is not (UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned);
    }

    private double WidthOf(string words, XFont font) => words.Length == 0 ? 0 : ruler.MeasureString(words, font).Width;

    private XFont FontOf(double size, bool isStrong)
    {
        if (!fonts.TryGetValue((size, isStrong), out var font))
        {
            fonts[(size, isStrong)] = font = new XFont(
                EmbeddedFonts.Family, size, isStrong ? XFontStyleEx.Bold : XFontStyleEx.Regular, XPdfFontOptions.UnicodeDefault);
        }

        return font;
    }
}
