using System.Text.Json;
using Csm.Method;
using Csm.Method.Assessments;

namespace Csm.Reports.Json;

/// <summary>The fields that tie a report to earlier ones: what has changed, and what became of last year's duties.</summary>
internal static class EditionJson
{
    public static void Revision(Utf8JsonWriter json, Revision revision)
    {
        json.Field("sinceEdition", revision.Since);
        json.Objects("outcomes", revision.Outcomes, OutcomeChange);
        json.Objects("figures", revision.Figures, FigureChange);
        json.Objects("filesAdded", revision.FilesAdded, EvidenceJson.File);
        json.Objects("filesWithdrawn", revision.FilesWithdrawn, EvidenceJson.File);
    }

    public static void FollowUp(Utf8JsonWriter json, FollowUp followUp)
    {
        json.Field("assessmentYear", followUp.Year);
        json.Field("state", followUp.State.Code);
        json.Field("duty", followUp.Duty.Id());
        json.Strings("categories", followUp.Categories.Select(category => category.Id));
        json.Objects("causes", followUp.Causes, Copy);
        json.Objects("plans", followUp.Plans, Copy);
        json.Objects("opinions", followUp.Opinions, Copy);
    }

    private static void OutcomeChange(Utf8JsonWriter json, OutcomeChange change)
    {
        ResultJson.Subject(json, change.State, change.Category);
        json.Field("before", change.Before?.Id());
        json.Field("after", change.After?.Id());
    }

    private static void FigureChange(Utf8JsonWriter json, FigureChange change)
    {
        json.Field("state", change.State.Code);
        json.Field("year", change.Year);
        json.Field("measure", change.Measure.Id);
        json.Object("before", change.Before, EvidenceJson.Figure);
        json.Object("after", change.After, EvidenceJson.Figure);
    }

    private static void Copy(Utf8JsonWriter json, FiledCopy copy)
    {
        EvidenceJson.File(json, copy.File);
        json.Field("received", copy.Received);
    }
}
