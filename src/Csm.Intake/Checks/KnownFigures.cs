using Csm.Method;
using Csm.Method.Figures;

namespace Csm.Intake.Checks;

/// <summary>The figures of one file, laid over those that were on file before it.</summary>
internal sealed class KnownFigures
{
    private readonly Dictionary<Key, Figure> sent = [];
    private readonly Dictionary<Key, Figure> stored = [];
    private readonly FigureSet? prevailing;

    public KnownFigures(IReadOnlyList<Figure> figures, Evidence? onFile)
    {
        prevailing = onFile?.Figures;
        foreach (var figure in figures)
        {
            sent[Key.Of(figure)] = figure;
        }

        foreach (var figure in onFile?.Submissions.SelectMany(submission => submission.Figures) ?? [])
        {
            stored[Key.Of(figure)] = figure;
        }
    }

    public bool IsSent(Figure figure) => ReferenceEquals(sent.GetValueOrDefault(Key.Of(figure)), figure);

    /// <summary>The figure that this one replaces: the last word of the same source.</summary>
    public Figure? ReplacedBy(Figure figure) => stored.GetValueOrDefault(Key.Of(figure));

    /// <summary>Another measure of the same state, year and source. Sources count differently, so they are not mixed.</summary>
    public Figure? Beside(Figure figure, Measure measure) => Find(new Key(figure.State, figure.Year, measure, figure.Source));

    /// <summary>The same measure in another year, from the same source if that has it.</summary>
    public Figure? InYear(Figure figure, int year) =>
        Find(new Key(figure.State, year, figure.Measure, figure.Source)) ?? prevailing?[figure.State, year, figure.Measure];

    private Figure? Find(Key key) => sent.GetValueOrDefault(key) ?? stored.GetValueOrDefault(key);

    private sealed record Key(State State, int Year, Measure Measure, Source Source)
    {
        public static Key Of(Figure figure) => new(figure.State, figure.Year, figure.Measure, figure.Source);
    }
}
