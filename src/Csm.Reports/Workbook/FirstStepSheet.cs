using Csm.Method.ReferenceValues;
using Csm.Method.Steps;

namespace Csm.Reports.Workbook;

/// <summary>Annex 3.1.1 and 3.2.2: each indicator's limit, and its latest observation and its MWA against that.</summary>
internal sealed class FirstStepSheet : Sheet<Track>
{
    public const string NoLimit = "no limit";

    private readonly Column<Track> latestTest;
    private readonly Column<Track> mwaTest;

    public FirstStepSheet(Book book, IEnumerable<Track> tracks)
        : base("Step 1", tracks)
    {
        var (assessment, observations) = (book.Report.Assessment, book.Observations.AsReported);
        KeyColumns = 3;
        Add("State", Look.Code, track => track.Result.State.Code);
        Add("Category", Look.Name, track => track.Result.Category.Name);
        Add("Indicator", Look.Code, track => track.Indicator.Id);
        var nrv = Add("NRV", Look.Risk, track => Entry.Input(track.Part.Limit?.Nrv.Value.PerBillion));
        var cst = Add("CST", Look.Risk, track => Entry.Input(track.Part.Cst?.Value.PerBillion));
        var interim = Add("Interim value", Look.Risk, track => Entry.Input(assessment.Evidence.ReferenceValues
            .Find(ReferenceKind.Interim, track.Result.State, track.Indicator, assessment.Year)?.Value.PerBillion));
        Limit = Add("Limit", Look.Risk, track => Entry.Live(
            LimitOf(nrv[track], cst[track], interim[track]), Entry.Of(track.Part.Limit?.Value, Entry.None)));
        var latest = Add("Latest OBS", Look.Risk, track =>
            Entry.Live(observations.Observation[track.Years[^1]], Entry.Of(track.Part.Series.Latest)));
        Mwa = Add("MWA", Look.Risk, track => Entry.Live(observations.Mwa(track), Entry.Of(track.Part.Series.Average?.Value)));
        latestTest = Add("Latest OBS ≤ limit", Look.Verdict, track => Test(track, latest, Quantity.Latest));
        mwaTest = Add("MWA ≤ limit", Look.Verdict, track => Test(track, Mwa, Quantity.Mwa));
        Add("Act that set the limit", Look.Name, track => track.Part.Limit?.SetBy.Act);
        Add("File", Look.Path, track => track.Part.Limit is { } limit ? limit.SetBy.Origin?.File.Name ?? "built in" : null);
    }

    public Column<Track> Limit { get; }

    public Column<Track> Mwa { get; }

    /// <summary>The block of cells that holds both tests of all a category's indicators.</summary>
    public string TestsOf(IReadOnlyList<Track> tracks) => $"{latestTest[tracks[0]]}:{mwaTest[tracks[^1]][Prefix.Length..]}";

    private static string LimitOf(string nrv, string cst, string interim)
    {
        var isAboveCst = $"AND(ISNUMBER({cst}),{Formulas.Exceeds(nrv, cst)})";
        return $"""IF(ISNUMBER({nrv}),IF({isAboveCst},IF(ISNUMBER({interim}),{interim},{cst}),{nrv}),"none")""";
    }

    private Entry Test(Track track, Column<Track> value, Quantity quantity) => Entry.Live(
        $"""IF(ISNUMBER({Limit[track]}),{Formulas.Test(value[track], Limit[track])},"{NoLimit}")""",
        track.Result.FirstStep.Comparisons.FirstOrDefault(each => each.Indicator == track.Indicator && each.Quantity == quantity)
            is { } comparison ? comparison.Result : (Entry)NoLimit);
}
