using Csm.Method.Figures;
using static Csm.Method.Figures.Measure;
using static Csm.Method.Figures.Source;

namespace Csm.Method.Tests.Figures;

public sealed class MergeTests
{
    private static readonly (Measure, int)[] FiveCategories =
    [
        (PassengersKilled, 1), (EmployeesKilled, 2), (LevelCrossingUsersKilled, 3), (UnauthorisedPersonsKilled, 4),
        (OthersKilled, 5),
    ];

    private static readonly (Measure, int)[] TwoParts = [(OthersAtPlatformKilled, 1), (OthersNotAtPlatformKilled, 2)];

    private int uploads;

    [Theory]
    [InlineData(Csi, Csi, 2)]
    [InlineData(Csi, Eurostat, 1)]
    [InlineData(Eurostat, Csi, 2)]
    [InlineData(Eurostat, AnnexH, 1)]
    [InlineData(AnnexH, Eurostat, 2)]
    [InlineData(Csi, AnnexH, 1)]
    public void The_higher_source_prevails_and_within_a_source_the_later_upload(Source first, Source second, int winner) =>
        Assert.Equal(winner, Value(OthersKilled, Upload(first, (OthersKilled, 1)), Upload(second, (OthersKilled, 2))));

    [Theory]
    [InlineData(Csi)]
    [InlineData(AnnexH)]
    public void An_earlier_upload_or_a_lower_source_fills_a_gap(Source source) =>
        Assert.Equal(7, Value(TrainKm, Upload(source, (OthersKilled, 1), (TrainKm, 7)), Upload(Csi, (OthersKilled, 2))));

    [Fact]
    public void Every_disagreement_between_sources_is_listed()
    {
        var evidence = Evidence.Of(
            Upload(Csi, (OthersKilled, 1), (TrainKm, 7)),
            Upload(Eurostat, (OthersKilled, 2), (TrainKm, 7)),
            Upload(AnnexH, (OthersKilled, 3)));

        Assert.Equal(
            [(1m, 2m), (1m, 3m)],
            evidence.Figures.Disagreements().Select(pair => (pair.Prevailing.Value, pair.Overruled.Value)));
    }

    [Fact]
    public void A_reported_total_stands_though_its_parts_differ() =>
        Assert.Equal(16, Value(TotalKilled, Upload(Csi, (TotalKilled, 16)), Upload(Csi, FiveCategories)));

    [Fact]
    public void All_five_categories_stand_in_for_a_total_and_four_do_not()
    {
        Assert.Equal(15, Value(TotalKilled, Upload(Csi, FiveCategories[..2]), Upload(Csi, FiveCategories[2..])));
        Assert.Null(Value(TotalKilled, Upload(Csi, FiveCategories[..4])));
    }

    [Fact]
    public void A_total_is_settled_within_each_source_before_the_sources_are_ranked()
    {
        Assert.Equal(15, Value(TotalKilled, Upload(Csi, FiveCategories), Upload(Eurostat, (TotalKilled, 16))));
        Assert.Null(Value(TotalKilled, Upload(Csi, FiveCategories[..2]), Upload(Eurostat, FiveCategories[2..])));
    }

    [Fact]
    public void Both_parts_of_others_stand_for_the_whole_and_one_does_not()
    {
        Assert.Equal(3, Value(OthersKilled, Upload(Csi, TwoParts)));
        Assert.Equal(13, Value(TotalKilled, Upload(Csi, [.. FiveCategories[..4], .. TwoParts])));
        Assert.Null(Value(OthersKilled, Upload(Csi, TwoParts[0])));
    }

    [Fact]
    public void Others_as_a_whole_yields_only_to_two_later_parts()
    {
        var whole = Upload(Csi, (OthersKilled, 9));

        Assert.Equal(3, Value(OthersKilled, whole, Upload(Csi, TwoParts)));
        Assert.Equal(9, Value(OthersKilled, Upload(Csi, TwoParts), whole));
        Assert.Equal(9, Value(OthersKilled, Upload(Csi, [(OthersKilled, 9), .. TwoParts])));
        Assert.Equal(9, Value(OthersKilled, Upload(Csi, TwoParts[0]), whole, Upload(Csi, TwoParts[1])));
    }

    [Theory]
    [InlineData(3, false, true)]
    [InlineData(2, false, false)] // sent again, unchanged
    [InlineData(3, true, false)]
    public void A_category_corrected_after_its_total_warns_until_the_total_is_sent_again(int employees, bool resent, bool warns)
    {
        var evidence = Evidence.Of(
            Upload(Csi, [.. FiveCategories, (TotalKilled, 15)]),
            Upload(Csi, (EmployeesKilled, employees)),
            Upload(Csi, resent ? [(TotalKilled, 16)] : []));

        Assert.Equal(warns ? ["stale-total"] : [], evidence.Warnings().Select(warning => warning.Code));
    }

    [Fact]
    public void A_file_is_in_force_until_all_its_figures_are_replaced()
    {
        Submission[] files = [Upload(Csi, (TrainKm, 1)), Upload(Csi, (TrainKm, 2), (TrackKm, 5)), Upload(Csi, (TrainKm, 3))];

        Assert.Equal([files[1].File, files[2].File], Evidence.Of(files).FilesInForce());
    }

    private static decimal? Value(Measure measure, params Submission[] files) =>
        Evidence.Of(files).Figures[Railway.Cyprus, 2024, measure]?.Value;

    private Submission Upload(Source source, params (Measure Measure, int Value)[] cells)
    {
        var origin = new Origin(new InputFile($"{++uploads}.csv", "00"));
        return new Submission(origin.File)
        {
            Figures =
            [
                .. cells.Select(cell => new Figure(Railway.Cyprus, 2024, cell.Measure, cell.Value, origin) { Source = source }),
            ],
        };
    }
}
