using Csm.Reports.Documents;
using PdfSharp.Drawing;

namespace Csm.Reports.Pdf;

/// <summary>One line of type, measured and not yet placed.</summary>
internal sealed class Line(TypeStyle style)
{
    private readonly List<(double X, string Words, XFont Font)> runs = [];

    /// <summary>Where the next word would begin.</summary>
    public double Advance { get; private set; }

    /// <summary>Where the last letter ends.</summary>
    public double Width { get; private set; }

    public void Add(string words, XFont font, double advance, double inked)
    {
        if (runs.Count > 0 && runs[^1].Font == font)
        {
            runs[^1] = runs[^1] with { Words = runs[^1].Words + words };
        }
        else
        {
            runs.Add((Advance, words, font));
        }

        Width = inked > 0 ? Advance + inked : Width;
        Advance += advance;
    }

    public IEnumerable<Mark> At(double left, double top, Tag? tag) =>
        runs.Select(run => new Lettering(left + run.X, top + style.Baseline, run.Words, run.Font, style.Colour, tag));

    public IEnumerable<Mark> Within(double left, double width, Alignment alignment, double top, Tag? tag) => At(
        alignment switch
        {
            Alignment.Right => left + width - Width,
            Alignment.Centre => left + ((width - Width) / 2),
            _ => left,
        },
        top,
        tag);
}
