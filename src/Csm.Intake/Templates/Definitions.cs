using Csm.Method.Figures;

namespace Csm.Intake.Templates;

/// <summary>What is counted, after Articles 2 and 3 of the Decision and Annex I to the Railway Safety Directive.</summary>
internal static class Definitions
{
    private const string Passengers =
        "People who travel by train and are not its crew, also while boarding or leaving it in motion.";
    private const string Employees =
        "People working for the railway when the accident happens, crews and contractors' staff among them.";
    private const string CrossingUsers = "People who use a level crossing to get over the line, whether walking or in a vehicle.";
    private const string Unauthorised =
        "Trespassers: people in a part of the railway that is closed to them. Not level-crossing users.";
    private const string Others = "People in none of the other four categories. Give either this figure or both of its parts.";
    private const string TrainKm = "The distance that trains ran within your state's borders.";
    private const string TrackKm = "The length of the tracks, not of the lines: 10 km of double track is 20 track-km.";

    public static IReadOnlyList<(string Term, string Meaning)> Terms { get; } =
    [
        ("Significant accident", "An accident with a rail vehicle in motion that kills or seriously injures someone, " +
            "does damage of EUR 150,000 or more, or closes a main line for six hours or more. Accidents in workshops, " +
            "warehouses and depots do not count."),
        ("Killed", "Died in a significant accident, or of it within 30 days. Do not count suicides."),
        ("Seriously injured", "Kept in hospital for over 24 hours after a significant accident. Do not count attempted suicides."),
        ("Passengers", Passengers),
        ("Employees", Employees),
        ("Level-crossing users", CrossingUsers),
        ("Unauthorised persons", Unauthorised),
        ("Others", Others),
        ("Train-km", TrainKm),
        ("Track-km", TrackKm),
    ];

    public static IReadOnlyList<string> Exclusions { get; } =
    [
        "Metros, trams and other light rail.",
        "Local, urban and suburban passenger networks that are functionally separate from the rest, and operators " +
        "that run on them alone.",
        "Privately owned track that serves only its owner's freight.",
        "Heritage vehicles that run on the national network and comply with its safety rules.",
        "Heritage, museum and tourist railways with a network of their own.",
    ];

    /// <summary>The measure's name in words.</summary>
    public static string TitleOf(Measure measure)
    {
        var words = measure.Id.Replace("_km", "-km", StringComparison.Ordinal)
            .Replace("level_crossing_", "level-crossing ", StringComparison.Ordinal).Replace('_', ' ');
        return char.ToUpperInvariant(words[0]) + words[1..];
    }

    public static string Of(Measure measure) => measure.Id.Split('_') switch
    {
        ["passengers", ..] => Passengers,
        ["employees", ..] => Employees,
        ["level", "crossing", "users", ..] => CrossingUsers,
        ["unauthorised", ..] => Unauthorised,
        ["others", "at", ..] => "Those of the others who were at a platform.",
        ["others", "not", ..] => "Those of the others who were not at a platform.",
        ["others", ..] => Others,
        ["total", ..] => "All five categories together.",
        ["significant", ..] => "All significant accidents, of whatever type.",
        ["level", "crossing", "accidents"] => "Those of the significant accidents that were at a level crossing.",
        ["accidents", ..] => "Those of the significant accidents in which rolling stock in motion hurt a person. Not suicides.",
        ["train", ..] => TrainKm,
        ["passenger", "train", ..] => "The part of train-km that passenger trains ran.",
        ["passenger", ..] => "The distances that all passengers travelled, added up.",
        ["track", ..] => TrackKm,
        _ => "The level crossings on the network, of every kind.",
    };
}
