using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Csm.Method.ReferenceValues;

namespace Csm.Reports.Json;

/// <summary>The report as JSON. Its field names are a public contract: add to them, and change none.</summary>
internal static class ReportJson
{
    private static readonly JsonWriterOptions Options = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static byte[] Render(Report report)
    {
        var (assessment, evidence) = (report.Assessment, report.Assessment.Evidence);
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            json.WriteStartObject();
            json.Field("assessmentYear", assessment.Year);
            json.Years("dataYears", assessment.DataYears);
            json.Object("publication", report.Publication, Publication);
            json.Field("confidence", assessment.Options.Confidence);
            json.Objects("results", assessment.Results, ResultJson.Result);
            json.Objects("nrvsAboveCst", assessment.AboveCst, AboveCst);
            json.Objects("warnings", evidence.Warnings(), EvidenceJson.Warning);
            json.Objects("disagreements", evidence.Figures.Disagreements(), EvidenceJson.Disagreement);
            json.Objects("inputs", evidence.FilesInForce(), EvidenceJson.File);
            json.WriteEndObject();
        }

        return [.. buffer.WrittenSpan, (byte)'\n'];
    }

    private static void Publication(Utf8JsonWriter json, Publication publication)
    {
        json.Field("date", publication.Date);
        json.Field("edition", publication.Edition);
        json.Field("draft", publication.IsDraft);
        json.Field("late", publication.IsLate);
        json.Field("illustration", publication.IsIllustration);
        json.Field("issuer", publication.Issuer);
        json.Field("reason", publication.Reason);
    }

    private static void AboveCst(Utf8JsonWriter json, Limit limit)
    {
        json.Field("state", limit.Nrv.State?.Code);
        json.Field("indicator", limit.Nrv.Indicator.Id);
        json.Field("nrv", limit.Nrv.Value);
        json.Field("cst", limit.Cst?.Value);
        json.Field("limit", limit.Value);
    }
}
