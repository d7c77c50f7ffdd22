using System.Buffers;
using System.Text.Json;
using Csm.Method.Figures;
using Csm.Method.Json;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Json;

public sealed class SubmissionJsonTests
{
    /// <summary>Submissions like this one are in storage, so this text must stay readable.</summary>
    private const string Stored = """
        { "file": "Łódź \"1\".xlsx", "sha256": "ab",
          "figures": [
            { "state": "PL", "year": 2024, "measure": "train_km", "value": 288312345.6789012345678, "source": "annex-h",
              "flags": "bp", "sheet": "Table 1", "row": 7, "column": "C" },
            { "state": "PL", "year": 2024, "measure": "total_killed", "value": 0, "source": "csi" } ],
          "accidents": [
            { "state": "PL", "date": "2012-03-03", "category": "passengers", "killed": 11, "seriouslyInjured": 58,
              "place": "A junction", "description": "Two\nlines" } ],
          "referenceValues": [
            { "act": "An act", "kind": "nrv", "state": "PL", "indicator": "3.1", "valuePerBillion": 0.30000000000000004,
              "firstAssessment": 2027, "lastAssessment": 2030, "referenceFrom": 2019, "referenceTo": 2024 },
            { "act": "An act", "kind": "cst", "indicator": "6", "valuePerBillion": 1168.9, "firstAssessment": 2027 } ],
          "warnings": [
            { "code": "jump", "message": "A doubt.", "state": "PL", "year": 2024, "measure": "train_km" },
            { "code": "unknown-column", "message": "Another." } ] }
        """;

    private static readonly State Poland = State.Parse("PL");
    private static readonly Origin Origin = new(new InputFile("Łódź \"1\".xlsx", "ab"));

    private static readonly Submission Full = new(Origin.File)
    {
        Figures =
        [
            new(Poland, 2024, Measure.TrainKm, 288312345.6789012345678m, new(Origin.File, 7, "C", "Table 1"))
            {
                Source = Source.AnnexH,
                Flags = "bp",
            },
            new(Poland, 2024, Measure.TotalKilled, 0, Origin),
        ],
        Accidents =
        [
            new(Poland, new(2012, 3, 3), Category.Passengers, 11, 58, Origin) { Place = "A junction", Description = "Two\nlines" },
        ],
        ReferenceValues =
        [
            new("An act", ReferenceKind.Nrv, Poland, Indicator.Parse("3.1"), new(0.1 + 0.2), 2027, 2030, new(2019, 2024))
            {
                Origin = Origin,
            },
            new("An act", ReferenceKind.Cst, null, Indicator.Parse("6"), new(1168.9), 2027, null, null) { Origin = Origin },
        ],
        Warnings =
        [
            new("jump", "A doubt.", Origin) { State = Poland, Year = 2024, Measure = Measure.TrainKm },
            new("unknown-column", "Another.", Origin),
        ],
    };

    [Fact]
    public void A_submission_is_written_in_the_stored_format() =>
        Assert.True(JsonElement.DeepEquals(JsonElement.Parse(Stored), Written(Full)), Written(Full).GetRawText());

    [Fact]
    public void The_stored_format_is_read_with_nothing_lost()
    {
        var read = SubmissionJson.Read(JsonElement.Parse(Stored));

        Assert.Equal(Full.File, read.File);
        Assert.Equal(Full.Figures, read.Figures);
        Assert.Equal(Full.Accidents, read.Accidents);
        Assert.Equal(Full.ReferenceValues, read.ReferenceValues);
        Assert.Equal(Full.Warnings, read.Warnings);
    }

    [Fact]
    public void A_submission_with_nothing_in_it_comes_back_empty() =>
        Assert.Equal(new Submission(Origin.File), SubmissionJson.Read(Written(new Submission(Origin.File))));

    [Theory]
    [InlineData("\"sha256\": \"ab\",", "")]
    [InlineData("\"annex-h\"", "\"rumour\"")]
    [InlineData("\"value\": 0", "\"value\": -1")]
    [InlineData("\"value\": 0", "\"value\": \"none\"")]
    [InlineData("2012-03-03", "2012-13-03")]
    [InlineData(", \"referenceTo\": 2024", "")]
    public void Damaged_JSON_is_refused_and_never_read_in_part(string sound, string damaged) => Assert.Throws<JsonException>(
        () => SubmissionJson.Read(JsonElement.Parse(Stored.Replace(sound, damaged, StringComparison.Ordinal))));

    private static JsonElement Written(Submission submission)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
        {
            SubmissionJson.Write(json, submission);
        }

        return JsonElement.Parse(buffer.WrittenSpan);
    }
}
