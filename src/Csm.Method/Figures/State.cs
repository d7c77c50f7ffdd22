using System.Diagnostics.CodeAnalysis;

namespace Csm.Method.Figures;

/// <summary>A country in or next to Europe, by the EU's code for it: Greece is EL, the United Kingdom UK.</summary>
public sealed class State
{
    private static readonly Dictionary<string, State> ByCode;

    static State()
    {
        All =
        [
            new("AD", "Andorra"), new("AL", "Albania"), new("AM", "Armenia"), new("AT", "Austria"),
            new("AZ", "Azerbaijan"), new("BA", "Bosnia and Herzegovina"), new("BE", "Belgium"), new("BG", "Bulgaria"),
            new("BY", "Belarus"), new("CH", "Switzerland"), new("CY", "Cyprus"), new("CZ", "Czechia"),
            new("DE", "Germany"), new("DK", "Denmark"), new("EE", "Estonia"), new("EL", "Greece"),
            new("ES", "Spain"), new("FI", "Finland"), new("FR", "France"), new("GE", "Georgia"),
            new("HR", "Croatia"), new("HU", "Hungary"), new("IE", "Ireland"), new("IS", "Iceland"),
            new("IT", "Italy"), new("LI", "Liechtenstein"), new("LT", "Lithuania"), new("LU", "Luxembourg"),
            new("LV", "Latvia"), new("MC", "Monaco"), new("MD", "Moldova"), new("ME", "Montenegro"),
            new("MK", "North Macedonia"), new("MT", "Malta"), new("NL", "Netherlands"), new("NO", "Norway"),
            new("PL", "Poland"), new("PT", "Portugal"), new("RO", "Romania"), new("RS", "Serbia"),
            new("RU", "Russia"), new("SE", "Sweden"), new("SI", "Slovenia"), new("SK", "Slovakia"),
            new("SM", "San Marino"), new("TR", "Türkiye"), new("UA", "Ukraine"), new("UK", "United Kingdom"),
            new("VA", "Vatican City"), new("XK", "Kosovo"),
        ];
        ByCode = All.ToDictionary(state => state.Code, StringComparer.OrdinalIgnoreCase);
        ByCode["GR"] = ByCode["EL"];
        ByCode["GB"] = ByCode["UK"];
    }

    private State(string code, string name) => (Code, Name) = (code, name);

    /// <summary>Every country whose figures can be kept, in the order of the codes.</summary>
    public static IReadOnlyList<State> All { get; }

    public string Code { get; }

    /// <summary>The short name in English.</summary>
    public string Name { get; }

    /// <summary>Finds a state by its code, in either case. ISO's GR and GB are taken for EL and UK.</summary>
    public static bool TryParse(string code, [NotNullWhen(true)] out State? state) => ByCode.TryGetValue(code, out state);

    /// <exception cref="ArgumentException">No state has that code.</exception>
    public static State Parse(string code) =>
        TryParse(code, out var state) ? state : throw new ArgumentException($"No state has the code '{code}'.", nameof(code));

    /// <summary>Whether the state, if it is assessed in that year, is assessed as a Member State.</summary>
    /// <remarks>Reading (<see cref="Reading.MemberStates"/>): all are, but for EFTA and the United Kingdom after 2020.</remarks>
    public bool CountsAsMemberStateIn(int assessmentYear) => Code switch
    {
        "NO" or "CH" or "IS" or "LI" => false,
        "UK" => assessmentYear <= 2020,
        _ => true,
    };

    public override string ToString() => Code;
}
