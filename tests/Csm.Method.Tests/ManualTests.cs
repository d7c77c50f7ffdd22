using System.Text.RegularExpressions;
using Csm.Method.ReferenceValues;
using Csm.Tests.Support;

namespace Csm.Method.Tests;

public sealed partial class ManualTests
{
    private static readonly string Manual = File.ReadAllText(Repository.PathTo("docs", "method.md"));

    [Fact]
    public void The_manual_has_a_heading_for_every_reading_and_for_no_other() =>
        Assert.Equal(
            Reading.All.Select(reading => reading.Title).Order(),
            ReadingHeading().Matches(Manual).Select(match => match.Groups[1].Value.Trim()).Order());

    [Fact]
    public void Every_reading_is_in_the_list_that_reports_print() =>
        Assert.Equal(
            typeof(Reading).GetFields().Select(field => ((Reading)field.GetValue(null)!).Id).Order(),
            Reading.All.Select(reading => reading.Id).Order());

    [Fact]
    public void The_manual_cites_every_act_whose_values_are_built_in() =>
        Assert.All(AdoptedValues.All.Select(value => value.Act).Distinct(), act => Assert.Contains(act, Manual));

    [GeneratedRegex("^### Reading: (.+)$", RegexOptions.Multiline)]
    private static partial Regex ReadingHeading();
}
