using System.Globalization;
using Csm.Intake.Sheets;
using Csm.Intake.Values;
using Csm.Method.Figures;

namespace Csm.Intake.Receipts;

/// <summary>How a message speaks of numbers and figures. It is read in a receipt, and again in the report.</summary>
internal static class Phrase
{
    private const int LeastGrouped = 10_000;

    private static readonly NumberFormatInfo Grouped = new() { NumberGroupSeparator = "\u00A0" };

    /// <summary>345 500 000, with spaces that no line breaks at. Four digits stay together.</summary>
    public static string Of(decimal number) =>
        number < LeastGrouped ? PlainNumber.Write(number) : number.ToString("#,0.############################", Grouped);

    /// <summary>With the unit, as a file may have had it in thousands or millions.</summary>
    public static string ValueOf(Figure figure) => figure.Measure.IsCount ? Of(figure.Value) : $"{Of(figure.Value)}\u00A0km";

    /// <summary>A finding that starts "Row 7: train_km of PL in 2024 is 156 km". The sentence is whole without its place.</summary>
    public static Finding About(Figure figure, Severity severity, string code, string rest)
    {
        var place = Place.Of(figure.Origin);
        var repeatsMeasure = place.Column is { } heading && Quantity.Named(heading)?.Measure == figure.Measure;
        var sentence = $"{figure.Measure} of {figure.State} in {figure.Year} is {ValueOf(figure)}{rest}";
        return Finding.At(place, severity, code, sentence) with
        {
            Message = (repeatsMeasure ? place with { Column = null } : place).Introduce(sentence),
            Value = PlainNumber.Write(figure.Value),
        };
    }
}
