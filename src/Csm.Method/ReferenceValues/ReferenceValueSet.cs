using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Method.ReferenceValues;

/// <summary>Article 4(2): the adopted values, of which each assessment takes those in force in its year.</summary>
public sealed class ReferenceValueSet
{
    private readonly ILookup<Key, ReferenceValue> byKey;

    /// <param name="adopted">In the order of adoption.</param>
    internal ReferenceValueSet(IEnumerable<ReferenceValue> adopted)
    {
        All =
        [
            .. adopted.GroupBy(value => new { value.Kind, value.State, value.Indicator, value.FirstAssessment })
                .Select(versions => versions.Last()),
        ];
        byKey = All.ToLookup(value => new Key(value.Kind, value.State, value.Indicator));
    }

    /// <summary>Every value, less those replaced by a later one of the same kind, state, indicator and first year.</summary>
    public IReadOnlyList<ReferenceValue> All { get; }

    /// <summary>Of the values that cover the year, the one that began last.</summary>
    public ReferenceValue? Find(ReferenceKind kind, State? state, Indicator indicator, int assessmentYear) =>
        byKey[new Key(kind, state, indicator)].Where(value => value.Covers(assessmentYear)).MaxBy(value => value.FirstAssessment);

    /// <summary>A state is assessed in a year if it has an NRV then.</summary>
    public bool IsAssessed(State state, int assessmentYear) =>
        Indicator.All.Any(indicator => Find(ReferenceKind.Nrv, state, indicator, assessmentYear) is not null);

    /// <summary>In the order of their codes.</summary>
    public IReadOnlyList<State> StatesAssessedIn(int assessmentYear) =>
        [.. State.All.Where(state => IsAssessed(state, assessmentYear))];

    /// <summary>What an assessment goes by: the CSTs, and then each state's NRVs and interim values.</summary>
    public IReadOnlyList<ReferenceValue> InForce(int assessmentYear) =>
    [
        .. Indicator.All.Select(indicator => Find(ReferenceKind.Cst, null, indicator, assessmentYear))
            .Concat(
                from state in StatesAssessedIn(assessmentYear)
                from indicator in Indicator.All
                from kind in (ReferenceKind[])[ReferenceKind.Nrv, ReferenceKind.Interim]
                select Find(kind, state, indicator, assessmentYear))
            .OfType<ReferenceValue>(),
    ];

    /// <summary>Annex 3.1.1. Null for an indicator without an NRV, which takes no part in the assessment.</summary>
    public Limit? LimitOf(State state, Indicator indicator, int assessmentYear) =>
        Find(ReferenceKind.Nrv, state, indicator, assessmentYear) is { } nrv
            ? new Limit(
                nrv,
                Find(ReferenceKind.Cst, null, indicator, assessmentYear),
                Find(ReferenceKind.Interim, state, indicator, assessmentYear))
            : null;

    /// <summary>The last year in which a state has an NRV. Null if one of its NRVs has no end.</summary>
    internal int? LastAssessmentOf(State state)
    {
        var ends = Indicator.All.SelectMany(indicator => byKey[new Key(ReferenceKind.Nrv, state, indicator)])
            .Select(nrv => nrv.LastAssessment);
        return ends.Contains(null) ? null : ends.Max();
    }

    private sealed record Key(ReferenceKind Kind, State? State, Indicator Indicator);
}
