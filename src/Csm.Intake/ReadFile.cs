using Csm.Intake.Receipts;
using Csm.Method;

namespace Csm.Intake;

/// <summary>What came of reading a file: always a receipt, and a submission unless the file is rejected.</summary>
internal sealed class ReadFile
{
    internal ReadFile(Submission content, IReadOnlyList<Finding> findings)
    {
        Receipt = new Receipt(content.File.Name, content.File.Sha256, findings);
        Submission = Receipt.Status == ReceiptStatus.Accepted
            ? content with { Warnings = [.. findings.Select(finding => finding.AsWarningOn(content.File))] }
            : null;
    }

    public Receipt Receipt { get; }

    public Submission? Submission { get; }
}
