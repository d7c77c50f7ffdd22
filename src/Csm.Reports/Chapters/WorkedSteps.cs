using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Steps;
using Csm.Reports.Documents;
using Csm.Reports.Wording;

namespace Csm.Reports.Chapters;

/// <summary>The figures and the four steps of each result that step 1 did not settle, the gravest first.</summary>
internal static class WorkedSteps
{
    private static readonly Outcome[] Order =
        [Outcome.ProbableDeterioration, Outcome.PossibleDeterioration, Outcome.NotAssessable, Outcome.Acceptable];

    public static IEnumerable<Block> Of(Assessment assessment)
    {
        var results = assessment.Results.Where(result => result.FirstStep.Result != StepResult.Passed)
            .ByName().OrderBy(result => Array.IndexOf(Order, result.Outcome)).ToArray();
        return results.Length == 0 ? [new Paragraph("Every result passed step 1.")] :
        [
            new Paragraph(
                "These are the results that step 1 did not settle, the gravest first. Risks are in FWSI per billion units "
                + "of the base, and MWA is their moving weighted average. A dash is a figure that is not known. "
                + "Annex A explains the steps."),
            .. results.Select(Of),
        ];
    }

    public static Block Of(CategoryResult result) => new Together(
    [
        new Heading(2, $"{result.State.Name}, {result.Category.InWords()}: {result.Outcome.InWords()}"),
        .. Figures(result),
        new Table([new("Step", 1.15), new("Working", 6.4), new("Result", 0.95)], [.. Steps(result)]),
        new Paragraph(string.Join(' ', Notes(result)), Voice.Note),
    ]);

    private static Block[] Figures(CategoryResult result)
    {
        var years = result.Indicators[0].Series.Observations;
        if (result.Indicators.All(indicator => indicator.Series.Observations.All(year => year.Figures.Count == 0)))
        {
            return [];
        }

        Row[] rows =
        [
            new(["Killed", .. years.Select(year => Count(year.Figures, result.Category.Killed))]),
            new(["Seriously injured", .. years.Select(year => Count(year.Figures, result.Category.SeriouslyInjured))]),
            new(["FWSI", .. years.Select(year => (Cell)Numbers.Fixed((double?)year.Fwsi?.Value, 1))]),
            .. result.Indicators.Where(indicator => indicator.Series.Observations.Any(year => year.Base is not null))
                .SelectMany(indicator => Risks(indicator, Numbers.DecimalsOfRisks(result, indicator.Indicator))),
            .. result.FourthStep is { } step ? [Accidents(step)] : Array.Empty<Row>(),
        ];
        Column[] columns = [new("Year", 3), .. years.Select(year => new Column($"{year.Year}", 1, Alignment.Right))];
        return [new Table(columns, rows) { IsCompact = true }];
    }

    private static Row Accidents(FourthStep step) =>
        new([step.Counted.InWords().Capitalised(), .. step.Years.Select(year => (Cell)Numbers.Exact(year.Accidents?.Value))]);

    private static Cell Count(IEnumerable<Figure> figures, Measure measure) =>
        Numbers.Exact(figures.FirstOrDefault(figure => figure.Measure == measure)?.Value);

    private static IEnumerable<Row> Risks(IndicatorResult indicator, int decimals)
    {
        var years = indicator.Series.Observations;
        yield return new Row(
        [
            $"{indicator.Indicator.BaseName.Capitalised()}, millions",
            .. Numbers.Alike([.. years.Select(year => year.Base / 1e6)]).Select(value => (Cell)value),
        ]);
        yield return new Row(
        [
            Text.Strong($"Observation, indicator {indicator.Indicator}"),
            .. years.Select(year => (Cell)Text.Strong(Numbers.Fixed(year.Risk?.PerBillion, decimals))),
        ]);
        if (indicator.Series.Average is { Weights: { Count: > 0 } weights })
        {
            var shares = weights.Select(weight => (Cell)Numbers.Fixed(100 * weight / weights.Sum(), 1));
            yield return new Row(["Weight in the MWA, %", .. shares]);
        }
    }

    private static IEnumerable<Row> Steps(CategoryResult result)
    {
        yield return Step(1, FirstStep.Point, StepAccounts.First(result));
        if (result.SecondStep is { } second)
        {
            yield return Step(2, SecondStep.Point, StepAccounts.Second(result, second));
        }

        if (result is { ThirdStep: { } third, FourthStep: { } fourth })
        {
            yield return Step(3, ThirdStep.Point, StepAccounts.Third(third));
            yield return Step(4, FourthStep.Point, StepAccounts.Fourth(fourth));
        }

        Row Step(int number, string point, IEnumerable<string> account) => new(
            Text.Strong($"{number}") + $"  ({point})",
            string.Join('\n', account),
            result.Steps[number - 1] switch
            {
                StepResult.Passed => new Cell("Passed"),
                StepResult.Failed => new Cell(Text.Strong("Failed")),
                _ => new Cell("Unknown", Tone.Muted),
            });
    }

    private static IEnumerable<string> Notes(CategoryResult result)
    {
        foreach (var limit in result.Indicators.Select(indicator => indicator.Limit).Where(limit => limit is not null))
        {
            var value = Numbers.Adopted(limit!.Value);
            yield return $"The limit for indicator {limit.Nrv.Indicator} is {value}, {limit.SetBy.InWords()}.";
        }

        if (result.Missing.Count > 0)
        {
            yield return $"Missing: {result.Missing.InWords()}.";
        }

        if (result.Outcome == Outcome.NotAssessable)
        {
            var outcomes = result.PossibleOutcomes.Select(outcome => outcome.InWords());
            yield return $"The outcome could be {Phrases.List(outcomes, "or")}.";
        }

        if (result.CstAchieved is { } achieved)
        {
            yield return achieved ? "The CST is achieved." : "The CST is not achieved.";
        }
    }
}
