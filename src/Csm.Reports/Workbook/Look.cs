namespace Csm.Reports.Workbook;

/// <summary>How a column is shown.</summary>
/// <param name="Width">In characters.</param>
/// <param name="NumberFormat">Null for a column of text.</param>
internal sealed record Look(double Width, string? NumberFormat = null)
{
    public static readonly Look Code = new(11);
    public static readonly Look Name = new(22);
    public static readonly Look Path = new(36);
    public static readonly Look Year = new(11, "0");
    public static readonly Look Count = new(12, "#,##0");
    public static readonly Look Fwsi = new(12, "#,##0.0");
    public static readonly Look Distance = new(17, "#,##0");
    public static readonly Look Risk = new(13, "#,##0.0000");
    public static readonly Look Verdict = new(14) { IsVerdict = true };
    public static readonly Look Outcome = new(24) { IsVerdict = true };

    /// <summary>A failure or an unknown in it is shaded, also one that the reader brings about.</summary>
    public bool IsVerdict { get; private init; }

    public bool Wraps { get; init; }
}
