using Csm.Reports.Documents;
using Csm.Reports.Drawings;

namespace Csm.Reports.Pdf;

/// <summary>The title on a field of colour that runs to the paper's edges, over a curving track, with the stamps below.</summary>
internal static class CoverLayout
{
    private const double FieldHeight = 510;
    private const double StampPadding = 12;

    private static readonly Colour Sleeper = new(27, 72, 134);

    public static Strip Of(Cover cover)
    {
        List<Mark> marks =
        [
            new Ink(new Box(-Theme.Margin, -Theme.Top, Theme.PageWidth, Theme.Top + FieldHeight, Colour.Navy)),
            .. Track(radius: 470, Colour.Azure).Concat(Track(radius: 384, Colour.Sky)).Select(shape => new Ink(shape)),
            new Ink(new Box(-Theme.Margin, FieldHeight, Theme.PageWidth, 120, Colour.White)),
            new Ink(new Box(-Theme.Margin, FieldHeight, Theme.PageWidth, 6, Colour.Amber)),
        ];
        var y = 20.0;
        Write(cover.Series, Theme.Lead with { Colour = Colour.Sky }, "P", spaceAfter: 44);
        Write(cover.Title, Theme.Title, "H1", spaceAfter: 16);
        Write(cover.Subtitle, Theme.Subtitle, "P", spaceAfter: 0);

        y = FieldHeight + 34;
        var x = 0.0;
        foreach (var stamp in cover.Stamps.Select(word => Typesetter.Shorten(word, Theme.Stamp, Theme.Width)))
        {
            var width = stamp.Width + (2 * StampPadding);
            marks.Add(new Ink(new Box(x, y, width, Theme.Stamp.Leading, Colour.Amber)));
            marks.AddRange(stamp.At(x + StampPadding, y, new Tag("P")));
            x += width + 8;
        }

        return new Strip(cover.Stamps.Count > 0 ? y + Theme.Stamp.Leading + 8 : y, marks);

        void Write(string text, TypeStyle style, string role, double spaceAfter)
        {
            var tag = new Tag(role);
            foreach (var line in Typesetter.Wrap(text, style, Theme.Width))
            {
                marks.AddRange(line.At(0, y, tag));
                y += style.Leading;
            }

            y += spaceAfter;
        }
    }

    /// <summary>Sleepers and two rails on an arc, from the foot of the field to the paper's right edge.</summary>
    private static IEnumerable<Shape> Track(double radius, Colour rail)
    {
        const double From = 0.47, To = 1.62, Gauge = 34;
        var sleepers = (int)(radius * (To - From) / 17);
        return
        [
            .. Enumerable.Range(0, sleepers + 1).Select(index => new Polyline(
                [At(radius - (0.82 * Gauge), index, sleepers), At(radius + (0.82 * Gauge), index, sleepers)], Sleeper, 6.5)),
            Rail(radius - (Gauge / 2)),
            Rail(radius + (Gauge / 2)),
        ];

        Polyline Rail(double distance) => new([.. Enumerable.Range(0, 81).Select(index => At(distance, index, 80))], rail, 2.6);

        static Point At(double distance, int step, int steps)
        {
            var (sin, cos) = Math.SinCos(From + ((To - From) * step / steps));
            return new Point(Theme.Width + Theme.Margin - (distance * cos), FieldHeight + 250 - (distance * sin));
        }
    }
}
