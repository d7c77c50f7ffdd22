using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Method.Figures;

namespace Csm.Intake;

/// <summary>
/// Figures in the order of their file. One may be repeated, but only with the same value: no row outranks another.
/// </summary>
internal sealed class FigureTable(FindingLog findings)
{
    private readonly List<Figure> inOrder = [];
    private readonly Dictionary<FigureSlot, Figure> bySlot = [];

    public int Count => inOrder.Count;

    public IReadOnlyList<Figure> All => inOrder;

    public Figure? this[FigureSlot slot] => bySlot.GetValueOrDefault(slot);

    public void Add(Figure figure)
    {
        var slot = FigureSlot.Of(figure);
        if (!bySlot.TryGetValue(slot, out var earlier))
        {
            bySlot[slot] = figure;
            inOrder.Add(figure);
        }
        else if (earlier.Value != figure.Value)
        {
            findings.Add(Phrase.About(
                figure,
                Severity.Error,
                FindingCode.ConflictingValues,
                $" here, but {Phrase.ValueOf(earlier)} in {Place.Of(earlier.Origin)}. Keep the right one and remove the other."));
        }
    }
}

/// <summary>What a source can have only one value for.</summary>
internal sealed record FigureSlot(State State, int Year, Measure Measure, Source Source)
{
    public static FigureSlot Of(Figure figure) => new(figure.State, figure.Year, figure.Measure, figure.Source);
}
