namespace Csm.Intake.Receipts;

/// <summary>Reading cannot go on. <see cref="FileReader"/> turns this into the receipt's last error.</summary>
internal sealed class UnreadableFileException(string code, string message, int? row = null) : Exception(message)
{
    public Finding Finding { get; } = new(Severity.Error, code, message) { Row = row };
}
