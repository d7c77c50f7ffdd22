using Csm.Intake.Receipts;

namespace Csm.Backend.Uploads;

/// <summary>An upload as the Submissions table has it.</summary>
/// <param name="Parts">How many rows of the Figures table hold what it says.</param>
internal sealed record SubmissionRow(Upload Upload, string Sha256, ReceiptStatus Status, int Parts, Filing? Filing)
{
    /// <summary>It is a row of its own, joined on when this one is read.</summary>
    public Withdrawal? Withdrawal { get; init; }

    public bool IsInForce => Status == ReceiptStatus.Accepted && Withdrawal is null;
}

internal sealed record Withdrawal(DateTimeOffset At, string? Reason);
