using System.Globalization;
using Csm.Reports.Documents;

namespace Csm.Reports.Pdf;

/// <summary>Turns blocks into strips. A new kind of block needs a case here, and nothing of pages.</summary>
/// <param name="contents">The headings to list, each with its page.</param>
internal sealed class BlockLayout(Typesetter typesetter, IReadOnlyList<(Heading Heading, int Page)> contents)
{
    private const double Indent = 14;

    public IEnumerable<Strip> Of(Block block) => block switch
    {
        Cover cover => [CoverLayout.Of(cover, typesetter)],
        Heading heading => Of(heading),
        Contents => Entries(new Tag("TOC")),
        Paragraph { Voice: Voice.Lead } lead => Lines(lead.Text, Theme.Lead, new Tag("P"), spaceBefore: 8),
        Paragraph { Voice: Voice.Note } note => Lines(note.Text, Theme.Note, new Tag("P"), spaceBefore: 5),
        Paragraph paragraph => Lines(paragraph.Text, Theme.Body, new Tag("P"), spaceBefore: 6),
        Bullets bullets => Items(bullets, new Tag("L")),
        Table table => new TableLayout(table, typesetter).Strips(),
        Together together => Joined([.. together.Blocks.SelectMany(Of)]),
        _ => throw new ArgumentException($"A {block.GetType().Name} has no layout.", nameof(block)),
    };

    private static IEnumerable<Strip> Joined(Strip[] strips) =>
        strips.Select((strip, index) => index < strips.Length - 1 ? strip with { KeepsWithNext = true } : strip);

    private IEnumerable<Strip> Of(Heading heading)
    {
        var isChapter = heading.Level == 1;
        var lines = Lines(heading.Text, isChapter ? Theme.Chapter : Theme.Section, new Tag($"H{heading.Level}"), isChapter ? 30 : 16);
        lines[0] = lines[0] with { Heading = heading };
        Strip[] underline = isChapter ? [new Strip(9, [new Box(0, 3, 36, 2, Theme.Amber)])] : [];
        return lines.Concat(underline).Select(strip => strip with { KeepsWithNext = true });
    }

    private IEnumerable<Strip> Items(Bullets bullets, Tag list) => bullets.Items.SelectMany(text =>
    {
        var item = new Tag("LI", list);
        var lines = Lines(text, Theme.Body, new Tag("LBody", item), spaceBefore: 4, left: Indent);
        var bullet = typesetter.Shorten("•", Theme.Body, Theme.Width).At(3, 0, new Tag("Lbl", item));
        lines[0] = lines[0] with { Marks = [.. bullet, .. lines[0].Marks] };
        return lines;
    });

    private IEnumerable<Strip> Entries(Tag list) => contents.Select(entry =>
    {
        var isChapter = entry.Heading.Level == 1;
        var style = isChapter ? Theme.Body with { IsStrong = true, Colour = Theme.Navy } : Theme.Body;
        var (left, link) = (isChapter ? 0 : Indent, new Tag("Link", new Tag("TOCI", list)));
        var title = typesetter.Shorten(entry.Heading.Text + " ", style, Theme.Width - left - 30);
        var page = typesetter.Shorten(entry.Page.ToString(CultureInfo.InvariantCulture), style, Theme.Width);
        var leader = left + title.Width + 6;
        Mark[] marks =
        [
            new Link(0, 0, Theme.Width, style.Leading, entry.Page, entry.Heading.Text, link),
            .. title.At(left, 0, link),
            new Box(leader, style.Baseline, Theme.Width - 18 - leader, 0.3, Theme.Hairline),
            .. page.Within(0, Theme.Width, Alignment.Right, 0, link),
        ];
        return new Strip(style.Leading, marks) { SpaceBefore = isChapter ? 6 : 0 };
    });

    /// <summary>Neither the first line nor the last is left alone on a page.</summary>
    private Strip[] Lines(Text text, TypeStyle style, Tag tag, double spaceBefore, double left = 0)
    {
        var lines = typesetter.Wrap(text, style, Theme.Width - left);
        return
        [
            .. lines.Select((line, index) => new Strip(style.Leading, [.. line.At(left, 0, tag)])
            {
                SpaceBefore = index == 0 ? spaceBefore : 0,
                KeepsWithNext = lines.Count > 1 && (index == 0 || index == lines.Count - 2),
            }),
        ];
    }
}
