using System.Diagnostics.CodeAnalysis;

namespace Csm.Method.Figures;

/// <summary>Something that a state counts or measures each year. Distances are in plain kilometres.</summary>
public sealed class Measure
{
    private static readonly List<Measure> Declared = [];

    public static readonly Measure PassengersKilled = Count("passengers_killed");
    public static readonly Measure PassengersSeriouslyInjured = Count("passengers_seriously_injured");
    public static readonly Measure EmployeesKilled = Count("employees_killed");
    public static readonly Measure EmployeesSeriouslyInjured = Count("employees_seriously_injured");
    public static readonly Measure LevelCrossingUsersKilled = Count("level_crossing_users_killed");
    public static readonly Measure LevelCrossingUsersSeriouslyInjured = Count("level_crossing_users_seriously_injured");
    public static readonly Measure UnauthorisedPersonsKilled = Count("unauthorised_persons_killed");
    public static readonly Measure UnauthorisedPersonsSeriouslyInjured = Count("unauthorised_persons_seriously_injured");
    public static readonly Measure OthersKilled = Count("others_killed");
    public static readonly Measure OthersSeriouslyInjured = Count("others_seriously_injured");
    public static readonly Measure OthersAtPlatformKilled = Count("others_at_platform_killed");
    public static readonly Measure OthersAtPlatformSeriouslyInjured = Count("others_at_platform_seriously_injured");
    public static readonly Measure OthersNotAtPlatformKilled = Count("others_not_at_platform_killed");
    public static readonly Measure OthersNotAtPlatformSeriouslyInjured = Count("others_not_at_platform_seriously_injured");
    public static readonly Measure TotalKilled = Count("total_killed");
    public static readonly Measure TotalSeriouslyInjured = Count("total_seriously_injured");

    public static readonly Measure SignificantAccidents = Count("significant_accidents");
    public static readonly Measure LevelCrossingAccidents = Count("level_crossing_accidents");
    public static readonly Measure AccidentsToPersons = Count("accidents_to_persons");

    public static readonly Measure TrainKm = Distance("train_km");
    public static readonly Measure PassengerTrainKm = Distance("passenger_train_km");
    public static readonly Measure PassengerKm = Distance("passenger_km");
    public static readonly Measure TrackKm = Distance("track_km");
    public static readonly Measure LevelCrossings = Count("level_crossings");

    private static readonly Dictionary<string, Measure> ById = Declared.ToDictionary(measure => measure.Id);

    private static readonly Dictionary<Measure, Measure[]> PartsOf = new()
    {
        [OthersKilled] = [OthersAtPlatformKilled, OthersNotAtPlatformKilled],
        [OthersSeriouslyInjured] = [OthersAtPlatformSeriouslyInjured, OthersNotAtPlatformSeriouslyInjured],
        [TotalKilled] = [PassengersKilled, EmployeesKilled, LevelCrossingUsersKilled, UnauthorisedPersonsKilled, OthersKilled],
        [TotalSeriouslyInjured] =
        [
            PassengersSeriouslyInjured, EmployeesSeriouslyInjured, LevelCrossingUsersSeriouslyInjured,
            UnauthorisedPersonsSeriouslyInjured, OthersSeriouslyInjured,
        ],
    };

    private Measure(string id, bool isCount)
    {
        (Id, IsCount, Index) = (id, isCount, Declared.Count);
        Declared.Add(this);
    }

    /// <summary>In the order of a return's columns.</summary>
    public static IReadOnlyList<Measure> All { get; } = Declared.AsReadOnly();

    /// <summary>The name of its column in a return.</summary>
    public string Id { get; }

    /// <summary>True for people, accidents and crossings, which come in whole numbers; false for kilometres.</summary>
    public bool IsCount { get; }

    /// <summary>The measures that add up to this one: five for a total, two for "others", and none for the rest.</summary>
    public IReadOnlyList<Measure> Parts => PartsOf.GetValueOrDefault(this, []);

    internal int Index { get; }

    internal bool IsTotal => this == TotalKilled || this == TotalSeriouslyInjured;

    public static bool TryParse(string id, [NotNullWhen(true)] out Measure? measure) => ById.TryGetValue(id, out measure);

    /// <exception cref="ArgumentException">No measure has that id.</exception>
    public static Measure Parse(string id) =>
        TryParse(id, out var measure) ? measure : throw new ArgumentException($"No measure is called '{id}'.", nameof(id));

    public override string ToString() => Id;

    private static Measure Count(string id) => new(id, isCount: true);

    private static Measure Distance(string id) => new(id, isCount: false);
}
