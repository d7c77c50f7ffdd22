namespace Csm.Reports.Documents;

/// <summary>Words, some of them strong. There is no markup, so whatever a sender wrote stays text. A line feed ends a line.</summary>
internal sealed record Text(IReadOnlyList<Run> Runs)
{
    public static implicit operator Text(string plain) => new([new Run(plain, IsStrong: false)]);

    public static Text operator +(Text left, Text right) => new([.. left.Runs, .. right.Runs]);

    public static Text Strong(string words) => new([new Run(words, IsStrong: true)]);

    public override string ToString() => string.Concat(Runs.Select(run => run.Words));
}

internal sealed record Run(string Words, bool IsStrong);
