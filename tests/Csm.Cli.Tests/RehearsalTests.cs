using Csm.Reports;

namespace Csm.Cli.Tests;

/// <summary>Nothing waits for the rehearsal, so only a test would notice if it broke off.</summary>
public sealed class RehearsalTests
{
    [Fact]
    public void The_rehearsal_reads_its_return_to_the_end() => Assert.Equal(4, Rehearsal.Read().Submission?.Figures.Count);

    [Fact]
    public void The_rehearsal_goes_through_all_four_steps_and_every_document()
    {
        var results = Rehearsal.Assess(ReportFormat.Documents).Assessment.Results;

        Assert.Equal(6, results.Count(result => result.FourthStep?.Bound is not null));
    }
}
