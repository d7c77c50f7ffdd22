using System.Globalization;
using Csm.Backend.Cycle;
using Csm.Method.Assessments;
using Microsoft.Extensions.Configuration;
using Calendar = Csm.Backend.Cycle.Calendar;

namespace Csm.Backend.Settings;

/// <summary>What the Agency can set, as app settings named <c>Csm__…</c>.</summary>
/// <param name="Issuer">The body that the report names as its issuer.</param>
/// <param name="Illustration">The reports say that they are illustrations from public figures.</param>
internal sealed record CsmSettings(string? Issuer, bool Illustration, double Confidence, Calendar Calendar, Quorum Quorum)
{
    /// <summary>Any year with no 29 February.</summary>
    private const int CommonYear = 2001;

    /// <exception cref="SettingsException">It names every setting that is wrong.</exception>
    public static CsmSettings Read(IConfiguration configuration)
    {
        var reader = new SettingsReader(configuration);
        var settings = new CsmSettings(
            reader.Text("Issuer"),
            reader.Switch("Illustration"),
            reader.Read("Confidence", AssessmentOptions.DefaultConfidence, "a number above 0.5 and below 1, such as 0.95", ParseConfidence),
            new Calendar(reader.Read("IssueOn", new DayOfYear(3, 24), "a day no later than 31 March, written as 03-24", ParseDay)),
            reader.Read("Quorum", new Quorum(2, 3), "a fraction of at most 1, such as 2/3", ParseQuorum));
        reader.ThrowIfAnyIsWrong();
        return settings;
    }

    private static double? ParseConfidence(string text) =>
        double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) && value is > 0.5 and < 1
            ? value
            : null;

    private static DayOfYear? ParseDay(string text) =>
        DateOnly.TryParseExact($"{CommonYear}-{text}", "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
        && day <= Calendar.Deadline(CommonYear)
            ? new DayOfYear(day.Month, day.Day)
            : null;

    private static Quorum? ParseQuorum(string text) =>
        text.Split('/').Select(SettingsReader.ParseNumber).ToArray() is [{ } numerator, > 0 and { } denominator] && numerator <= denominator
            ? new Quorum(numerator, denominator)
            : null;
}
