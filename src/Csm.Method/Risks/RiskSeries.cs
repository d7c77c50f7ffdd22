using Csm.Method.Figures;

namespace Csm.Method.Risks;

/// <summary>An indicator's observations over a window of years, and their weighted average.</summary>
public sealed class RiskSeries
{
    internal RiskSeries(Indicator indicator, IEnumerable<Observation> observations)
    {
        Indicator = indicator;
        Observations = [.. observations];
        Average = Observations.All(observation => observation.Risk is not null)
            ? WeightedAverage.Of([.. Observations.Select(observation => observation.Risk!.Value)])
            : null;
    }

    public Indicator Indicator { get; }

    /// <summary>One for every year of the window, the earliest first.</summary>
    public IReadOnlyList<Observation> Observations { get; }

    public Risk? Latest => Observations[^1].Risk;

    /// <summary>Null if any year is missing: the window is never shortened.</summary>
    public WeightedAverage? Average { get; }

    public IEnumerable<MissingFigure> Missing => Observations.SelectMany(observation => observation.Missing);

    public static RiskSeries Of(FigureSet figures, State state, Indicator indicator, YearRange years) =>
        new(indicator, years.Select(year => Observation.Of(figures, state, indicator, year)));

    /// <summary>The series with some FWSI taken out of one year.</summary>
    internal RiskSeries Without(Fwsi fwsi, int year) => new(
        Indicator,
        Observations.Select(observation =>
            observation.Year == year ? observation with { Fwsi = observation.Fwsi - fwsi } : observation));
}
