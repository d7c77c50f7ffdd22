using System.Globalization;
using Csm.Backend.Notices;
using Csm.Backend.Storage;
using Csm.Intake;
using Csm.Intake.Receipts;
using Csm.Method;
using Csm.Method.Assessments;
using Csm.Method.Figures;

namespace Csm.Backend.Uploads;

/// <summary>What an upload's path says: who sent it, what it is, and where its receipt goes.</summary>
/// <param name="Sender">Null if the path is in no state's folder.</param>
/// <param name="Name">The path below the sender's folder.</param>
internal sealed record UploadPlace(Sender? Sender, string Name)
{
    public const string UnknownFolder = "unknown-folder";

    /// <summary>The sender's folder in the outbox. What nobody can be named for goes to the Agency.</summary>
    public string Folder => Sender?.State is { } state ? Addressee.AuthorityOf(state) : Addressee.Agency;

    /// <summary>Set for a document of Article 5. The Agency names the state in the path, and may file a copy for it.</summary>
    public Filing? Filing => (FilingFolder, Sender, Name.Split('/')) switch
    {
        (FilingKind.Opinions, { State: not null }, _) => null,
        ({ } kind, { State: { } own }, [_, var year, _, ..]) => FilingOf(kind, year, own),
        ({ } kind, { State: null }, [_, var year, var code, _, ..]) when State.TryParse(code, out var state) =>
            FilingOf(kind, year, state),
        _ => null,
    };

    /// <summary>Why the file cannot be taken where it lies, if so.</summary>
    public Finding? Fault => (Sender, FilingFolder, Filing) switch
    {
        (null, _, _) => Misplaced(
            "The file is not in a state's folder, so its sender is not known. "
            + "Put it under the state's two-letter code, as in inbox/PL/."),
        ({ State: { } state }, not null, null) => Misplaced(
            "A document of Article 5 goes under the year of its assessment: "
            + $"inbox/{state}/causes/2026/ or inbox/{state}/plan/2026/."),
        (_, not null, null) => Misplaced(
            "A document of Article 5 goes under the year of its assessment and its state, as in agency/opinions/2026/PL/."),
        _ => null,
    };

    private FilingKind? FilingFolder =>
        Name.Split('/') is [var folder, _, ..] && Ids.TryParse<FilingKind>(folder.ToLowerInvariant(), out var kind) ? kind : null;

    public static UploadPlace Of(string path) => path.Split('/', 3) switch
    {
        [Store.AgencyName, _, ..] => new(Sender.Agency, path[(Store.AgencyName.Length + 1)..]),
        [Store.InboxName, var folder, var name] when State.TryParse(folder, out var state) => new(new Sender(state), name),
        _ => new(null, path),
    };

    private static Filing? FilingOf(FilingKind kind, string year, State state) =>
        int.TryParse(year, NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            && number is >= Assessment.FirstYear and <= 9999
            ? new Filing(kind, number, state)
            : null;

    private static Finding Misplaced(string message) => new(Severity.Error, UnknownFolder, message);
}
