using System.Text;
using CsCheck;
using Csm.Intake.Receipts;
using Csm.Intake.Values;
using Csm.Method.Figures;

namespace Csm.Intake.Tests;

public class FileReaderTests
{
    private const string Seed = "0000000000aa";

    [Theory]
    [InlineData("", "no-data")]
    [InlineData("state,year,total_killed\n", "no-data")]
    [InlineData("state,year,total_killed\nPL,2024,\nEU28,2024,1", "no-data")]
    [InlineData("<html><body>Not found</body></html>", "unreadable")]
    [InlineData("PK\u0003\u0004\0\0", "unreadable")]
    public void A_file_with_nothing_to_take_is_rejected(string content, string code) =>
        Assert.Equal(code, Upload.Refusal(content).Code);

    [Fact]
    public void A_file_over_64_MiB_is_refused() =>
        Assert.Equal("too-large", Assert.Single(Upload.Of(new byte[(64 << 20) + 1]).Receipt.Findings).Code);

    [Fact]
    public void The_whole_stream_is_hashed_and_left_open()
    {
        using var content = new MemoryStream("abc"u8.ToArray()) { Position = 2 };

        var receipt = FileReader.Read("a.csv", content, Sender.Agency, new DateOnly(2026, 1, 1)).Receipt;

        // The example in FIPS 180-2.
        Assert.Equal("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad", receipt.Sha256);
        Assert.True(content.CanRead);
    }

    [Fact]
    public void Findings_stop_at_1000_and_say_how_many_are_left_out()
    {
        var rows = string.Concat(Enumerable.Repeat("\nPL,2024,x", 1200));

        var findings = Upload.Of("state,year,total_killed" + rows).Receipt.Findings;

        Assert.Equal((1001, "too-many-findings"), (findings.Count, findings[^1].Code));
        Assert.Contains("200 more", findings[^1].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_error_after_1000_warnings_is_still_shown_and_still_rejects()
    {
        var unknown = string.Concat(Enumerable.Range(0, 1100).Select(number => $"\nPL,2024,m{number},1"));

        var receipt = Upload.Of($"state,year,measure,value{unknown}\nPL,2024,total_killed,-1").Receipt;

        Assert.Equal(ReceiptStatus.Rejected, receipt.Status);
        Assert.Contains(receipt.Findings, finding => finding.Code == "negative");
    }

    [Fact]
    public void A_senders_text_is_repeated_short_and_without_control_characters()
    {
        var finding = Upload.Refusal($"state,year,total_killed\nPL,2024,\"\e[31m\n{new string('x', 5000)}\"");

        Assert.DoesNotContain(finding.Message + finding.Value, char.IsControl);
        Assert.InRange(finding.Message.Length, 80, 250);
    }

    [Fact]
    public void Any_figures_read_back_as_they_were_written()
    {
        var figure = Gen.Select(
            AnyOf(State.All), Gen.Int[2004, 2025], AnyOf(Measure.All), Gen.Int[0, 999_999_999],
            (state, year, measure, digits) => (state.Code, year, measure.Id, Value: measure.IsCount ? digits : digits / 1000m));

        Assert.All(Cases(figure.Array[1, 30], 200), cases =>
        {
            var figures = cases.DistinctBy(row => (row.Code, row.year, row.Id)).ToArray();
            var rows = figures.Select(row => $"\n{row.Code},{row.year},{row.Id},{PlainNumber.Write(row.Value)}");
            Assert.Equal(figures, Upload.Clean("state,year,measure,value" + string.Concat(rows)).Values());
        });
    }

    [Theory]
    [InlineData("state,year,total_killed,train_km_million,source\nPL,2024,12,156.1,csi\nDE,2023,130,1e3,eurostat\n")]
    [InlineData("state,year,measure,value\r\nPL,2024,train_km,156\r\nPL,2024,total_killed,1\r\n")]
    [InlineData("state,date,category,killed,seriously_injured,place\nPL,2024-01-31,others,1,2,\"Łódź, east\"\n")]
    public void Damaged_bytes_give_a_receipt_and_never_an_exception(string csv)
    {
        var original = Encoding.UTF8.GetBytes(csv);
        var edit = Gen.Select(Gen.Int[0, original.Length - 1], Gen.OneOf(Gen.Byte, AnyOf("\",\r\n-.e9"u8.ToArray())));

        Assert.All(Cases(Gen.Select(edit.Array[0, 4], Gen.Int[0, 3 * original.Length]), 2000), damage =>
        {
            var (edits, length) = damage;
            var bytes = original.ToArray();
            foreach (var (index, value) in edits)
            {
                bytes[index] = value;
            }

            var read = Upload.Of([.. bytes.Take(length)]);

            Assert.Equal(read.Receipt.Status == ReceiptStatus.Rejected, read.Submission is null);
            Assert.Equal(read.Receipt.Findings, ReceiptJson.Read(ReceiptJson.Write(read.Receipt)).Findings);
        });
    }

    private static Gen<T> AnyOf<T>(IReadOnlyList<T> choices) => Gen.Int[0, choices.Count - 1].Select(index => choices[index]);

    /// <summary>The same cases on every run. CsCheck's own sampling seeds the first one only.</summary>
    private static List<T> Cases<T>(Gen<T> generator, int count)
    {
        var random = PCG.Parse(Seed);
        return [.. Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _))];
    }
}
