namespace Csm.Reports.Documents;

/// <summary>What a publication says and in what order, with nothing of how it is drawn.</summary>
internal sealed record Document(string Title, string Author, IReadOnlyList<Block> Blocks)
{
    /// <summary>The width, in points, that a picture may fill.</summary>
    public const double Width = 483;

    /// <summary>At the head of each page after the cover, across from the chapter's name.</summary>
    public string RunningHead { get; init; } = Title;

    /// <summary>At the foot of those pages, across from the page number.</summary>
    public string RunningFoot { get; init; } = "";

    public string Language { get; init; } = "en-GB";
}
