using Csm.Intake.Receipts;
using Csm.Method.Figures;

namespace Csm.Intake.Checks;

/// <summary>Words a warning about one figure.</summary>
internal static class Doubt
{
    /// <param name="rest">What follows "train_km of PL in 2024 is 156 km".</param>
    public static Finding About(Figure figure, string code, string rest) =>
        Phrase.About(figure, Severity.Warning, code, rest) with { Figure = new(figure.State, figure.Year, figure.Measure) };
}
