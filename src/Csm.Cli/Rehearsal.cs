using Csm.Intake;
using Csm.Method;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;
using Csm.Reports;

namespace Csm.Cli;

/// <summary>
/// Most of a run is the runtime loading and compiling code on its first call. So spare cores run ahead of the real work, on
/// made-up figures, and throw away what they make. Nothing waits for them, and no result depends on them.
/// </summary>
internal static class Rehearsal
{
    private const int Year = 2026;

    private static readonly DateOnly Today = new(Year, 3, 24);

    public static void StartFor(string[] args)
    {
        if (args is ["assess", ..] && Environment.ProcessorCount > 1)
        {
            Start(() => Read());
            Start(() => Assess(ReportFormat.Documents.Where(format => args.Contains($"--{format.Id}"))));
        }
    }

    public static ReadFile Read()
    {
        using var file = new MemoryStream("state,year,total_killed,train_km_million\nDE,2023,0,1.5\nDE,2024,1,1.6\n"u8.ToArray());
        return FileReader.Read("rehearsal", file, Sender.Agency, Today);
    }

    /// <summary>The railway is bad enough to reach all four steps.</summary>
    public static Report Assess(IEnumerable<ReportFormat> formats)
    {
        var (state, file) = (State.Parse("DE"), new InputFile("rehearsal", Sha256: ""));
        var figures = new YearRange(Year - 8, Year - 2).SelectMany(
            _ => Measure.All,
            (year, measure) => new Figure(state, year, measure, measure.IsCount ? 1_000 : 1_000_000_000, new Origin(file)));
        var evidence = Evidence.Under(
            AdoptedValues.All.Where(value => value.State is null || value.State == state),
            [new Submission(file) { Figures = [.. figures] }]);

        var report = new Report(Assessment.Of(evidence, Year), new Publication(Today));
        foreach (var format in formats)
        {
            format.Render(report);
        }

        return report;
    }

    /// <summary>On a thread of its own, which starts sooner than the pool does.</summary>
    private static void Start(Action part) =>
        _ = Task.Factory.StartNew(part, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
