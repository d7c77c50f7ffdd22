using System.CommandLine;
using Csm.Intake.Values;
using Csm.Method;
using Csm.Method.Figures;

namespace Csm.Cli.Commands;

/// <summary><c>csm figures</c>: the figures that prevail, as a long return that can be read in again.</summary>
internal sealed class FiguresCommand(Terminal terminal, DateOnly today)
    : FileCommand("figures", "Print the merged figures as CSV, with distances in plain kilometres.", terminal, today)
{
    protected override ExitCode Run(ParseResult parsed, IReadOnlyList<string> files)
    {
        if (ReadEvidence(parsed, files) is not { } evidence)
        {
            return ExitCode.Rejected;
        }

        Terminal.Write("state,year,measure,value,source\n" + string.Concat(evidence.Figures.All().Select(Line)));
        return ExitCode.Done;
    }

    /// <summary>Codes and numbers only, never a sender's text, so no cell needs quoting.</summary>
    private static string Line(Figure figure) =>
        $"{figure.State},{figure.Year},{figure.Measure},{PlainNumber.Write(figure.Value)},{figure.Source.Id()}\n";
}
