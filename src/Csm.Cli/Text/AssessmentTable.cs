using Csm.Method;
using Csm.Method.Assessments;
using Csm.Method.Risks;
using Csm.Reports;

namespace Csm.Cli.Text;

/// <summary>An assessment for a terminal: the grid of outcomes, and then each result that is not acceptable.</summary>
internal static class AssessmentTable
{
    public static string Write(Report report)
    {
        var assessment = report.Assessment;
        var years = assessment.DataYears;
        string[] lines =
        [
            $"Assessment {assessment.Year} under Decision 2009/460/EC, on the figures of {years.First}-{years.Last}",
            .. report.Publication.IsIllustration
                ? ["An illustration from public figures, and not the Agency's assessment."]
                : Array.Empty<string>(),
            "",
            .. Grid(assessment),
            "",
            .. Exceptions([.. assessment.Results.Where(result => result.Outcome != Outcome.Acceptable)]),
            Tally(assessment),
            "",
        ];
        return string.Join('\n', lines);
    }

    private static IEnumerable<string> Grid(Assessment assessment) => Columns.Align(
        ["State", .. Category.All.Select(category => category.Name)],
        assessment.States.Select(state =>
            (string[])[state.Code, .. Category.All.Select(category => Mark(assessment[state, category].Outcome))]));

    private static IEnumerable<string> Exceptions(IReadOnlyList<CategoryResult> results) => results.Count == 0 ? [] :
    [
        .. Columns.Align(
            ["State", "Category", "Outcome", "Steps 1 to 4", "Still needed"],
            results.Select(result => (string[])
            [
                result.State.Code, result.Category.Id, result.Outcome.Id(),
                string.Join(", ", result.Steps.Select(step => step.Id())), string.Join("; ", Needs(result)),
            ])),
        "",
    ];

    private static IEnumerable<string> Needs(CategoryResult result)
    {
        if (!result.HasNrv)
        {
            yield return "an NRV";
        }

        if (result.Missing.Count > 0)
        {
            yield return string.Join(", ", result.Missing.Select(missing => missing.Measure).Distinct());
        }

        if (result.AccidentDetailsAwaited)
        {
            yield return "worst accidents";
        }
    }

    private static string Tally(Assessment assessment)
    {
        var counts = Enum.GetValues<Outcome>().Select(outcome =>
            $"{assessment.Results.Count(result => result.Outcome == outcome)} {outcome.Id().Replace('-', ' ')}");
        return $"{assessment.Results.Count} results: {string.Join(", ", counts)}.";
    }

    private static string Mark(Outcome outcome) => outcome switch
    {
        Outcome.Acceptable => "ok",
        Outcome.PossibleDeterioration => "POSSIBLE",
        Outcome.ProbableDeterioration => "PROBABLE",
        _ => "unknown",
    };
}
