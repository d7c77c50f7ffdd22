using Csm.Reports.Documents;
using PdfSharp.Drawing;

namespace Csm.Reports.Pdf;

/// <summary>The page, the colours and the sizes of type. Lengths are in points.</summary>
internal static class Theme
{
    public const double PageWidth = 595.276;
    public const double PageHeight = 841.89;
    public const double Margin = 62;
    public const double Top = 74;
    public const double Width = PageWidth - (2 * Margin);
    public const double Height = PageHeight - Top - 64;

    public static readonly XColor Ink = XColor.FromArgb(28, 33, 40);
    public static readonly XColor Grey = XColor.FromArgb(88, 96, 107);
    public static readonly XColor Navy = XColor.FromArgb(16, 52, 104);
    public static readonly XColor Mist = XColor.FromArgb(236, 241, 248);
    public static readonly XColor Hairline = XColor.FromArgb(200, 207, 216);
    public static readonly XColor Amber = XColor.FromArgb(245, 176, 65);
    public static readonly XColor White = XColor.FromArgb(255, 255, 255);

    public static readonly TypeStyle Title = new(32, 37, White, IsStrong: true);
    public static readonly TypeStyle Subtitle = new(14, 19, White);
    public static readonly TypeStyle Stamp = new(13, 26, Ink, IsStrong: true);
    public static readonly TypeStyle Chapter = new(19, 24, Navy, IsStrong: true);
    public static readonly TypeStyle Section = new(12, 16, Navy, IsStrong: true);
    public static readonly TypeStyle Lead = new(12, 17, Navy);
    public static readonly TypeStyle Body = new(10, 14, Ink);
    public static readonly TypeStyle Note = new(8, 11, Grey);
    public static readonly TypeStyle Cell = new(8.5, 11, Ink);
    public static readonly TypeStyle CompactCell = new(8, 10, Ink);

    public static (XColor? Fill, XColor Ink) ColoursOf(Tone tone) => tone switch
    {
        Tone.Muted => (XColor.FromArgb(224, 226, 229), Ink),
        Tone.Caution => (Amber, Ink),
        Tone.Alarm => (XColor.FromArgb(140, 24, 32), White),
        _ => (null, Ink),
    };
}

/// <param name="Leading">From one baseline to the next.</param>
internal sealed record TypeStyle(double Size, double Leading, XColor Colour, bool IsStrong = false)
{
    /// <summary>How far below the top of its line the baseline lies, for capitals to stand in the middle.</summary>
    public double Baseline => (Leading / 2) + (0.31 * Size);
}
