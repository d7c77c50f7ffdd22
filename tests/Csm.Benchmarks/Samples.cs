using Csm.Tests.Support;

namespace Csm.Benchmarks;

/// <summary>The real figures.</summary>
internal static class Samples
{
    /// <summary>A return for each state, as its lines.</summary>
    public static IReadOnlyList<(string State, string[] Lines)> Returns { get; } =
    [
        .. Directory.GetDirectories(Repository.Samples).Order(StringComparer.Ordinal)
            .Select(folder => (Path.GetFileName(folder), File.ReadAllLines(Path.Combine(folder, "return.csv")))),
    ];

    /// <summary>The same figures as authorities send them, a year at a time, starting again when they run out.</summary>
    public static IEnumerable<(string State, string[] Lines)> YearlyReturns() =>
        Enumerable.InfiniteSequence(0, 1).SelectMany(_ =>
            from sample in Returns
            from line in sample.Lines.Skip(1)
            orderby line.Split(',')[1]
            select (sample.State, new[] { sample.Lines[0], line }));
}
