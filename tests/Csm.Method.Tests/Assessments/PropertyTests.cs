using CsCheck;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Assessments;

/// <summary>Random railways near their limits, with the seven years of figures that the assessment of 2026 can read.</summary>
public sealed class PropertyTests
{
    private static readonly Measure[] Counts =
        [.. Measure.All.Where(measure => Category.All.Any(category =>
            measure == category.Killed || measure == category.SeriouslyInjured || measure == category.Accidents))];

    private static readonly Measure[] Traffic = [Measure.TrainKm, Measure.PassengerTrainKm, Measure.PassengerKm];

    private static readonly Gen<Submission> Returns = Gen.Select(
        Gen.Select(Gen.Int[0, 9].Array[Counts.Length], Gen.Int[5, 12].Array[Traffic.Length]).Array[7],
        Gen.Double[0.5, 1.4].Array[Indicator.All.Count],
        (years, strictness) => new Submission(Railway.Origin.File)
        {
            Figures = [.. years.SelectMany((year, index) => FiguresOf(2018 + index, year.Item1, year.Item2))],
            ReferenceValues = [.. Indicator.All.Where(indicator => indicator.Id != "3.2").Zip(strictness, NrvOf)],
        });

    private static readonly Gen<Accident> Accidents =
        from year in Gen.OneOf(Gen.Const(2005), Gen.Int[2020, 2024])
        from day in Gen.Int[1, 2]
        from category in Gen.Int[0, Category.All.Count - 1]
        from killed in Gen.Int[0, 6]
        select new Accident(Railway.Cyprus, new DateOnly(year, 1, day), Category.All[category], killed, 0, Railway.Origin);

    [Fact]
    public void The_order_of_rows_changes_nothing() =>
        (from sent in Returns
         from accidents in Accidents.Array[30]
         from figures in Gen.Shuffle(sent.Figures.ToArray())
         from values in Gen.Shuffle(sent.ReferenceValues.ToArray())
         from shuffled in Gen.Shuffle(accidents.ToArray())
         select (Sent: sent with { Accidents = accidents }, Figures: figures, Values: values, Accidents: shuffled))
        .Check(50, sample => Assert.Equal(
            Assess(sample.Sent).Select(Working),
            Assess(sample.Sent with { Figures = sample.Figures, ReferenceValues = sample.Values, Accidents = sample.Accidents })
                .Select(Working)));

    [Fact]
    public void Withholding_figures_never_turns_one_definite_outcome_into_another()
    {
        var seen = new HashSet<Outcome>();
        Gen.Select(Returns, Gen.Int[0, (7 * (Counts.Length + Traffic.Length)) - 1].Array[1, 8]).Check(150, sample =>
        {
            var (whole, withheld) = sample;
            var partial = whole with { Figures = [.. whole.Figures.Where((_, index) => !withheld.Contains(index))] };
            foreach (var (before, after) in Assess(whole).Zip(Assess(partial)))
            {
                Assert.Contains(before.Outcome, after.PossibleOutcomes);
                Assert.Contains(after.Outcome, new[] { before.Outcome, Outcome.NotAssessable });
                seen.Add(after.Outcome);
            }
        });

        Assert.Equal(Enum.GetValues<Outcome>(), seen.Order());
    }

    private static IEnumerable<Figure> FiguresOf(int year, int[] counts, int[] traffic)
    {
        var values = Counts.Zip(counts).ToDictionary(pair => pair.First, pair => pair.Second);
        foreach (var total in new[] { Measure.TotalKilled, Measure.TotalSeriouslyInjured })
        {
            values[total] = total.Parts.Sum(part => values[part]);
        }

        return Counts.Select(measure => new Figure(Railway.Cyprus, year, measure, values[measure], Railway.Origin))
            .Concat(Traffic.Zip(traffic, (measure, km) =>
                new Figure(Railway.Cyprus, year, measure, km * 100_000_000m, Railway.Origin)));
    }

    private static ReferenceValue NrvOf(Indicator indicator, double factor) => new(
        "test", ReferenceKind.Nrv, Railway.Cyprus, indicator,
        new Risk(factor * (indicator.Category == Category.WholeSociety ? 25 : 5)), 2024, null, new YearRange(2004, 2009));

    private static IEnumerable<CategoryResult> Assess(Submission submission) =>
        Assessment.Of(Evidence.Of(submission), 2026).Results.Where(result => result.State == Railway.Cyprus);

    private static object Working(CategoryResult result) => (
        result.Path(), result.Gaps(), result.AccidentDetailsAwaited, result.CstAchieved, result.FourthStep?.Bound?.Value,
        result.Indicators[0].Series.Average?.Value, result.SecondStep?.Tests[0].Inquiry?.Excluded);
}
