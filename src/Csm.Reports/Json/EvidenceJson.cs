using System.Text.Json;
using Csm.Method;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;

namespace Csm.Reports.Json;

/// <summary>The fields of what is on file, each with the place that it was read from.</summary>
internal static class EvidenceJson
{
    /// <summary>What every document ends with: the doubts, the disagreements and the files.</summary>
    /// <param name="figures">The evidence's figures, with their sources ranked as the document ranks them.</param>
    public static void Sources(Utf8JsonWriter json, Evidence evidence, FigureSet figures)
    {
        json.Objects("warnings", evidence.Warnings(), Warning);
        json.Objects("disagreements", figures.Disagreements(), Disagreement);
        json.Objects("inputs", evidence.FilesInForce(), File);
    }

    public static void File(Utf8JsonWriter json, InputFile file)
    {
        json.Field("file", file.Name);
        json.Field("sha256", file.Sha256);
    }

    public static void Figure(Utf8JsonWriter json, Figure figure)
    {
        json.Field("measure", figure.Measure.Id);
        json.Field("value", figure.Value);
        json.Field("source", figure.Source.Id());
        if (figure.Flags is not null)
        {
            json.Field("flags", figure.Flags);
        }

        // A sum stands in no cell: its parts do.
        json.Object("origin", figure.Parts.Count == 0 ? figure.Origin : null, Origin);
        if (figure.Parts.Count > 0)
        {
            json.Objects("sumOf", figure.Parts, Figure);
        }
    }

    public static void Missing(Utf8JsonWriter json, MissingFigure missing)
    {
        json.Field("year", missing.Year);
        json.Field("measure", missing.Measure.Id);
        if (missing.IsZero)
        {
            json.Field("zero", true);
        }
    }

    public static void Accident(Utf8JsonWriter json, Accident accident)
    {
        json.Field("date", accident.Date);
        json.Field("killed", accident.Killed);
        json.Field("seriouslyInjured", accident.SeriouslyInjured);
        json.Field("fwsi", accident.Fwsi.Value);
        json.Field("place", accident.Place);
        json.Field("description", accident.Description);
        json.Object("origin", accident.Origin, Origin);
    }

    public static void ReferenceValue(Utf8JsonWriter json, ReferenceValue value)
    {
        json.Field("kind", value.Kind.Id());
        json.Field("value", value.Value);
        json.Field("act", value.Act);
        json.Field("firstAssessment", value.FirstAssessment);
        json.Field("lastAssessment", value.LastAssessment);
        json.Years("referenceYears", value.ReferenceYears);
        json.Object("origin", value.Origin, Origin);
    }

    public static void AboveCst(Utf8JsonWriter json, Limit limit)
    {
        json.Field("state", limit.Nrv.State?.Code);
        json.Field("indicator", limit.Nrv.Indicator.Id);
        json.Field("nrv", limit.Nrv.Value);
        json.Field("cst", limit.Cst?.Value);
        json.Field("limit", limit.Value);
    }

    private static void Warning(Utf8JsonWriter json, DataWarning warning)
    {
        json.Field("code", warning.Code);
        json.Field("message", warning.Message);
        json.Field("state", warning.State?.Code);
        json.Field("year", warning.Year);
        json.Field("measure", warning.Measure?.Id);
        json.Object("origin", warning.Origin, Origin);
    }

    private static void Disagreement(Utf8JsonWriter json, Disagreement disagreement)
    {
        json.Field("state", disagreement.Prevailing.State.Code);
        json.Field("year", disagreement.Prevailing.Year);
        json.Field("measure", disagreement.Prevailing.Measure.Id);
        json.Object("prevailing", disagreement.Prevailing, Figure);
        json.Object("overruled", disagreement.Overruled, Figure);
    }

    private static void Origin(Utf8JsonWriter json, Origin origin)
    {
        File(json, origin.File);
        json.Field("sheet", origin.Sheet);
        json.Field("row", origin.Row);
        json.Field("column", origin.Column);
    }
}
