using System.Globalization;
using Csm.Reports.Wording;

namespace Csm.Reports.Charts;

/// <summary>An axis from zero to a round number, in steps of 1, 2 or 5 times a power of ten.</summary>
internal sealed class Scale
{
    private readonly double step;
    private readonly int steps;

    /// <param name="highest">The highest value that must fit.</param>
    public Scale(double highest, int mostSteps)
    {
        var least = (highest > 0 ? highest : 1) / mostSteps;
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        step = power * ((double[])[1, 2, 5, 10]).First(factor => factor == 10 || factor * power >= least);
        steps = (int)Math.Ceiling(least * mostSteps / step);
    }

    public IEnumerable<(double Value, string Text)> Ticks =>
        from index in Enumerable.Range(0, steps + 1)
        let value = index * step
        let decimals = index == 0 ? 0 : Math.Clamp(-(int)Math.Floor(Math.Log10(step)), 0, Numbers.MostDecimals)
        select (value, Shortened(value, Numbers.Fixed(value, decimals)));

    /// <summary>A risk in the millions comes from a wrong unit. It is written with an exponent, to leave the chart some room.</summary>
    public static string Shortened(double value, string text) =>
        value < 1e6 ? text : value.ToString("0.##e0", CultureInfo.InvariantCulture);

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double ShareOf(double value) => value / (step * steps);
}
