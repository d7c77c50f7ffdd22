namespace Csm.Reports.Pdf;

/// <summary>A strip on its page.</summary>
/// <param name="Page">Counted from 1.</param>
/// <param name="Top">From the top of the paper.</param>
internal sealed record PlacedStrip(Strip Strip, int Page, double Top);

/// <summary>Decides where the pages break.</summary>
internal static class Pagination
{
    public static List<List<PlacedStrip>> Of(List<Strip> strips)
    {
        List<List<PlacedStrip>> pages = [[]];
        var y = 0.0;
        for (var index = 0; index < strips.Count; index++)
        {
            var strip = strips[index];
            if (y > 0 && (strip.Heading is { StartsPage: true } || y + RoomNeeded(strips, index) > Theme.Height))
            {
                pages.Add([]);
                y = 0;
                foreach (var head in strip.Head)
                {
                    Place(head);
                }
            }
            else if (y > 0)
            {
                y += strip.SpaceBefore;
            }

            Place(strip);
        }

        return pages;

        void Place(Strip strip)
        {
            pages[^1].Add(new PlacedStrip(strip, pages.Count, Theme.Top + y));
            y += strip.Height;
        }
    }

    /// <summary>A run of strips that keep together needs room for all of them, or for a start if no page could hold it.</summary>
    private static double RoomNeeded(List<Strip> strips, int first)
    {
        var own = strips[first].SpaceBefore + strips[first].Height;
        var (height, startsRun) = (own, first == 0 || !strips[first - 1].KeepsWithNext);
        for (var next = first + 1; startsRun && next < strips.Count && strips[next - 1].KeepsWithNext; next++)
        {
            height += strips[next].SpaceBefore + strips[next].Height;
        }

        return height <= Theme.Height ? height : Math.Max(own, Theme.Height / 4);
    }
}
