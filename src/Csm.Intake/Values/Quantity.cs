using Csm.Method.Figures;

namespace Csm.Intake.Values;

/// <summary>A measure in the unit that a file gives it in.</summary>
/// <param name="Scale">What one unit is in plain kilometres: a million for <c>train_km_million</c>.</param>
internal sealed record Quantity(Measure Measure, decimal Scale = 1)
{
    private static readonly Dictionary<string, Quantity> ByName = Names();

    /// <summary>The names that the manual gives.</summary>
    public static IEnumerable<string> ProperNames => ByName.Keys.Where(name => name.Contains('_', StringComparison.Ordinal));

    /// <summary>By its proper name, or by any label that says the same. Null if the text names no measure.</summary>
    public static Quantity? Named(string text) =>
        ByName.GetValueOrDefault(text) ?? (text.Length == 0 ? null : Of(Label.Of(text)) ?? RunTogether(text));

    public static Quantity? Of(Label label) =>
        label is { Measure: { } measure, Scale: { } scale } && (scale == 1 || !measure.IsCount) ? new(measure, scale) : null;

    /// <summary>With a unit that is given apart from the name. Null if the two do not go together.</summary>
    public Quantity? In(string unit)
    {
        var label = Label.Of(unit);
        return label.Has(Notion.Foreign) ? null
            : Measure.IsCount ? (label.Scale == 1 && !label.Has(Notion.Km) ? this : null)
            : label.Has(Notion.Unknown) || label.Scale is not { } scale ? null
            : scale == 1 || scale == Scale ? this
            : Scale == 1 ? this with { Scale = scale }
            : null;
    }

    private static Quantity? RunTogether(string text)
    {
        var letters = Words.Of(text).Replace(" ", "", StringComparison.Ordinal);
        return ByName.GetValueOrDefault(letters);
    }

    private static Dictionary<string, Quantity> Names()
    {
        var names = new Dictionary<string, Quantity>(StringComparer.OrdinalIgnoreCase);
        void Add(string name, Quantity quantity) => names[name] = names[name.Replace("_", "", StringComparison.Ordinal)] = quantity;

        foreach (var measure in Measure.All)
        {
            Add(measure.Id, new Quantity(measure));
            if (!measure.IsCount)
            {
                Add($"{measure.Id}_thousand", new Quantity(measure, 1_000));
                Add($"{measure.Id}_million", new Quantity(measure, 1_000_000));
            }
        }

        return names;
    }
}
