using ClosedXML.Excel;

namespace Csm.Cli.Tests;

public sealed class TemplateTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_template_needs_no_path_and_is_accepted_once_it_is_filled_in()
    {
        var path = folder.PathTo("PL.xlsx");
        Assert.Equal(0, Run.Csm("template", "--state", "pl", "--year", "2025", "--out", path).Exit);
        Assert.Contains("error no-data", Run.Csm("check", path).Error, StringComparison.Ordinal);

        using (var workbook = new XLWorkbook(path))
        {
            workbook.Worksheet("Return").Cell("D8").Value = 2;
            workbook.Save();
        }

        Assert.Equal("state,year,measure,value,source\nPL,2025,passengers_killed,2,csi\n", Run.Csm("figures", path).Output);
    }

    [Fact]
    public void Paths_supply_the_earlier_years()
    {
        var (earlier, path) = (folder.Write("a.csv", "state,year,passengers_killed\nPL,2024,7"), folder.PathTo("PL.xlsx"));

        Run.Csm("template", earlier, "--state", "PL", "--year", "2025", "--out", path);

        using var workbook = new XLWorkbook(path);
        var sheet = workbook.Worksheet("Return");
        Assert.Equal(("2024 on file", 7), (sheet.Cell("E7").GetText(), sheet.Cell("E8").GetValue<int>()));
    }

    [Theory]
    [InlineData("XX", "2025", "--state")]
    [InlineData("PL", "25", "--year")]
    public void A_wrong_state_or_year_is_wrong_usage(string state, string year, string option)
    {
        var run = Run.Csm("template", "--state", state, "--year", year, "--out", "-");

        Assert.Equal((2, ""), (run.Exit, run.Output));
        Assert.StartsWith($"csm: {option} must be", run.Error, StringComparison.Ordinal);
    }
}
