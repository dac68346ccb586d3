using LpDsl.Branching;
using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;

namespace LpDsl.Tests.Branching;

/// <summary>Runs the search, or sets up its root, so that a test can see which parts were reached.</summary>
internal static class Searches
{
    public static SearchState NewState(LinearProgram program) => new(program, new SolveOptions(), new Budget());

    /// <summary>Asserts that the solve ends with this optimum, and returns the paths that it took.</summary>
    public static SearchStatistics AssertOptimum(LinearProgram program, Number optimum, bool presolve = true)
    {
        // The limit turns a search that would never end into a failure.
        var options = new SolveOptions { Presolve = presolve, NodeLimit = 50_000 };
        var state = new SearchState(program, options, new Budget());
        Answer answer = BranchAndBound.Solve(program, options, state);
        Assert.Equal(SolveStatus.Optimal, answer.Status);
        Assert.Equal(optimum, state.Incumbent.Value * program.Sense);
        return state.Statistics;
    }

    /// <summary>A workspace on the program's own columns, with nothing solved yet.</summary>
    public static Workspace NewWorkspace(LinearProgram program)
    {
        Subproblem problem = Subproblem.Of(program);
        return new Workspace(
            problem,
            RoundedModel.From(problem.Program),
            NewState(program),
            new PseudoCosts(problem.Origins)
        );
    }

    /// <summary>
    /// Solves the root's relaxation, and returns its fractional columns, of which there must be some.
    /// </summary>
    public static List<int> SolveRoot(Workspace space)
    {
        Assert.Equal(RelaxationStatus.Solved, space.Relaxation.Solve());
        List<int> fractional = [];
        space.Integrality.FindFractional(space.Relaxation.Values, fractional);
        Assert.NotEmpty(fractional);
        return fractional;
    }
}
