using Csm.Backend.Cycle;
using Csm.Backend.Mail;
using Csm.Method.Assessments;
using Csm.Reports;
using Microsoft.Extensions.Configuration;

namespace Csm.Backend.Settings;

/// <summary>What the Agency can set, as app settings named <c>Csm__…</c>.</summary>
/// <param name="Issuer">The body that the report names as its issuer.</param>
/// <param name="Illustration">The reports say that they are illustrations from the sample figures.</param>
/// <param name="Hold">No report is issued unattended.</param>
internal sealed record CsmSettings(
    string Issuer, bool Illustration, double Confidence, Calendar Calendar, Quorum Quorum, bool Hold, MailSettings? Mail)
{
    /// <exception cref="SettingsException">It names every setting that is wrong.</exception>
    public static CsmSettings Read(IConfiguration configuration)
    {
        var reader = new SettingsReader(configuration);
        var settings = new CsmSettings(
            reader.Text("Issuer") ?? Publication.DefaultIssuer,
            reader.Switch("Illustration"),
            reader.Read("Confidence", AssessmentOptions.DefaultConfidence, "a number above 0.5 and below 1", ParseConfidence),
            Calendar.Read(reader),
            Quorum.Read(reader),
            reader.Switch("Hold"),
            MailSettings.Read(reader));
        reader.ThrowIfAnyIsWrong();
        return settings;
    }

    private static double? ParseConfidence(string text) =>
        (double?)SettingsReader.ParseDecimal(text) is > 0.5 and < 1 and var confidence ? confidence : null;
}
