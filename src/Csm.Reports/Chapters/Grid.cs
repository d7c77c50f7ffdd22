using Csm.Method.Assessments;
using Csm.Method.Risks;
using Csm.Method.Steps;
using Csm.Reports.Documents;
using Csm.Reports.Wording;

namespace Csm.Reports.Chapters;

/// <summary>Every result on one page. An outcome has its own sign, word and shade, so that none depends on colour.</summary>
internal static class Grid
{
    private const int MostRowsAtFullSize = 32;

    public static IEnumerable<Block> Of(Assessment assessment)
    {
        Row[] rows =
        [
            .. assessment.Results.ByName().GroupBy(result => result.IsMemberState).OrderByDescending(group => group.Key)
                .SelectMany(group => group.GroupBy(result => result.State)
                    .Select(state => new Row([state.Key.Name, .. state.Select(CellOf)]))
                    .Prepend(Row.Subhead(group.Key ? "Member States" : "Other states, which Article 5 does not bind"))),
        ];
        return
        [
            new Table([new("State", 1.1), .. Category.All.Select(category => new Column(category.Name, 1, Alignment.Centre))], rows)
            {
                IsCompact = rows.Length > MostRowsAtFullSize,
            },
            new Paragraph(
                "A tick alone means that step 1 was passed; otherwise it names the step that made the result acceptable. "
                + "An asterisk means that details of the worst accidents are awaited. Chapter 4 shows the working.",
                Voice.Note),
            new Table(
                [.. Enum.GetValues<Outcome>().Select(_ => new Column("", 1, Alignment.Centre))],
                [new Row([.. Enum.GetValues<Outcome>().Select(outcome => Signed(outcome, outcome.InWords().Capitalised()))])]),
        ];
    }

    private static Cell CellOf(CategoryResult result) => Signed(result.Outcome, result.Outcome switch
    {
        Outcome.Acceptable when result.FirstStep.Result == StepResult.Passed => "",
        Outcome.Acceptable => result.FourthStep is null ? "Step 2" : "Step 4",
        Outcome.PossibleDeterioration => "Possible",
        Outcome.ProbableDeterioration => "Probable",
        _ => "Not assessable",
    } + (result.AccidentDetailsAwaited ? "*" : ""));

    private static Cell Signed(Outcome outcome, string words) => outcome switch
    {
        Outcome.Acceptable => new Cell($"✓ {words}"),
        Outcome.PossibleDeterioration => new Cell(Text.Strong($"▲ {words}"), Tone.Caution),
        Outcome.ProbableDeterioration => new Cell(Text.Strong($"● {words}"), Tone.Alarm),
        _ => new Cell(words, Tone.Muted),
    };
}
