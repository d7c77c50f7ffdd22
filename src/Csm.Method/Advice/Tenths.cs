namespace Csm.Method.Advice;

/// <summary>A run of amounts of FWSI, counted in tenths: one seriously injured person is the smallest step.</summary>
/// <remarks>
/// A question about a run has three answers: true of all its amounts, false of all, or null for "cannot tell without
/// looking closer". C#'s <c>&amp;</c>, <c>|</c> and <c>!</c> on <c>bool?</c> combine such answers correctly.
/// </remarks>
internal readonly record struct Tenths(double First, double Last)
{
    /// <summary>Amounts closer than this share of their size are the same to a comparison of risks.</summary>
    private const double Resolution = 1e-14;

    public bool IsSingle => First == Last;

    public bool? AreAtLeast(double amount) => First >= amount ? true : Last < amount ? false : null;

    /// <summary>The least amount of which something is true. It may be true and false by turns along the run.</summary>
    /// <param name="holds">It must answer for a single amount. The more runs it answers for, the quicker the search.</param>
    public double? Least(Func<Tenths, bool?> holds)
    {
        var run = Last - First < Resolution * Last ? this with { Last = First } : this;
        var middle = Math.Floor((First + Last) / 2);
        return First > Last ? null : holds(run) switch
        {
            true => First,
            null when !run.IsSingle =>
                (this with { Last = middle }).Least(holds) ?? (this with { First = middle + 1 }).Least(holds),
            _ => null,
        };
    }
}
