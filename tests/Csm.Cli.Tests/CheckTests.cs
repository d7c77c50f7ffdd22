namespace Csm.Cli.Tests;

public sealed class CheckTests : IDisposable
{
    private const string Good = "state,year,total_killed\nPL,2024,1";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_file_gets_a_receipt_even_when_one_is_rejected()
    {
        folder.Write("a.csv", "state,year,total_killed\nPL,2026,1");
        folder.Write("b.csv", Good);

        var run = Run.Csm("check", folder.Root, "--json", "-");

        Assert.Equal(1, run.Exit);
        Assert.Equal(
            ["rejected", "accepted"], run.Json.EnumerateArray().Select(receipt => receipt.GetProperty("status").GetString()));
        Assert.Contains("a.csv: error year-not-over: Row 2", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_warning_goes_to_standard_error_and_fails_nothing()
    {
        var run = Run.Csm("check", folder.Write("a.csv", "state,year,total_killed,note\nPL,2024,1,x"));

        Assert.Equal(0, run.Exit);
        Assert.Matches(@"^accepted  .*a\.csv\n\z", run.Output);
        Assert.Contains("warning unknown-column", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_is_checked_against_the_paths_before_it()
    {
        var run = Run.Csm("check", folder.Write("a.csv", Good), folder.Write("b.csv", "state,year,total_killed\nPL,2024,2"));

        Assert.Equal(0, run.Exit);
        Assert.Matches(@"^\S*b\.csv: warning changed-figure: .* is 2, and was 1 in \S*a\.csv", run.Error);
    }

    [Theory]
    [InlineData("pl", 0)]
    [InlineData("DE", 1)]
    public void A_sender_is_held_to_its_own_state(string sender, int exit) =>
        Assert.Equal(exit, Run.Csm("check", folder.Write("a.csv", Good), "--sender", sender).Exit);

    [Fact]
    public void A_folder_is_read_in_ordinal_order_without_notes_dotfiles_and_lock_files()
    {
        foreach (var name in "b.csv a/9.csv a/10.txt Z.csv README.md a/.hidden .git/config ~$b.csv".Split(' '))
        {
            folder.Write(name, Good);
        }

        var receipts = Run.Csm("check", folder.Root, "--json", "-").Json.EnumerateArray();

        Assert.Equal(
            ["/Z.csv", "/a/10.txt", "/a/9.csv", "/b.csv"],
            receipts.Select(receipt => receipt.GetProperty("file").ToString()[folder.Root.Length..]));
    }

    [Fact]
    public void A_file_that_is_named_is_read_whatever_its_name() =>
        Assert.Equal(0, Run.Csm("check", folder.Write(".return.md", Good)).Exit);
}
