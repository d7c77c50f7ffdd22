namespace Csm.Reports.Drawings;

/// <summary>A picture that any renderer can draw. Lengths are in points, from the top left corner.</summary>
/// <param name="AlternativeText">What it shows, with its numbers, for a reader who cannot see it.</param>
/// <param name="Shapes">A later one lies over an earlier one.</param>
internal sealed record Drawing(double Width, double Height, string AlternativeText, IReadOnlyList<Shape> Shapes);

internal readonly record struct Point(double X, double Y);
