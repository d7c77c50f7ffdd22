using System.Diagnostics.CodeAnalysis;
using Csm.Method.Figures;

namespace Csm.Method.Risks;

/// <summary>Appendix 1: a risk category, with the casualties and the accidents (Annex 3.2.5) that count in it.</summary>
public sealed class Category
{
    public static readonly Category Passengers = new(
        "passengers", "Passengers",
        Measure.PassengersKilled, Measure.PassengersSeriouslyInjured, Measure.SignificantAccidents);

    public static readonly Category Employees = new(
        "employees", "Employees",
        Measure.EmployeesKilled, Measure.EmployeesSeriouslyInjured, Measure.SignificantAccidents);

    public static readonly Category LevelCrossingUsers = new(
        "level-crossing-users", "Level-crossing users",
        Measure.LevelCrossingUsersKilled, Measure.LevelCrossingUsersSeriouslyInjured, Measure.LevelCrossingAccidents);

    public static readonly Category Others = new(
        "others", "Others",
        Measure.OthersKilled, Measure.OthersSeriouslyInjured, Measure.SignificantAccidents);

    public static readonly Category UnauthorisedPersons = new(
        "unauthorised-persons", "Unauthorised persons",
        Measure.UnauthorisedPersonsKilled, Measure.UnauthorisedPersonsSeriouslyInjured, Measure.AccidentsToPersons);

    public static readonly Category WholeSociety = new(
        "whole-society", "Whole society",
        Measure.TotalKilled, Measure.TotalSeriouslyInjured, Measure.SignificantAccidents);

    private Category(string id, string name, Measure killed, Measure seriouslyInjured, Measure accidents) =>
        (Id, Name, Killed, SeriouslyInjured, Accidents) = (id, name, killed, seriouslyInjured, accidents);

    /// <summary>In the order of Appendix 1.</summary>
    public static IReadOnlyList<Category> All { get; } =
        [Passengers, Employees, LevelCrossingUsers, Others, UnauthorisedPersons, WholeSociety];

    public string Id { get; }

    public string Name { get; }

    public Measure Killed { get; }

    public Measure SeriouslyInjured { get; }

    /// <summary>The accidents that step 4 counts.</summary>
    public Measure Accidents { get; }

    /// <summary>Two for passengers and for level-crossing users, and one for the rest.</summary>
    public IReadOnlyList<Indicator> Indicators => field ??= [.. Indicator.All.Where(indicator => indicator.Category == this)];

    public static bool TryParse(string id, [NotNullWhen(true)] out Category? category) =>
        (category = All.FirstOrDefault(candidate => candidate.Id == id)) is not null;

    /// <exception cref="ArgumentException">No category has that id.</exception>
    public static Category Parse(string id) =>
        TryParse(id, out var category) ? category : throw new ArgumentException($"No category is called '{id}'.", nameof(id));

    public override string ToString() => Id;
}
