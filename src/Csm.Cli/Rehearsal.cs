using Csm.Method;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;
using Csm.Reports;

namespace Csm.Cli;

/// <summary>
/// Most of a run is the runtime loading and compiling code on its first call. So while the files are being read, a spare core
/// assesses one made-up railway and throws its report away. Nothing waits for it, and no result depends on it.
/// </summary>
internal static class Rehearsal
{
    private const int Year = 2026;

    public static void StartFor(string[] args)
    {
        if (args is ["assess", ..] && Environment.ProcessorCount > 1)
        {
            _ = Task.Run(() => Perform(ReportFormat.Documents.Where(format => args.Contains($"--{format.Id}"))));
        }
    }

    /// <summary>The railway is bad enough to reach all four steps.</summary>
    public static Report Perform(IEnumerable<ReportFormat> formats)
    {
        var (state, file) = (State.Parse("DE"), new InputFile("rehearsal", Sha256: ""));
        var figures = new YearRange(Year - 8, Year - 2).SelectMany(
            _ => Measure.All,
            (year, measure) => new Figure(state, year, measure, measure.IsCount ? 1_000 : 1_000_000_000, new Origin(file)));
        var evidence = Evidence.Under(
            AdoptedValues.All.Where(value => value.State is null || value.State == state),
            [new Submission(file) { Figures = [.. figures] }]);

        var report = new Report(Assessment.Of(evidence, Year), new Publication(new DateOnly(Year, 3, 24)));
        foreach (var format in formats)
        {
            format.Render(report);
        }

        return report;
    }
}
