using System.Globalization;

namespace Csm.Intake.Values;

/// <summary>Numbers as plain CSV has them: a dot before the decimals, and nothing between the thousands.</summary>
internal static class PlainNumber
{
    private const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public static bool TryRead(string text, out decimal number) =>
        decimal.TryParse(text, Styles, CultureInfo.InvariantCulture, out number);

    /// <summary>Every digit that counts, and no trailing zero.</summary>
    public static string Write(decimal number) => number.ToString("0.############################", CultureInfo.InvariantCulture);
}
