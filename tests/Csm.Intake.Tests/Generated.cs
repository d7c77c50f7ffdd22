using CsCheck;

namespace Csm.Intake.Tests;

internal static class Generated
{
    public static Gen<T> AnyOf<T>(params IReadOnlyList<T> choices) => Gen.Int[0, choices.Count - 1].Select(index => choices[index]);

    /// <summary>The same cases on every run. CsCheck's own sampling seeds the first one only.</summary>
    public static List<T> Cases<T>(this Gen<T> generator, int count)
    {
        var random = PCG.Parse("0000000000aa");
        return [.. Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _))];
    }
}
