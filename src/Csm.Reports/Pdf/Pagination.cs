using Csm.Reports.Documents;

namespace Csm.Reports.Pdf;

/// <summary>A strip on its page.</summary>
/// <param name="Page">Counted from 1.</param>
/// <param name="Top">From the top of the paper.</param>
internal sealed record PlacedStrip(Strip Strip, int Page, double Top);

/// <summary>Decides where the pages break.</summary>
internal static class Pagination
{
    /// <summary>Lays the document out twice: the contents need the page numbers, and their length does not depend on them.</summary>
    public static IReadOnlyList<PlacedStrip> Of(Document document, Typesetter typesetter)
    {
        var withoutContents = new BlockLayout(typesetter, []);
        var blocks = document.Blocks.Select(block => (Block: block, Strips: withoutContents.Of(block).ToArray())).ToArray();
        var listed = blocks.SkipWhile(each => each.Block is not Contents).SelectMany(each => each.Strips)
            .Select(strip => strip.Heading).OfType<Heading>().ToArray();

        var trial = Flow([.. listed.Select(heading => (heading, 0))]);
        var pages = trial.Where(placed => placed.Strip.Heading is not null).Select(placed => placed.Page).TakeLast(listed.Length);
        return Flow([.. listed.Zip(pages)]);

        List<PlacedStrip> Flow((Heading, int)[] contents)
        {
            var layout = new BlockLayout(typesetter, contents);
            return Break([.. blocks.SelectMany(each => each.Block is Contents ? layout.Of(each.Block) : each.Strips)]);
        }
    }

    private static List<PlacedStrip> Break(Strip[] strips)
    {
        List<PlacedStrip> placed = [];
        var (page, y) = (1, 0.0);
        foreach (var (index, strip) in strips.Index())
        {
            if (y > 0 && (strip.Heading is { StartsPage: true } || y + RoomNeeded(strips, index) > Theme.Height))
            {
                (page, y) = (page + 1, 0);
                if (strip.Head is { } head)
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

        return placed;

        void Place(Strip strip)
        {
            placed.Add(new PlacedStrip(strip, page, Theme.Top + y));
            y += strip.Height;
        }
    }

    /// <summary>A run of strips that keep together needs room for all of them, or for a start if no page could hold it.</summary>
    private static double RoomNeeded(Strip[] strips, int first)
    {
        var last = first;
        var startsRun = first == 0 || !strips[first - 1].KeepsWithNext;
        while (startsRun && strips[last].KeepsWithNext && last < strips.Length - 1)
        {
            last++;
        }

        var height = strips[first..(last + 1)].Sum(strip => strip.SpaceBefore + strip.Height);
        return height <= Theme.Height ? height : Theme.Height / 4;
    }
}
