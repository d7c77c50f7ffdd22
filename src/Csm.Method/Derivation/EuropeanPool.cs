using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Method.Derivation;

/// <summary>Annex 2.2: the Member States taken as one railway, for one indicator over a run of years.</summary>
/// <remarks>
/// Reading (<see cref="Reading.EuropeanPool"/>): a state that lacks a year is left out of every year, so that the years
/// can be compared. Each figure is added up on its own: the base of 3.2 is Σ train-km × Σ crossings ÷ Σ track-km.
/// </remarks>
public sealed class EuropeanPool
{
    internal EuropeanPool(FigureSet figures, IEnumerable<State> memberStates, Indicator indicator, YearRange years)
    {
        var hasEveryYear = memberStates.ToLookup(state => RiskSeries.Of(figures, state, indicator, years).Average is not null);
        (States, LeftOut) = ([.. hasEveryYear[true]], [.. hasEveryYear[false]]);
        Series = new RiskSeries(
            indicator, years.Select(year => Observation.From(year, indicator, measure => Total(year, measure))));

        decimal? Total(int year, Measure measure) =>
            States.Count == 0 ? null : States.Sum(state => figures[state, year, measure]!.Value);
    }

    /// <summary>Each year's pooled FWSI, base and risk, and their weighted average. All are null if the pool is empty.</summary>
    public RiskSeries Series { get; }

    /// <summary>The Member States in the pool.</summary>
    public IReadOnlyList<State> States { get; }

    /// <summary>The Member States that lack a figure.</summary>
    public IReadOnlyList<State> LeftOut { get; }

    /// <summary>The pool of an assessment's Member States.</summary>
    /// <param name="years">The assessment's data years, unless others are given.</param>
    public static EuropeanPool Of(Assessment assessment, Indicator indicator, YearRange? years = null) => new(
        assessment.Evidence.Figures,
        assessment.States.Where(state => state.CountsAsMemberStateIn(assessment.Year)),
        indicator,
        years ?? assessment.DataYears);
}
