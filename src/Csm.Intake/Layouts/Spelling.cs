using Csm.Intake.Values;
using Fastenshtein;

namespace Csm.Intake.Layouts;

/// <summary>Finds what a sender may have meant. It only ever advises: nothing is read under a guessed name.</summary>
internal static class Spelling
{
    public static string Advice(string written, IEnumerable<string> known)
    {
        var distance = new Levenshtein(Words.Of(written).Replace(' ', '_'));
        return $"The nearest known one is {known.MinBy(distance.DistanceFrom)}: if that is meant, rename it.";
    }
}
