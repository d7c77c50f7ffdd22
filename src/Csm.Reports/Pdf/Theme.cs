using Csm.Reports.Documents;
using Csm.Reports.Drawings;

namespace Csm.Reports.Pdf;

/// <summary>The page and the sizes of type. Lengths are in points.</summary>
internal static class Theme
{
    public const double PageWidth = 595.276;
    public const double PageHeight = 841.89;
    public const double Width = Document.Width;
    public const double Margin = (PageWidth - Width) / 2;
    public const double Top = 66;
    public const double Height = PageHeight - Top - 56;

    public static readonly TypeStyle Title = new(36, 41, Colour.White, IsStrong: true);
    public static readonly TypeStyle Subtitle = new(14, 19, Colour.White);
    public static readonly TypeStyle Stamp = new(13, 26, Colour.Ink, IsStrong: true);
    public static readonly TypeStyle Chapter = new(21, 26, Colour.Navy, IsStrong: true);
    public static readonly TypeStyle Section = new(14, 18, Colour.Navy, IsStrong: true);
    public static readonly TypeStyle Subsection = new(10.5, 14, Colour.Azure, IsStrong: true);
    public static readonly TypeStyle KeyFigure = new(24, 27, Colour.Navy, IsStrong: true);
    public static readonly TypeStyle Lead = new(12, 16.5, Colour.Navy);
    public static readonly TypeStyle Body = new(10, 13.5, Colour.Ink);
    public static readonly TypeStyle Caption = new(9, 12, Colour.Navy);
    public static readonly TypeStyle Note = new(7.5, 10, Colour.Grey);
    public static readonly TypeStyle Cell = new(8.5, 11, Colour.Ink);
    public static readonly TypeStyle CompactCell = new(8, 10, Colour.Ink);

    public static (Colour? Fill, Colour Ink) ColoursOf(Tone tone) => tone switch
    {
        Tone.Calm => (Colour.Mist, Colour.Navy),
        Tone.Muted => (Colour.Silver, Colour.Ink),
        Tone.Caution => (Colour.Amber, Colour.Ink),
        Tone.Alarm => (Colour.Crimson, Colour.White),
        _ => (null, Colour.Ink),
    };
}

/// <param name="Leading">From one baseline to the next.</param>
internal sealed record TypeStyle(double Size, double Leading, Colour Colour, bool IsStrong = false)
{
    /// <summary>How far below the top of its line the baseline lies, for capitals to stand in the middle.</summary>
    public double Baseline => (Leading / 2) + (0.31 * Size);
}
