using System.Text.RegularExpressions;
using Csm.Method.Figures;

namespace Csm.Intake.Values;

/// <summary>What European statistics list among the states, though it is none.</summary>
internal static partial class Territories
{
    /// <summary>Eurostat's aggregates (EU28, EU27_2020, EA19, EFTA) and the Channel Tunnel, which the Agency calls CT.</summary>
    /// <remarks>States are ruled out first, so that a usual file never pays for starting the regular expression.</remarks>
    public static bool IsSkipped(string code) => code.Length > 0 && !State.TryParse(code, out _) && Skipped().IsMatch(code);

    [GeneratedRegex(
        @"^((EU|EA|EEA)(-?[0-9]{1,2}(_[0-9]{4})?)?|EU_V|EFTA|CT|CHUNNEL|Channel[ _-]Tunnel)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Skipped();
}
