using CsCheck;

namespace Csm.Method.Tests;

internal static class Seeded
{
    /// <summary>Checks the same cases on every run. CsCheck's own seed fixes only the first, so each gets its own.</summary>
    public static void Check<T>(this Gen<T> cases, int count, Action<T> rule)
    {
        foreach (var seed in Enumerable.Range(1, count))
        {
            cases.Sample(rule, seed: new PCG((uint)seed, 2009_460UL * (ulong)seed).ToString(), iter: 1, threads: 1);
        }
    }
}
