using System.Security.Cryptography;
using System.Text;

namespace Csm.Backend.Letters;

/// <summary>What the texts of all notices have in common.</summary>
internal static class Letter
{
    private const string Closing =
        "This notice comes from the service that assesses railway safety under Commission Decision 2009/460/EC.";

    /// <param name="paragraphs">Those that are null or empty are left out.</param>
    public static string Of(params IEnumerable<string?> paragraphs) =>
        string.Join("\n\n", paragraphs.Append(Closing).Where(paragraph => !string.IsNullOrEmpty(paragraph))) + "\n";

    /// <summary>A lead and its items, or null if there are none.</summary>
    public static string? Listing(string lead, IEnumerable<string> items) =>
        string.Concat(items.Select(item => $"\n- {item}")) is { Length: > 0 } list ? lead + list : null;

    public static string Day(DateOnly day) => day.ToString("d MMMM yyyy", System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>A short stand-in for some text, fit for a notice's id.</summary>
    public static string Digest(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..12];
}
