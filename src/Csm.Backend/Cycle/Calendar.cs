namespace Csm.Backend.Cycle;

/// <summary>A day that comes every year.</summary>
internal readonly record struct DayOfYear(int Month, int Day)
{
    public DateOnly In(int year) => new(year, Month, Day);
}

/// <summary>The dates of the yearly cycle, in UTC.</summary>
internal sealed record Calendar(DayOfYear IssueOn)
{
    /// <summary>Annex 3.1.3: the report reaches the Commission by 31 March.</summary>
    public static DateOnly Deadline(int year) => new(year, 3, 31);

    /// <summary>The years that should have a report by today. One whose deadline passed before the first tick never does.</summary>
    public IEnumerable<int> YearsDue(DateOnly firstTick, DateOnly today) =>
        Enumerable.Range(firstTick.Year, today.Year - firstTick.Year + 1)
            .Where(year => year >= Method.Assessments.Assessment.FirstYear && firstTick <= Deadline(year) && today >= IssueOn.In(year));
}
