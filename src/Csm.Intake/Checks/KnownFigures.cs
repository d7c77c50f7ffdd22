using Csm.Method;
using Csm.Method.Figures;

namespace Csm.Intake.Checks;

/// <summary>The figures of one file, laid over those that were on file before it.</summary>
internal sealed class KnownFigures
{
    private readonly Dictionary<FigureSlot, Figure> sent = [];
    private readonly Dictionary<FigureSlot, Figure> stored = [];
    private readonly FigureSet? prevailing;

    public KnownFigures(IReadOnlyList<Figure> figures, Evidence? onFile)
    {
        prevailing = onFile?.Figures;
        foreach (var figure in figures)
        {
            sent[FigureSlot.Of(figure)] = figure;
        }

        foreach (var figure in onFile?.Submissions.SelectMany(submission => submission.Figures) ?? [])
        {
            stored[FigureSlot.Of(figure)] = figure;
        }
    }

    public bool IsSent(Figure figure) => ReferenceEquals(sent.GetValueOrDefault(FigureSlot.Of(figure)), figure);

    /// <summary>The figure that this one replaces: the last word of the same source.</summary>
    public Figure? ReplacedBy(Figure figure) => stored.GetValueOrDefault(FigureSlot.Of(figure));

    /// <summary>Another measure of the same state, year and source. Sources count differently, so they are not mixed.</summary>
    public Figure? Beside(Figure figure, Measure measure) => Find(FigureSlot.Of(figure) with { Measure = measure });

    /// <summary>The same measure in another year, from the same source if that has it.</summary>
    public Figure? InYear(Figure figure, int year) =>
        Find(FigureSlot.Of(figure) with { Year = year }) ?? prevailing?[figure.State, year, figure.Measure];

    private Figure? Find(FigureSlot slot) => sent.GetValueOrDefault(slot) ?? stored.GetValueOrDefault(slot);
}
