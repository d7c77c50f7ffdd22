using Csm.Intake.Receipts;

namespace Csm.Intake.Sheets;

/// <summary>The bytes give no more rows. <see cref="FileReader"/> turns this into the receipt's last finding.</summary>
internal sealed class UnreadableFileException(string code, string message, int? row = null) : Exception(message)
{
    public Finding Finding { get; } = new(Severity.Error, code, message) { Row = row };
}
