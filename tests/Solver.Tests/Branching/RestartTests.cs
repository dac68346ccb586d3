using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;
using LpDsl.Branching.Tree;
using static LpDsl.Tests.Branching.Searches;

namespace LpDsl.Tests.Branching;

public sealed class RestartTests
{
    [Fact]
    public void A_long_knapsack_restarts_only_with_presolve_and_agrees_with_dynamic_programming()
    {
        var (program, optimum) = Examples.Knapsack(3, 150);
        Assert.InRange(AssertOptimum(program, optimum)[SearchEvent.Restart], 1, 4);
        Assert.Equal(0, AssertOptimum(program, optimum, presolve: false)[SearchEvent.Restart]);
    }

    [Fact]
    public void A_restart_is_promising_once_more_than_a_quarter_of_the_integers_are_fixed()
    {
        Workspace space = NewWorkspace(PlantedModels.HiddenPacking(1, groups: 10, rivals: 3, conflicts: 50).Program);
        for (int column = 0; column <= 10; column++)
        {
            Assert.False(Restarts.ArePromising(space));
            space.Domain.Tighten(new BoundChange(column, IsUpper: true, 0));
        }

        Assert.True(Restarts.ArePromising(space));
    }

    [Fact]
    public void A_bound_that_lets_a_big_M_shrink_is_passed_on_rounded_outward_with_the_cuts()
    {
        Workspace space = NewWorkspace(Examples.Parse("min open - flow; st; flow - 1000000 open <= 0; binary open"));
        Assert.False(Restarts.ArePromising(space));

        space.Domain.Tighten(new BoundChange(1, IsUpper: true, 40.5));
        space.Relaxation.SetCuts([new Cut([0, 1], [-40.5, 1], 0, isWhole: false)]);
        Assert.True(Restarts.ArePromising(space));

        LinearProgram next = Restarts.NextSubproblem(space, keepsCuts: true).Program;
        Assert.Equal((Number)41, next.UpperOf(1));
        Assert.Equal([(0, Number.Fraction(-81, 2)), (1, Number.One)], next.GetTerms(1));
    }
}
