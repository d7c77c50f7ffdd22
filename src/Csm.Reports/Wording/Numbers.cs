using System.Globalization;
using Csm.Method.Risks;
using Csm.Method.Steps;

namespace Csm.Reports.Wording;

/// <summary>Numbers and dates as they are printed: a decimal point, and a space between thousands.</summary>
internal static class Numbers
{
    /// <summary>Stands for a figure that is not on file.</summary>
    public const string Absent = "–";

    private const int MostDecimals = 20;

    private static readonly NumberFormatInfo Format = new() { NumberGroupSeparator = "\u00A0" };

    public static string Exact(decimal? value) => value?.ToString("#,0.############", Format) ?? Absent;

    public static string Fixed(double? value, int decimals) => value?.ToString($"N{decimals}", Format) ?? Absent;

    public static string Percent(double share) => Exact((decimal)share * 100) + "\u00A0%";

    public static string Date(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    /// <summary>An adopted value, with every digit that its act gives.</summary>
    public static string Adopted(Risk? value) => value is { } known ? Fixed(known.PerBillion, DecimalsOfLimit(known)) : Absent;

    /// <summary>A row of values with the same decimals, enough for four digits of the largest and two of the smallest.</summary>
    public static IEnumerable<string> Alike(IReadOnlyList<double?> values)
    {
        var known = values.OfType<double>().Where(value => value > 0).DefaultIfEmpty().ToArray();
        var decimals = Math.Max(DecimalsFor(known.Max(), digits: 4), DecimalsFor(known.Min(), digits: 2));
        return values.Select(value => Fixed(value, decimals));
    }

    /// <summary>Both sides with the same decimals, and with as many as it takes for a failure to be seen.</summary>
    /// <remarks>3.0504 against 3.05 is shown as 3.0504 and 3.0500, and never as 3.05 twice.</remarks>
    public static (string Value, string Threshold) Sides(Comparison comparison)
    {
        var (value, threshold) = (comparison.Value?.PerBillion, comparison.Threshold.PerBillion);
        var decimals = Math.Max(DecimalsOfLimit(comparison.Threshold), DecimalsFor(value ?? 0, digits: 2));
        while (comparison.Result == StepResult.Failed && decimals < MostDecimals && Fixed(value, decimals) == Fixed(threshold, decimals))
        {
            decimals++;
        }

        // What passed as equal may lie a hair above its threshold, and must not be rounded further up than that is.
        return (Fixed(comparison.Result == StepResult.Passed ? Math.Min(value!.Value, threshold) : value, decimals), Fixed(threshold, decimals));
    }

    /// <summary>Three significant digits, and up to six if it has them.</summary>
    private static int DecimalsOfLimit(Risk limit)
    {
        var (value, decimals) = (limit.PerBillion, DecimalsFor(limit.PerBillion, digits: 3));
        while (decimals < Math.Min(DecimalsFor(value, digits: 6), 15) && Math.Abs(Math.Round(value, decimals) - value) > 1e-9 * value)
        {
            decimals++;
        }

        return decimals;
    }

    private static int DecimalsFor(double value, int digits) =>
        value == 0 ? 0 : Math.Clamp(digits - 1 - (int)Math.Floor(Math.Log10(value)), 0, MostDecimals);
}
