using Csm.Backend.Storage;
using Csm.Intake;
using Csm.Intake.Receipts;
using Csm.Method.Figures;

namespace Csm.Backend.Uploads;

/// <summary>What an upload's path says: who sent it, and where its receipt goes.</summary>
/// <param name="Sender">Null if the path is in no state's folder.</param>
/// <param name="Name">The path below the sender's folder.</param>
internal sealed record UploadPlace(Sender? Sender, string Name)
{
    public const string AgencyFolder = "agency";

    /// <summary>The sender's folder in the outbox. What nobody can be named for goes to the Agency.</summary>
    public string Folder => Sender?.State?.Code ?? AgencyFolder;

    /// <summary>Why the file cannot be taken where it lies, if so.</summary>
    public Finding? Fault => Sender is not null ? null : new Finding(
        Severity.Error,
        "unknown-folder",
        "The file is not in a state's folder, so its sender is not known. Put it under the state's two-letter code, as in inbox/PL/.");

    public static UploadPlace Of(string path) => path.Split('/', 3) switch
    {
        [Store.AgencyName, ..] => new(Sender.Agency, path[(Store.AgencyName.Length + 1)..]),
        [Store.InboxName, var folder, var name] when State.TryParse(folder, out var state) => new(new Sender(state), name),
        _ => new(null, path),
    };
}
