using System.Security.Cryptography;
using Csm.Intake.Layouts;
using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Intake.Values;
using Csm.Method.Figures;

namespace Csm.Intake;

/// <summary>Reads a file in two stages: its bytes as sheets of cells, and each sheet by the layout of its headings.</summary>
internal static class FileReader
{
    public const int MaxMebibytes = 64;

    /// <summary>A bad file gives a receipt. Only a stream that fails gives an exception.</summary>
    /// <param name="name">Only a label: the kind of a file is told from its content.</param>
    /// <param name="content">Seekable. It is read from its start and left open.</param>
    /// <param name="today">Settles which years are over.</param>
    public static ReadFile Read(string name, Stream content, Sender sender, DateOnly today)
    {
        content.Position = 0;
        var file = new InputFile(name, Convert.ToHexStringLower(SHA256.HashData(content)));
        content.Position = 0;

        var findings = new FindingLog();
        var draft = new SubmissionDraft(file, findings);
        try
        {
            var cells = new CellReader(sender, today, findings);
            foreach (var sheet in SheetsOf(content))
            {
                Layout.Read(sheet, cells, draft, findings);
            }
        }
        catch (UnreadableFileException unreadable)
        {
            findings.Add(unreadable.Finding);
        }

        if (draft.IsEmpty && !findings.HasErrors)
        {
            findings.Add(new Finding(
                Severity.Error,
                FindingCode.NoData,
                "The file holds no figure and no accident for any state. Fill in the rows under the headings."));
        }

        return new ReadFile(draft.ToSubmission(), findings);
    }

    /// <summary>The receipt of a file whose size alone refuses it. It was never read, so it has no hash.</summary>
    public static Receipt TooLarge(string name) => new(name, Sha256: "", [Oversize().Finding]);

    private static IEnumerable<Sheet> SheetsOf(Stream content) => content.Length <= MaxMebibytes * 1024L * 1024
        ? [CsvSheet.Read(content)]
        : throw Oversize();

    private static UnreadableFileException Oversize() => new(
        FindingCode.TooLarge, $"The file is larger than {MaxMebibytes} MiB. Split it, or leave out what is not asked for.");
}
