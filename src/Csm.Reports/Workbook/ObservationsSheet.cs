using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Reports.Workbook;

/// <summary>Annex 3.3.1: each year's FWSI, observation and weight, as reported and without step 2's accident.</summary>
internal sealed class ObservationsSheet : Sheet<TrackYear>
{
    private readonly Book book;
    private readonly Column<TrackYear> scalingBase;

    public ObservationsSheet(Book book, IEnumerable<Track> tracks)
        : base("Observations", tracks.SelectMany(track => track.Years))
    {
        (this.book, KeyColumns) = (book, 4);
        Add("State", Look.Code, row => row.Track.Result.State.Code);
        Add("Category", Look.Name, row => row.Track.Result.Category.Name);
        Add("Indicator", Look.Code, row => row.Track.Indicator.Id);
        Year = Add("Year", Look.Year, row => row.Year);
        var killed = Add("Killed", Look.Count, row => Quoted(row, row.Track.Result.Category.Killed));
        var injured = Add("Seriously injured", Look.Count, row => Quoted(row, row.Track.Result.Category.SeriouslyInjured));
        var fwsi = Add("FWSI", Look.Fwsi, row =>
            Entry.Live(Formulas.Fwsi(killed[row], injured[row]), Entry.Of(row.In(row.Track.Part.Series).Fwsi)));
        scalingBase = Add("Scaling base", Look.Distance, row =>
            Entry.Live(BaseOf(row), Entry.Of(row.In(row.Track.Part.Series).Base)));
        AsReported = AddWeighting("", fwsi, track => track.Part.Series, Entry.Unknown);

        WorstAccident = Add("FWSI of the year’s worst accident", Look.Fwsi, WorstAccidentOf);
        var rest = Add("FWSI without the accident", Look.Fwsi, row =>
        {
            var excludedIn = book.SecondStep.ExcludedYear[row.Track];
            return Entry.Live(
                $"""IF(ISNUMBER({excludedIn}),ROUND({fwsi[row]}-IF({Year[row]}={excludedIn},{WorstAccident[row]},0),1),"none")""",
                Entry.Of(row.Track.SecondTest?.WithoutAccident?.Observations[row.Place].Fwsi, Entry.None));
        });
        WithoutAccident = AddWeighting(" without the accident", rest, track => track.SecondTest?.WithoutAccident, Entry.None);
    }

    public Column<TrackYear> Year { get; }

    /// <summary>Text in a year that no accident can be taken out of.</summary>
    public Column<TrackYear> WorstAccident { get; }

    public Weighting AsReported { get; }

    public Weighting WithoutAccident { get; }

    private Weighting AddWeighting(string suffix, Column<TrackYear> fwsi, Func<Track, RiskSeries?> seriesOf, string otherwise)
    {
        var observation = Add($"OBS{suffix}", Look.Risk, row => Entry.Live(
            $"""IF(COUNT({fwsi[row]},{scalingBase[row]})=2,{fwsi[row]}*10^9/{scalingBase[row]},"{otherwise}")""",
            Entry.Of(seriesOf(row.Track)?.Observations[row.Place].Risk, otherwise)));
        var mean = Add($"Mean AV{suffix}", Look.Risk, row =>
        {
            var window = row.Track.Years;
            return Entry.Live(
                $"""IF(COUNT({observation[window]})={window.Length},AVERAGE({observation[window]}),"{otherwise}")""",
                Entry.Of(seriesOf(row.Track)?.Average?.Mean, otherwise));
        });
        var weight = Add($"Weight{suffix}", Look.Risk, row => Entry.Live(
            $"""IF(N({mean[row]})>0,1/MAX(ABS({observation[row]}-{mean[row]}),0.01*{mean[row]}),"none")""",
            seriesOf(row.Track)?.Average is { Weights.Count: > 0 } average ? average.Weights[row.Place] : Entry.None));
        return new Weighting(observation, mean, weight);
    }

    private string CellOf(TrackYear row, Measure measure) => book.Figures.Value[(row.Track.Result.State, row.Year, measure)];

    private Entry Quoted(TrackYear row, Measure measure) => Entry.Live(
        Formulas.Known(CellOf(row, measure)),
        Entry.Of((double?)book.Report.Assessment.Evidence.Figures[row.Track.Result.State, row.Year, measure]?.Value));

    /// <summary>Appendix 1. A base of zero gives no observation.</summary>
    private string BaseOf(TrackYear row) => row.Track.Indicator.BaseMeasures.Select(measure => CellOf(row, measure)).ToArray() switch
    {
        [var trainKm, var crossings, var trackKm] =>
            $"""IF(AND(N({trainKm})>0,N({crossings})>0,N({trackKm})>0),{trainKm}*{crossings}/{trackKm},"unknown")""",
        var cells => $"""IF(N({cells.Single()})>0,{cells[0]},"unknown")""",
    };

    private Entry WorstAccidentOf(TrackYear row) => row.Track.Part.Limit?.ReferenceYears.Contains(row.Year) == true
        ? "reference"
        : book.Accidents.WorstOf(row.Track.Result, new YearRange(row.Year, row.Year));

    internal sealed record Weighting(Column<TrackYear> Observation, Column<TrackYear> Mean, Column<TrackYear> Weight)
    {
        public string Mwa(Track track) => Formulas.Mwa(Mean[track.Years[^1]], Observation[track.Years], Weight[track.Years]);
    }
}
