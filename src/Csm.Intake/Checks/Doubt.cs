using Csm.Intake.Receipts;
using Csm.Intake.Sheets;
using Csm.Intake.Values;
using Csm.Method.Figures;

namespace Csm.Intake.Checks;

/// <summary>Words a warning about one figure.</summary>
internal static class Doubt
{
    /// <param name="rest">What follows "train_km of PL in 2024 is 156".</param>
    public static Finding About(Figure figure, string code, string rest)
    {
        var value = PlainNumber.Write(figure.Value);
        var message = $"{figure.Measure} of {figure.State} in {figure.Year} is {value}{rest}";
        return Finding.At(Place.Of(figure.Origin), Severity.Warning, code, message) with
        {
            Value = value,
            Figure = new FigureKey(figure.State, figure.Year, figure.Measure),
        };
    }
}
