using ClosedXML.Excel;
using Csm.Tests.Support;

namespace Csm.Intake.Tests.Formats;

public class WorkbookTests
{
    /// <summary>LibreOffice saved return.xls, from two made-up rows.</summary>
    [Fact]
    public void An_old_workbook_is_read() => Assert.Equal(
        "AT 2023 total_killed 21; AT 2023 train_km 170125000; AT 2024 total_killed 0; AT 2024 train_km 171500000",
        Upload.Clean(File.ReadAllBytes(Repository.PathTo("tests", "Csm.Intake.Tests", "Formats", "return.xls"))).Told());

    [Fact]
    public void A_number_cell_is_never_ambiguous_but_a_text_cell_may_be()
    {
        Assert.Equal(
            "PL 2024 total_killed 12; PL 2024 track_km 1.234",
            Upload.Clean(Files.Workbook(("A", "state|year|track_km|total_killed\nPL|#2024|#1.234|#11.999999999999998"))).Told());

        var finding = Upload.Refusal(Files.Workbook(("A", "state|year|track_km|train_km\nPL|#2024|1.234|#2.5")));
        Assert.Equal(("ambiguous-number", "A", 2, "track_km"), (finding.Code, finding.Sheet, finding.Row, finding.Column));
    }

    [Fact]
    public void Every_sheet_is_read_and_its_name_may_give_the_state_or_the_year()
    {
        var submission = Upload.Clean(Files.Workbook(
            workbook => workbook.Worksheet("Accidents").Cell("B2").Value = new DateTime(2023, 4, 3),
            ("Read me", "Prepared by the statistics unit"),
            ("Poland", "\n\n|year|total_killed\n|#2024|#1"),
            ("2023", "state|total_killed\nDE|#2"),
            ("Accidents", "state|date|category|killed|seriously_injured\nPL||others|#1|#0")));

        Assert.Equal("DE 2023 total_killed 2; PL 2024 total_killed 1", submission.Told());
        Assert.Equal(new DateOnly(2023, 4, 3), Assert.Single(submission.Accidents).Date);
    }

    [Fact]
    public void A_state_that_is_merged_down_holds_for_its_rows_but_a_figure_does_not() => Assert.Equal(
        "PL 2023 others_killed 1; PL 2023 total_killed 5; PL 2024 others_killed 2",
        Upload.Clean(Files.Workbook(
            workbook => Array.ForEach(["A2:A3", "C2:C3"], range => workbook.Worksheet(1).Range(range).Merge()),
            ("A", "state|year|total_killed|others_killed\nPL|#2023|#5|#1\n|#2024||#2"))).Told());

    [Fact]
    public void A_hidden_sheet_and_one_that_is_not_understood_are_left_out_and_named()
    {
        var read = Upload.Of(Files.Workbook(
            workbook => workbook.Worksheet("Old").Hide(),
            ("New", "state|year|total_killed\nPL|#2024|#1"),
            ("Old", "state|year|total_killed\nPL|#2024|#9"),
            ("Sums", "a|b\n#1|#2")));

        Assert.Equal("PL 2024 total_killed 1", read.Submission.Told());
        Assert.Equal(
            [("not-read", "Old"), ("not-read", "Sums")], read.Receipt.Findings.Select(finding => (finding.Code, finding.Sheet)));
    }

    [Fact]
    public void A_cell_that_shows_an_error_is_missing_and_the_receipt_says_so()
    {
        var read = Upload.Of(Files.Workbook(
            workbook => workbook.Worksheet(1).Cell("D2").Value = XLError.DivisionByZero,
            ("A", "state|year|total_killed|train_km\nPL|#2024|#1")));

        Assert.Equal(("not-read", "PL 2024 total_killed 1"), (Assert.Single(read.Receipt.Findings).Code, read.Submission.Told()));
    }

    [Fact]
    public void A_cell_in_the_far_corner_is_refused_before_the_rows_are_gone_through() => Assert.Equal(
        "too-large",
        Upload.Refusal(Files.Workbook(workbook => workbook.Worksheet(1).Cell("XFD1048576").Value = 1, ("A", "a"))).Code);
}
