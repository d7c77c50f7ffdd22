using Csm.Method;
using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.ReferenceValues;
using Csm.Method.Risks;

namespace Csm.Reports.Tests;

/// <summary>Reports that strain the layout.</summary>
internal static class HardCases
{
    private static readonly State Germany = State.Parse("DE");
    private static readonly string LongWord = new('W', 900);

    private static readonly Submission OthersEnded = new(Cases.Cell.File)
    {
        ReferenceValues =
        [
            .. Evidence.Of().ReferenceValues.All.Where(value => value is { Kind: ReferenceKind.Nrv } && value.State != Germany)
                .Where(value => value.Covers(2026)).Select(value => value with { LastAssessment = 2025 }),
        ],
    };

    public static Report OneState => Cases.Of(OthersEnded, Cases.GermanOthers(year => year - 2017));

    public static Report NothingAssessable => Cases.Of();

    /// <summary>A draft of 2027, before any state has sent its figures for 2025.</summary>
    public static Report LatestYearMissing =>
        Cases.Europe with { Assessment = Assessment.Of(Cases.Europe.Assessment.Evidence, 2027) };

    /// <summary>The real figures, and fourteen more states that are all far above a new NRV.</summary>
    public static Report FortyStates
    {
        get
        {
            var newcomers = State.All.Except(Cases.Europe.Assessment.States).Take(14).ToArray();
            var german = Cases.GermanOthers(year => year - 2000).Figures;
            var accession = new Submission(Cases.Cell.File)
            {
                Figures = [.. newcomers.SelectMany(state => german.Select(figure => figure with { State = state }))],
                ReferenceValues =
                [
                    .. newcomers.Select(state => new ReferenceValue(
                        "Accession", ReferenceKind.Nrv, state, Indicator.Parse("4"), new Risk(2),
                        2024, null, new YearRange(2010, 2015))),
                ],
            };
            return Cases.Of([.. Cases.Europe.Assessment.Evidence.Submissions, accession]);
        }
    }

    public static Report LongNames
    {
        get
        {
            var cell = new Origin(new InputFile(LongWord, new string('b', 64)), Row: 2);
            var figures = Cases.GermanOthers(_ => 40_000, trainKm: 7).Figures
                .Select(figure => figure with { Origin = cell, Flags = "bep" });
            var submission = new Submission(cell.File)
            {
                Figures = [.. figures],
                Accidents =
                [
                    new(Germany, new DateOnly(2006, 5, 1), Category.Others, 1, 0, cell) { Place = "Λάρισα, София" },
                    new(Germany, new DateOnly(2024, 6, 3), Category.Others, 3, 0, cell) { Place = LongWord },
                ],
                Warnings = [new DataWarning("long", LongWord, cell)],
            };
            var reason = string.Concat(Enumerable.Repeat("Eisenbahnübergang ", 500));
            return Cases.Of(OthersEnded, submission) with
            {
                Publication = Cases.FirstEdition with { Issuer = LongWord, Reason = reason, IsLate = true, IsIllustration = true },
            };
        }
    }

    /// <summary>2,000 files, each with a warning and with a figure that Eurostat gives otherwise.</summary>
    public static Report Thousands => Cases.Of([OthersEnded, .. Enumerable.Range(0, 2000).Select(Disputed)]);

    /// <summary>Germany's 4 killed a year became 3, in the year after it had to report on the causes.</summary>
    public static Report SecondEdition
    {
        get
        {
            var cell = new Origin(new InputFile("inbox/DE/corrected.csv", new string('c', 64)), Row: 2);
            var corrected = new Submission(cell.File)
            {
                Figures = [.. Cases.GermanOthers(_ => 3).Figures.Select(figure => figure with { Origin = cell })],
            };
            var (first, second) = (Cases.Of(OthersEnded, Cases.GermanOthers(_ => 4)).Assessment, Cases.Of(OthersEnded, corrected));
            FiledCopy[] causes = [new(cell.File with { Name = "inbox/DE/causes/2025/Ursachen.pdf" }, new DateOnly(2025, 9, 30))];
            return second with
            {
                Publication = Cases.FirstEdition with { Edition = 2, Reason = "France asked for a recount." },
                Revision = Revision.Between(first.AsIssued(1), first.Evidence, second.Assessment),
                FollowUps =
                [
                    new(2025, Germany, Duty.ReportCausesAndPlan, [Category.Others], causes, [], []),
                    new(2025, State.Parse("SE"), Duty.ReportCauses, [Category.Employees], [], [], []),
                ],
            };
        }
    }

    private static Submission Disputed(int number)
    {
        var cell = new Origin(new InputFile($"inbox/return-{number}.csv", $"{number:x64}"), Row: 2);
        var figure = new Figure(State.All[number % 50], 1985 + (number / 50), Measure.TrainKm, 1_100_000_000, cell);
        return new Submission(cell.File)
        {
            Figures = [figure, new(figure.State, figure.Year, figure.Measure, 1_000_000_000, cell) { Source = Source.Eurostat }],
            Warnings = [new DataWarning("jump", "That is an unusual change.", cell) { State = figure.State, Year = figure.Year }],
        };
    }
}
