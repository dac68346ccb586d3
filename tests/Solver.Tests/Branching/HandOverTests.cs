using System.Numerics;
using LpDsl.Branching.Bounding;
using LpDsl.Branching.Presolving;
using LpDsl.Branching.State;
using LpDsl.Branching.Tree;

namespace LpDsl.Tests.Branching;

/// <summary>What a node hands to its children, and a subproblem to the user's program.</summary>
public sealed class HandOverTests
{
    [Fact]
    public void Strong_branching_gives_each_side_a_rigorous_bound()
    {
        // The relaxation has both at 1/2 for nothing. Either costs 3 to lower and 5 to raise.
        Workspace space = Searches.NewWorkspace(
            Examples.Parse(
                "min 3 p + 5 q + 3 r + 5 s; st; 2 a + p - q = 1; 2 b + r - s = 1; bounds; p <= 9; q <= 9; r <= 9; s <= 9; binary a b"
            )
        );

        BranchingDecision decision = new ReliabilityBranching(space).Choose(Searches.SolveRoot(space));

        Assert.False(decision.First.IsUpper);
        Assert.InRange(decision.FirstBound, 5 - 1e-9, 5);
        Assert.InRange(decision.SecondBound, 3 - 1e-9, 3);
    }

    [Fact]
    public void A_point_with_a_long_denominator_is_restored_like_any_other()
    {
        LinearProgram program = Examples.Parse(
            "min x + y - z - n + w; st; 3 x - 7 y = 2; 5 w = 1; x + 2 z + n <= 9; y - z + 3 n <= 4; 2 x + z - n <= 8; general n"
        );
        Subproblem reduced = IntegerPresolver.Reduce(Subproblem.Of(program), Reductions.Primal, new Budget());
        Assert.InRange(reduced.Program.ColumnCount, 2, 3);
        var point = new ExactVector(
            [.. reduced.Origins.Select(j => BigInteger.Pow(11, 100) + j)],
            BigInteger.Pow(13, 100)
        );

        Assert.Equal(reduced.ToOriginal(point.ToNumbers()), reduced.ToOriginal(point).ToNumbers());
    }
}
