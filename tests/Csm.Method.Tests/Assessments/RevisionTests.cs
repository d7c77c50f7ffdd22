using Csm.Method.Assessments;
using Csm.Method.Figures;
using Csm.Method.Risks;

namespace Csm.Method.Tests.Assessments;

public sealed class RevisionTests
{
    private static readonly Submission First = new Railway().Nrv(10, from: 2024).Fwsi(20).Submit();
    private static readonly Origin Later = new(new InputFile("correction.csv", "01"));

    [Fact]
    public void A_correction_shows_as_its_figure_its_file_and_the_outcome_that_it_moved()
    {
        var revision = Between([First], [First, Correction(2024, 9)]);
        var figure = Assert.Single(revision.Figures);

        Assert.Equal(
            [new(Railway.Cyprus, Category.Employees, Outcome.PossibleDeterioration, Outcome.Acceptable)], revision.Outcomes);
        Assert.Equal((3, 2024, 20, 9), (revision.Since, figure.Year, figure.Before!.Value, figure.After!.Value));
        Assert.Equal([Later.File], revision.FilesAdded);
        Assert.Empty(revision.FilesWithdrawn);
    }

    [Fact]
    public void A_withdrawal_brings_the_earlier_figure_back()
    {
        var revision = Between([First, Correction(2024, 9)], [First]);

        Assert.Equal([Later.File], revision.FilesWithdrawn);
        Assert.Equal(20, Assert.Single(revision.Figures).After!.Value);
    }

    [Theory]
    [InlineData(2024, 20, 0)] // sent again unchanged
    [InlineData(2025, 9, 0)]
    [InlineData(2018, 9, 1)] // step 3 reads it
    [InlineData(2017, 9, 0)]
    public void Only_a_new_value_in_a_year_that_bears_on_the_result_is_a_change(int year, int killed, int changes) =>
        Assert.Equal(changes, Between([First], [First, Correction(year, killed)]).Figures.Count);

    [Fact]
    public void A_state_that_is_newly_assessed_had_no_outcome_before()
    {
        var changes = Between([], [First]).Outcomes;

        Assert.Equal(Category.All, changes.Select(change => change.Category));
        Assert.All(changes, change => Assert.Equal((Railway.Cyprus, null), (change.State, change.Before)));
    }

    private static Submission Correction(int year, int killed) =>
        new(Later.File) { Figures = [new Figure(Railway.Cyprus, year, Measure.EmployeesKilled, killed, Later)] };

    private static Revision Between(Submission[] then, Submission[] now) =>
        Revision.Between(
            Assessment.Of(Evidence.Of(then), 2026).AsIssued(3), Evidence.Of(then), Assessment.Of(Evidence.Of(now), 2026));
}
