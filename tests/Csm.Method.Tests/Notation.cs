using Csm.Method.Assessments;
using Csm.Method.Steps;

namespace Csm.Method.Tests;

/// <summary>How the tables write four steps, as in <c>FP--</c>: P passed, F failed, ? unknown, - not reached.</summary>
internal static class Notation
{
    private static readonly Dictionary<StepResult, char> Letters = new()
    {
        [StepResult.Passed] = 'P',
        [StepResult.Failed] = 'F',
        [StepResult.Unknown] = '?',
        [StepResult.NotReached] = '-',
    };

    public static string Path(this CategoryResult result) => string.Concat(result.Steps.Select(step => Letters[step]));

    public static StepResult[] StepsOf(string path) =>
        [.. path.Select(letter => Letters.Single(pair => pair.Value == letter).Key)];

    public static string Gaps(this CategoryResult result) =>
        string.Join(", ", result.Missing.Select(figure => $"{figure.Year} {figure.Measure}"));
}
