namespace Csm.Reports.Drawings;

/// <summary>The publication's palette. Colours that must be told apart differ in lightness too.</summary>
internal readonly record struct Colour(byte Red, byte Green, byte Blue)
{
    public static readonly Colour Ink = new(28, 33, 40);
    public static readonly Colour Grey = new(88, 96, 107);
    public static readonly Colour Hairline = new(200, 207, 216);
    public static readonly Colour Silver = new(224, 226, 229);
    public static readonly Colour White = new(255, 255, 255);
    public static readonly Colour Navy = new(16, 52, 104);
    public static readonly Colour Azure = new(38, 110, 186);
    public static readonly Colour Sky = new(150, 184, 222);
    public static readonly Colour Mist = new(236, 241, 248);
    public static readonly Colour Sand = new(252, 226, 178);
    public static readonly Colour Amber = new(245, 176, 65);
    public static readonly Colour Crimson = new(140, 24, 32);

    /// <summary>As in <c>#103468</c>.</summary>
    public string Hex => $"#{Red:x2}{Green:x2}{Blue:x2}";
}
