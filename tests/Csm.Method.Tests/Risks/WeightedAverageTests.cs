using CsCheck;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Risks;

public sealed class WeightedAverageTests
{
    private static readonly Gen<double[]> Series = Gen.OneOf(Gen.Const(0.0), Gen.Double[0.001, 3000]).Array[4, 6];

    [Theory]
    [InlineData(new[] { 1.0, 2, 3, 4, 10 }, 106.0 / 27)]
    [InlineData(new[] { 7.0, 7, 7, 7 }, 7)]
    [InlineData(new[] { 0.0, 0, 0, 0, 0 }, 0)]
    [InlineData(new[] { 0.0, 0, 0, 0, 17 }, 1)]
    [InlineData(new[] { 9.0, 9, 26, 9, 9 }, 10)]
    public void Each_observation_weighs_the_inverse_of_its_distance_from_the_mean(double[] observations, double expected) =>
        Assert.Equal(expected, Average(observations).Value.PerBillion, 1e-12);

    [Fact]
    public void One_percent_of_the_mean_is_a_floor_under_the_distance_and_is_not_added_to_it()
    {
        var average = Average([100, 100.5, 101, 102, 96.5]);

        Assert.Equal(100, average.Mean.PerBillion);
        Assert.Equal([1, 1, 1, 1 / 2.0, 1 / 3.5], average.Weights);
    }

    [Fact]
    public void A_worse_year_can_lower_the_average()
    {
        // The mean moves from 4 to 5, so the 4 weighs 1 and no longer 25, while each 1 only goes from 1/3 to 1/4.
        Assert.Equal(614.0 / 155, Average([1, 1, 4, 10]).Value.PerBillion, 1e-12); // 3.96
        Assert.Equal(109.0 / 29, Average([1, 1, 4, 14]).Value.PerBillion, 1e-12); // 3.76
    }

    [Fact]
    public void The_average_lies_between_its_extremes() =>
        Series.Check(1000, series =>
            Assert.InRange(Average(series).Value.PerBillion, series.Min() * (1 - 1e-12), series.Max() * (1 + 1e-12)));

    [Fact]
    public void The_average_scales_with_its_input() =>
        Gen.Select(Series, Gen.Double[0.001, 1000]).Check(1000, sample =>
        {
            var (series, factor) = sample;
            var expected = Average(series).Value.PerBillion * factor;

            Assert.Equal(expected, Average([.. series.Select(value => value * factor)]).Value.PerBillion, expected * 1e-12);
        });

    private static WeightedAverage Average(double[] series) => WeightedAverage.Of([.. series.Select(value => new Risk(value))]);
}
