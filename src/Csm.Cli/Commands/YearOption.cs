using System.CommandLine;
using System.Globalization;
using Csm.Method.Assessments;

namespace Csm.Cli.Commands;

/// <summary><c>--year</c>: the year of an assessment.</summary>
internal sealed class YearOption : Option<string>
{
    public YearOption()
        : base("--year")
    {
        Description = "The year of the assessment. Its latest figures are those of two years before.";
        HelpName = "YEAR";
        Required = true;
    }

    public int ValueIn(ParseResult parsed)
    {
        var text = parsed.GetRequiredValue(this);
        if (text.Length != 4 || !int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var year))
        {
            throw new UsageException($"--year must be four digits, such as 2026, and not '{text}'.");
        }

        return year >= Assessment.FirstYear
            ? year
            : throw new UsageException($"--year must be {Assessment.FirstYear} or later: there is no assessment for {text}.");
    }
}
