using Csm.Backend.Settings;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Backend.Cycle;

/// <summary>The share of the assessed states that must have reported before a report goes out unattended.</summary>
internal readonly record struct Quorum(decimal Numerator, decimal Denominator)
{
    public static Quorum Read(SettingsReader reader) =>
        reader.Read("Quorum", new Quorum(2, 3), "a share from 0 to 1, such as 2/3 or 0.75", Parse);

    /// <summary>A state has reported if its figures give at least one observation for the latest data year.</summary>
    public static bool HasReported(State state, Assessment assessment) =>
        Category.All.SelectMany(category => assessment[state, category].Indicators)
            .Any(indicator => indicator.Series.Latest is not null);

    public QuorumCount Count(Assessment assessment) => new(
        assessment.States.Count,
        assessment.States.Count(state => HasReported(state, assessment)),
        (int)Math.Ceiling(assessment.States.Count * Numerator / Denominator));

    private static Quorum? Parse(string text) => text.Split('/').Select(SettingsReader.ParseDecimal).ToArray() switch
    {
        [<= 1 and { } share] => new Quorum(share, 1),
        [{ } numerator, > 0 and <= 1000 and { } denominator] when numerator <= denominator => new Quorum(numerator, denominator),
        _ => null,
    };
}

internal sealed record QuorumCount(int States, int Reported, int Needed)
{
    public bool IsMet => Reported >= Needed;
}
