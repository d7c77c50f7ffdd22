using Csm.Reports.Documents;
using PdfSharp.Drawing;

namespace Csm.Reports.Pdf;

/// <summary>A band across the page that is never broken, such as a line of text or a table's row.</summary>
/// <param name="Marks">Placed from the strip's top left corner.</param>
internal sealed record Strip(double Height, IReadOnlyList<Mark> Marks)
{
    /// <summary>Dropped at the top of a page.</summary>
    public double SpaceBefore { get; init; }

    public bool KeepsWithNext { get; init; }

    /// <summary>The heading that begins here.</summary>
    public Heading? Heading { get; init; }

    /// <summary>The table's head, to be repeated if this strip opens a page.</summary>
    public Strip? Head { get; init; }
}

/// <summary>Ink on the page.</summary>
internal abstract record Mark(double X, double Y);

/// <summary>A filled rectangle: a background, or a rule.</summary>
internal sealed record Box(double X, double Y, double Width, double Height, XColor Colour) : Mark(X, Y);

/// <param name="Y">The baseline.</param>
/// <param name="Tag">Null for page furniture, which a screen reader passes over.</param>
internal sealed record Lettering(double X, double Y, string Words, XFont Font, XColor Colour, Tag? Tag) : Mark(X, Y);

/// <summary>An area that leads to another page when clicked.</summary>
internal sealed record Link(double X, double Y, double Width, double Height, int Page, string Description, Tag Tag) : Mark(X, Y);

/// <summary>An element of the structure that a screen reader follows. Marks with the same instance are one element.</summary>
/// <param name="role">A standard structure type of PDF, such as <c>H1</c> or <c>TD</c>.</param>
internal sealed class Tag(string role, Tag? parent = null)
{
    public string Role => role;

    public int ColumnSpan { get; init; } = 1;

    /// <summary>What a head cell titles: <c>Row</c> or <c>Column</c>.</summary>
    public string? Scope { get; init; }

    /// <summary>From the outermost element down to this one.</summary>
    public IReadOnlyList<Tag> Path => field ??= [.. parent?.Path ?? [], this];
}
