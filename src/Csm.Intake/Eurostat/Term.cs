using Csm.Intake.Values;

namespace Csm.Intake.Eurostat;

/// <summary>What a dimension tells apart, as far as the method cares.</summary>
internal enum Role
{
    Frequency,
    Unit,
    Accident,
    Victim,
    Person,
    Train,
    Geo,
    Time,

    /// <summary>Any other, of which only the total is of use.</summary>
    Breakdown,
}

/// <summary>A dimension's value. Downloads give it as a code, a label or both, and here it is always the code.</summary>
/// <param name="Dimension">Its code or its label, as the file has it.</param>
internal sealed record Term(string Dimension, Role Role, string Written, string Code)
{
    public const string Total = "TOTAL";

    public static Term Of(string dimension, string value) => Of(dimension, RoleOf(dimension), value);

    public static Term Of(string dimension, Role role, string value) => new(dimension, role, value, CodeOf(value, role));

    public static Role RoleOf(string dimension) => Words.Of(WithoutLabel(dimension)).Split(' ') switch
    {
        var words when words.ContainsAny("freq", "frequency") => Role.Frequency,
        ["unit", ..] => Role.Unit,
        ["geo" or "geopolitical", ..] => Role.Geo,
        ["time", ..] => Role.Time,
        var words when words.ContainsAny("pers", "person", "persons") => Role.Person,
        var words when words.ContainsAny("victim", "victims") => Role.Victim,
        var words when words.ContainsAny("accident", "accidents") => Role.Accident,
        ["train" or "trains"] or ["train" or "trains", "labels" or "codes" or "type"] or ["type", "of", "train" or "trains"] =>
            Role.Train,
        _ => Role.Breakdown,
    };

    /// <summary>The code of <c>AT:Austria</c>, <c>AT: Austria</c> or <c>Austria [AT]</c>. Any other text is left as it is.</summary>
    public static string WithoutLabel(string text) =>
        text.IndexOf(':', StringComparison.Ordinal) is > 0 and var colon && !text.AsSpan(0, colon).Contains(' ') ? text[..colon]
        : text.EndsWith(']') && text.LastIndexOf('[') is >= 0 and var bracket ? text[(bracket + 1)..^1]
        : text;

    private static string CodeOf(string value, Role role)
    {
        var text = WithoutLabel(value);

        // What has no small letter is a code already. TOTAL_X must not be understood by its words.
        if (role is Role.Geo or Role.Time || !text.Any(char.IsLower))
        {
            return text;
        }

        var label = Label.Of(text);
        return (role, label.Notions & ~Notion.Person) switch
        {
            (_, Notion.Total) or (Role.Train, Notion.Total | Notion.Train) or (Role.Accident, Notion.Total | Notion.Accident) =>
                Total,
            (Role.Breakdown, _) when Words.Of(text) == "total transport" => Total,
            (Role.Frequency, _) when Words.Of(text) == "annual" => "A",
            (Role.Unit, Notion.None) => "NR",
            (Role.Unit, _) when UnitCodeOf(label) is { } unit => unit,
            (Role.Accident, Notion.Crossing | Notion.Accident) => "LVLCROS",
            (Role.Accident, Notion.Motion | Notion.Accident) => "RSTK_MOT",
            (Role.Victim, Notion.Killed) => "KIL",
            (Role.Victim, Notion.Injured or (Notion.Serious | Notion.Injured)) => "INJ",
            (Role.Person, Notion.Passenger) => "PAS",
            (Role.Person, Notion.Employee) => "EMP",
            (Role.Person, Notion.Crossing | Notion.User) => "LV_USR",
            (Role.Person, Notion.Unauthorised) => "UA_PER",
            (Role.Person, Notion.Other) => "OTH",
            (Role.Train, Notion.Passenger or (Notion.Passenger | Notion.Train)) => "TRN_PAS",
            _ => text.ToUpperInvariant(),
        };
    }

    private static string? UnitCodeOf(Label label) => label.Notions switch
    {
        Notion.Km => "KM",
        Notion.Thousand | Notion.Train | Notion.Km => "THS_TRKM",
        Notion.Million | Notion.Train | Notion.Km => "MIO_TRKM",
        Notion.Thousand | Notion.Passenger | Notion.Km => "THS_PKM",
        Notion.Million | Notion.Passenger | Notion.Km => "MIO_PKM",
        _ => null,
    };
}
