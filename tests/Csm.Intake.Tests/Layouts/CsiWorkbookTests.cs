namespace Csm.Intake.Tests.Layouts;

public class CsiWorkbookTests
{
    private const string Top = "Common safety indicators\n|Code|CSI|Year|AT|CT|EL|EU27\n";

    private static readonly byte[] Workbook = Files.Workbook(
        ("Table 0", Top + """
            |N00|Total number of significant accidents|#2023|#70|#1|#9|#1500
            |||#2024|#75||-|#1510
            |N01|Collisions of trains|#2023|#3||#1|#90
            |||#2024|#4||#1|#91
            |N04|Accidents to persons caused by rolling stock in motion, suicides apart|#2024|#30
            """),
        ("Table 1", Top + """
            |SS00|Employees seriously injured, with the staff of contractors|#2024|#6
            |R01|Million train-km|#2024|#170.125
            |||#2026
            |T03|Total number of active and passive level crossings|#2024|#3100
            """));

    [Fact]
    public void A_code_holds_for_its_block_of_years_and_no_further() => Assert.Equal(
        "AT 2023 significant_accidents 70; AT 2024 accidents_to_persons 30; AT 2024 employees_seriously_injured 6; " +
        "AT 2024 level_crossings 3100; AT 2024 significant_accidents 75; AT 2024 train_km 170125000; EL 2023 " +
        "significant_accidents 9",
        Upload.Clean(Workbook).Told());

    [Theory]
    [InlineData("R05|Million freight train-km")]
    [InlineData("R02|Thousand passenger-km")]
    [InlineData("R03|Line-km")]
    [InlineData("PK00|Passengers killed per train-km")]
    [InlineData("SK00|Suicides")]
    [InlineData("T03|Number of passive level crossings")]
    [InlineData("R03|Electrified track-km")]
    [InlineData("N03|Cost of level-crossing accidents")]
    [InlineData("N03|")]
    public void A_code_whose_description_does_not_agree_is_left_out_with_a_warning(string block)
    {
        var read =
            Upload.Of(Files.Workbook(("Table 0", $"{Top}|N00|Significant accidents|#2023|#70\n|{block}|#2023|#5\n|||#2024|#6")));

        Assert.Equal("description-differs", Assert.Single(read.Receipt.Findings).Code);
        Assert.Equal("AT 2023 significant_accidents 70", read.Submission.Told());
    }

    [Fact]
    public void Only_the_Agency_may_send_it() =>
        Assert.Equal(
            ["agency-only", "agency-only"], Upload.Of(Workbook, Upload.Poland).Receipt.Findings.Select(finding => finding.Code));
}
