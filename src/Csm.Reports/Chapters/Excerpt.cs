using Csm.Reports.Documents;
using Csm.Reports.Wording;

namespace Csm.Reports.Chapters;

/// <summary>The start of a list that may run to thousands.</summary>
internal static class Excerpt
{
    /// <param name="whole">Where a reader finds the rest, as in "the report's JSON form".</param>
    public static Table Of<T>(IReadOnlyList<T> items, int most, string caption, string whole, Column[] columns, Func<T, Row> rowOf) =>
        new(columns, [.. items.Take(most).Select(rowOf)])
        {
            Caption = caption,
            Density = Density.Compact,
            Note = items.Count <= most ? null : $"These are {most} of {Numbers.Exact(items.Count)}. The full list is in {whole}.",
        };
}
