using Csm.Method.Figures;

namespace Csm.Backend.Notices;

/// <summary>Something that the service tells somebody, in their outbox folder and by mail.</summary>
/// <param name="To">An <see cref="Addressee"/>.</param>
/// <param name="Id">It follows from what is told, so that nobody is told the same thing twice.</param>
internal sealed record Notice(string To, string Id, NoticeKind Kind, string Subject, string Body)
{
    /// <summary>The assessment that it is about, if any.</summary>
    public int? Year { get; init; }

    public IReadOnlyList<Attachment> Attachments { get; init; } = [];
}

internal sealed record Attachment(string Name, string ContentType, byte[] Bytes);

/// <summary>The most urgent first, which is the order in which they go out when mail is throttled.</summary>
internal enum NoticeKind
{
    Report,
    Alert,
    Result,
    Correction,
    Rejection,
    Withdrawal,
    Draft,
    AccidentRequest,
    MissingFigures,
}

/// <summary>Who can be told something, by the name of their folder in the outbox.</summary>
internal static class Addressee
{
    public const string Agency = "agency";
    public const string Commission = "commission";

    public static IEnumerable<string> All => [Agency, Commission, .. State.All.Select(AuthorityOf)];

    public static string AuthorityOf(State state) => state.Code;
}
