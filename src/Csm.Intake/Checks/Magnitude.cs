using Csm.Intake.Receipts;
using Csm.Method.Figures;

namespace Csm.Intake.Checks;

/// <summary>Whether a distance is of a size that a national railway can have, or a thousand or a million times off.</summary>
internal static class Magnitude
{
    public static Finding? Check(Figure figure, KnownFigures known)
    {
        if (IsPossible(figure))
        {
            return null;
        }

        var (least, most) = RangeOf(figure);
        var usual = known.InYear(figure, figure.Year - 1) is { Value: > 0 } before && IsPossible(before) ? before : null;
        var against = usual is null ? "" : $" (it was {Phrase.ValueOf(usual)} in {usual.Year})";
        var isInThousands = figure.Value * 1_000 >= (usual?.Value / 30 ?? least);
        var unit = isInThousands ? "thousand" : "million";
        return Doubt.About(figure, FindingCode.LikelyWrongUnit, figure.Value > most
            ? $", far more than any national railway has{against}. Check that the heading names the right unit."
            : $", far too little for a national railway{against}. If {unit}s are meant, name it {figure.Measure}_{unit}.");
    }

    /// <summary>Zero is the same in every unit.</summary>
    public static bool IsPossible(Figure figure) =>
        figure.Measure.IsCount || figure.Value == 0
        || (RangeOf(figure) is var (least, most) && figure.Value >= least && figure.Value <= most);

    /// <summary>From well below Luxembourg's or Estonia's to well above Germany's, and less than a thousandfold.</summary>
    private static (decimal Least, decimal Most) RangeOf(Figure figure)
    {
        var (least, most) =
            figure.Measure == Measure.PassengerKm ? (150e6m, 149e9m)
            : figure.Measure == Measure.TrackKm ? (200m, 150e3m)
            : (2e6m, 1.9e9m);
        return (HasSmallRailway(figure.State) ? least / 1_000 : least, most);
    }

    public static bool HasSmallRailway(State state) => state.Code
        is "AD" or "AL" or "AM" or "AZ" or "BA" or "CY" or "GE" or "IS" or "LI" or "MC" or "MD" or "ME" or "MK" or "MT" or "RS"
        or "SM" or "VA" or "XK";
}
