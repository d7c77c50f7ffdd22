using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace Csm.Reports.Pdf;

/// <summary>The fonts of one PDF, which all its pages share. PDFsharp embeds only the letters that were used.</summary>
internal sealed class FontResources
{
    private readonly PdfDocument pdf;
    private readonly Usage regular;
    private readonly Usage strong;

    public FontResources(PdfDocument pdf)
    {
        this.pdf = pdf;
        Dictionary = new PdfDictionary(pdf);
        pdf.Internals.AddObject(Dictionary);
        (regular, strong) = (Add("/R", Typeface.Of(isStrong: false)), Add("/S", Typeface.Of(isStrong: true)));
    }

    public PdfDictionary Dictionary { get; }

    /// <returns>The name by which a page knows the font.</returns>
    public string Use(Typeface face, string text)
    {
        var usage = face == regular.Face ? regular : strong;
        foreach (var letter in text)
        {
            if (!usage.Letters[letter])
            {
                usage.Letters[letter] = true;
                pdf.AddCharacters(face.Font, letter.ToString());
            }
        }

        return usage.Name;
    }

    /// <summary>PDFsharp only gives out a font's object through a page that is written in it, so one is made and dropped.</summary>
    private Usage Add(string name, Typeface face)
    {
        var scrap = pdf.AddPage();
        using (var graphics = XGraphics.FromPdfPage(scrap))
        {
            graphics.DrawString(" ", face.Font, XBrushes.Black, 0, 0);
        }

        Dictionary.Elements[name] = scrap.Resources.Elements.GetDictionary("/Font")!.Elements.Values.Single();
        pdf.Pages.Remove(scrap);
        return new Usage(name, face, new bool[char.MaxValue + 1]);
    }

    private sealed record Usage(string Name, Typeface Face, bool[] Letters);
}
