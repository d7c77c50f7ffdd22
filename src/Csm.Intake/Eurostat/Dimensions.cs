namespace Csm.Intake.Eurostat;

/// <summary>A table's dimensions in a file's order. It remembers the series of each combination, since rows repeat them.</summary>
internal sealed class Dimensions
{
    private const int MostRemembered = 10_000;
    private const int LongestRemembered = 1000;

    private readonly IReadOnlyList<string> names;
    private readonly Role[] roles;
    private readonly int[] ofSeries;
    private readonly Dictionary<string, Series?> remembered = [];
    private Download? download;

    public Dimensions(IReadOnlyList<string> names)
    {
        (this.names, roles) = (names, [.. names.Select(Term.RoleOf)]);
        (Geo, Time) = (Array.IndexOf(roles, Role.Geo), Array.IndexOf(roles, Role.Time));
        ofSeries = [.. Enumerable.Range(0, roles.Length).Where(index => index != Geo && index != Time)];
    }

    /// <summary>The position of the place, or -1.</summary>
    public int Geo { get; }

    /// <summary>The position of the period, or -1.</summary>
    public int Time { get; }

    /// <summary>The positions of all the others.</summary>
    public ReadOnlySpan<int> OfSeries => ofSeries;

    /// <summary>Null if the method has no use for the series, or the table is not by place and time.</summary>
    /// <param name="values">One for each dimension.</param>
    public Series? SeriesOf(Download table, IReadOnlyList<string> values)
    {
        if (table != download || remembered.Count == MostRemembered)
        {
            download = table;
            remembered.Clear();
        }

        var key = string.Join('\n', Array.ConvertAll(ofSeries, index => values[index]));
        if (!remembered.TryGetValue(key, out var series))
        {
            series = table.SeriesOf(Array.ConvertAll(ofSeries, index => Term.Of(names[index], roles[index], values[index])));
            if (key.Length <= LongestRemembered)
            {
                remembered[key] = series;
            }
        }

        return Geo >= 0 && Time >= 0 ? series : null;
    }
}
