using Csm.Method.Figures;

namespace Csm.Intake.Values;

/// <summary>A measure in the unit that a file gives it in.</summary>
/// <param name="Scale">What one unit is in plain kilometres: a million for <c>train_km_million</c>.</param>
internal sealed record Quantity(Measure Measure, decimal Scale)
{
    private static readonly Dictionary<string, Quantity> ByName = Names();

    /// <summary>Null if no measure has that name.</summary>
    public static Quantity? Named(string name) => ByName.GetValueOrDefault(name);

    private static Dictionary<string, Quantity> Names()
    {
        var names = new Dictionary<string, Quantity>(StringComparer.OrdinalIgnoreCase);
        foreach (var measure in Measure.All)
        {
            names[measure.Id] = new Quantity(measure, 1);
            if (!measure.IsCount)
            {
                names[$"{measure.Id}_thousand"] = new Quantity(measure, 1_000);
                names[$"{measure.Id}_million"] = new Quantity(measure, 1_000_000);
            }
        }

        return names;
    }
}
