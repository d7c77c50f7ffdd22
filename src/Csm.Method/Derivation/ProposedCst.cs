using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Method.Derivation;

/// <summary>Annex 2.2.1: the two values of which a CST is the lower.</summary>
public enum CstBound
{
    HighestNrv,

    TenTimesEuropeanAverage,
}

/// <summary>Annex 2.2: the common safety target for one indicator, as derived.</summary>
public sealed class ProposedCst
{
    /// <param name="nrvs">Those of the Member States.</param>
    internal ProposedCst(IReadOnlyList<ProposedNrv> nrvs, EuropeanPool pool, ReferenceValue? inForce)
    {
        (Pool, InForce) = (pool, inForce);
        Highest = nrvs.Where(nrv => nrv.Value is not null).MaxBy(nrv => nrv.Value!.Value.PerBillion);
        Lacking = [.. nrvs.Where(nrv => nrv.Value is null).Select(nrv => nrv.State)];
        if (Highest?.Value is { } highest && TenTimesAverage is { } ceiling)
        {
            (Value, DecidedBy) = highest.Exceeds(ceiling)
                ? (ceiling, CstBound.TenTimesEuropeanAverage)
                : (highest, CstBound.HighestNrv);
        }
    }

    public Indicator Indicator => Pool.Series.Indicator;

    /// <summary>Null if no Member State has an NRV.</summary>
    public Risk? Value { get; }

    /// <summary>The lower bound of the two, or the highest NRV if they are equal.</summary>
    public CstBound? DecidedBy { get; }

    /// <summary>The highest NRV of a Member State.</summary>
    public ProposedNrv? Highest { get; }

    public EuropeanPool Pool { get; }

    public Risk? EuropeanAverage => Pool.Series.Average?.Value;

    public Risk? TenTimesAverage => EuropeanAverage * 10;

    /// <summary>The Member States whose NRV is missing or awaits agreement.</summary>
    public IReadOnlyList<State> Lacking { get; }

    /// <remarks>Reading (<see cref="Reading.EuropeanPool"/>): any NRV that is lacking could still move it.</remarks>
    public bool IsComplete => Value is not null && Lacking.Count == 0;

    /// <summary>The adopted CST, for comparison.</summary>
    public ReferenceValue? InForce { get; }
}
