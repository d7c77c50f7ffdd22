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

    public IEnumerable<(double Value, string Text)> Ticks => Enumerable.Range(0, steps + 1).Select(index =>
        (index * step, index == 0 ? "0" : Numbers.Fixed(index * step, Math.Clamp(-(int)Math.Floor(Math.Log10(step)), 0, 20))));

    /// <summary>How far along the axis a value lies, from 0 to 1.</summary>
    public double ShareOf(double value) => value / (step * steps);
}
