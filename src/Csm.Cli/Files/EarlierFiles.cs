using Csm.Intake;
using Csm.Method;
using Csm.Method.Figures;

namespace Csm.Cli.Files;

/// <summary>The PATHs that have been read so far, which stand for what the service has on file.</summary>
internal sealed class EarlierFiles
{
    private readonly List<Accepted> accepted = [];

    /// <summary>The file with the warnings that show beside earlier ones. Only those about the same states can matter.</summary>
    public ReadFile CheckAndAdd(ReadFile file)
    {
        if (file.Submission is not { } submission)
        {
            return file;
        }

        var states = submission.Figures.Select(figure => figure.State).ToHashSet();
        var related = accepted.Where(other => other.States.Overlaps(states)).Select(other => other.Submission).ToList();
        accepted.Add(new Accepted(submission, states));
        return related.Count == 0 ? file : file.CheckedAgainst(Evidence.Of(related));
    }

    private sealed record Accepted(Submission Submission, HashSet<State> States);
}
