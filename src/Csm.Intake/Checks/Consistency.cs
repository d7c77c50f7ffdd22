using Csm.Intake.Receipts;
using Csm.Method.Figures;

namespace Csm.Intake.Checks;

/// <summary>Whether the figures of one year can all be true at once.</summary>
internal static class Consistency
{
    /// <summary>A total equals its parts if they are all known, and is at least those that are.</summary>
    public static Finding? OfTotal(Figure total, KnownFigures known)
    {
        if (total.Measure.Parts.Count == 0)
        {
            return null;
        }

        var (sum, isComplete) = SumOfParts(total, total.Measure, known);
        return sum == total.Value || (sum < total.Value && !isComplete) ? null : Doubt.About(
            total,
            FindingCode.TotalDiffers,
            $", but its parts add up to {Phrase.Of(sum)}. The total counts as given. Check it and its parts.");
    }

    /// <summary>A share is at most its whole. The doubt falls on the share, unless the file has only the whole.</summary>
    public static Finding? OfShare(Figure figure, KnownFigures known)
    {
        if (WholeOf(figure.Measure) is { } measure)
        {
            return known.Beside(figure, measure) is { } whole && figure.Value > whole.Value
                ? Exceeds(figure, $"but is part of {whole.Measure} ({Phrase.ValueOf(whole)}) and cannot be more")
                : null;
        }

        foreach (var candidate in known.HasStored ? Measure.All : [])
        {
            if (WholeOf(candidate) == figure.Measure && known.Beside(figure, candidate) is { } share
                && !known.IsSent(share) && share.Value > figure.Value)
            {
                return Exceeds(figure, $"but includes {share.Measure} ({Phrase.ValueOf(share)} on file) and cannot be less");
            }
        }

        return null;
    }

    private static Finding Exceeds(Figure figure, string comparison) =>
        Doubt.About(figure, FindingCode.PartExceedsWhole, $", {comparison}. Check both figures.");

    private static Measure? WholeOf(Measure share) =>
        share == Measure.LevelCrossingAccidents || share == Measure.AccidentsToPersons ? Measure.SignificantAccidents
        : share == Measure.PassengerTrainKm ? Measure.TrainKm
        : null;

    private static (decimal Sum, bool IsComplete) SumOfParts(Figure total, Measure whole, KnownFigures known)
    {
        var (sum, isComplete) = (0m, whole.Parts.Count > 0);
        foreach (var part in whole.Parts)
        {
            var (value, isKnown) = known.Beside(total, part) is { } figure ? (figure.Value, true) : SumOfParts(total, part, known);
            (sum, isComplete) = (sum + value, isComplete && isKnown);
        }

        return (sum, isComplete);
    }
}
