using System.Text;
using Csm.Intake.Receipts;
using Csm.Method;
using Csm.Method.Figures;

namespace Csm.Intake.Tests;

/// <summary>Hands a file in on 24 March 2026.</summary>
internal static class Upload
{
    public static readonly Sender Poland = new(State.Parse("PL"));

    public static ReadFile Of(byte[] bytes, Sender? sender = null) =>
        FileReader.Read("a.csv", new MemoryStream(bytes), sender ?? Sender.Agency, new DateOnly(2026, 3, 24));

    public static ReadFile Of(string text, Sender? sender = null) => Of(Encoding.UTF8.GetBytes(text), sender);

    /// <summary>What a file says that reads without a finding. Made-up figures may be implausible.</summary>
    public static Submission Clean(string text, Sender? sender = null)
    {
        var read = Of(text, sender);
        Assert.DoesNotContain(read.Receipt.Findings, finding => finding.Figure is null);
        return Assert.IsType<Submission>(read.Submission);
    }

    /// <summary>The only finding of a rejected file.</summary>
    public static Finding Refusal(string text, Sender? sender = null)
    {
        var read = Of(text, sender);
        Assert.Equal(ReceiptStatus.Rejected, read.Receipt.Status);
        Assert.Null(read.Submission);
        return Assert.Single(read.Receipt.Findings, finding => finding.Figure is null);
    }

    public static (string State, int Year, string Measure, decimal Value)[] Values(this Submission submission) =>
        [.. submission.Figures.Select(figure => (figure.State.Code, figure.Year, figure.Measure.Id, figure.Value))];
}
