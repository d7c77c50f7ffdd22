using Csm.Reports.Documents;

namespace Csm.Reports.Pdf;

/// <summary>The title on a field of colour that runs to the paper's edges, with the stamps below it.</summary>
internal static class CoverLayout
{
    private const double FieldHeight = 380;
    private const double StampPadding = 12;

    public static Strip Of(Cover cover, Typesetter typesetter)
    {
        List<Mark> marks = [];
        var y = 110.0;
        Write(cover.Series, Theme.Subtitle, "P");
        Write(cover.Title, Theme.Title, "H1");
        Write(cover.Subtitle, Theme.Subtitle, "P");

        y = Math.Max(y, FieldHeight);
        marks.Add(new Box(-Theme.Margin, -Theme.Top, Theme.PageWidth, Theme.Top + y, Theme.Navy));
        marks.Add(new Box(-Theme.Margin, y, Theme.PageWidth, 5, Theme.Amber));

        y += 36;
        var x = 0.0;
        foreach (var stamp in cover.Stamps.Select(word => typesetter.Shorten(word, Theme.Stamp, Theme.Width)))
        {
            var width = stamp.Width + (2 * StampPadding);
            marks.Add(new Box(x, y, width, Theme.Stamp.Leading, Theme.Amber));
            marks.AddRange(stamp.At(x + StampPadding, y, new Tag("P")));
            x += width + 8;
        }

        return new Strip(cover.Stamps.Count > 0 ? y + Theme.Stamp.Leading + 10 : y, marks);

        void Write(string text, TypeStyle style, string role)
        {
            var tag = new Tag(role);
            foreach (var line in typesetter.Wrap(text, style, Theme.Width))
            {
                marks.AddRange(line.At(0, y, tag));
                y += style.Leading;
            }

            y += 18;
        }
    }
}
