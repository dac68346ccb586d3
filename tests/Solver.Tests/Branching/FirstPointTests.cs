using LpDsl.Branching.Bounding;
using LpDsl.Branching.Heuristics;
using LpDsl.Branching.State;
using LpDsl.Branching.Tree;
using static LpDsl.Tests.Branching.Searches;

namespace LpDsl.Tests.Branching;

/// <summary>The heuristics that find a first point, and the one that improves it.</summary>
public sealed class FirstPointTests
{
    [Fact]
    public void Feasibility_jump_colours_a_graph_without_a_pivot()
    {
        Workspace space = NewWorkspace(Colouring());

        new FeasibilityJump(space).RunWithoutRelaxation();

        Assert.Equal((1, 0), (space.State.Statistics[SearchEvent.JumpPoint], space.Budget.Iterations));
    }

    [Fact]
    public void It_jumps_general_and_continuous_columns_to_where_their_rows_hold()
    {
        Workspace space = NewWorkspace(Examples.Parse("min n + x; st; 3 n >= 1000; 2 x - n >= 1; x <= 170; general n"));

        new FeasibilityJump(space).RunWithoutRelaxation();

        Assert.Equal(Number.Fraction(1003, 2), space.State.Incumbent.Value);
    }

    [Fact]
    public void Whole_values_alone_are_completed_if_they_leave_a_point()
    {
        Workspace space = NewWorkspace(Examples.Parse("min n + x; st; 3 x + n >= 9; x <= 2; general n"));
        var completion = new PointCompletion(space);

        completion.OfferIntegers([2, 0]);
        Assert.Null(space.State.Incumbent.Point);

        completion.OfferIntegers([4, 0]);
        Assert.Equal(Number.Fraction(17, 3), space.State.Incumbent.Value);
    }

    [Fact]
    public void The_pump_colours_it_too_and_leaves_the_domain_alone()
    {
        Workspace space = NewWorkspace(Colouring());

        new FeasibilityPump(space).Run(SolveRoot(space), 5000);

        Assert.Equal((1, 0), (space.State.Statistics[SearchEvent.PumpPoint], space.Domain.Mark));
    }

    [Fact]
    public void Rounding_one_way_opens_what_the_relaxation_uses()
    {
        Workspace space = NewWorkspace(
            Examples.Parse("min 9 a + 7 b + x + 2 y; st; x + y >= 6; x <= 5 a; y <= 5 b; binary a b")
        );

        new OneWayRounding(space).Run(SolveRoot(space), 100);

        Assert.Equal(23, space.State.Incumbent.Value);
    }

    [Fact]
    public void Adaptive_neighbourhoods_improve_a_poor_point()
    {
        Workspace space = NewWorkspace(Colouring());
        new FeasibilityJump(space).RunWithoutRelaxation();
        List<int> fractional = SolveRoot(space);
        var search = new AdaptiveNeighbourhood(space, new SubMip(space, TreeSearch.SearchSubMip));

        for (int run = 0; run < 6; run++)
        {
            search.Run(fractional, 1000);
        }

        Assert.InRange(space.State.Statistics[SearchEvent.NeighbourhoodPoint], 2, 6);
    }

    /// <summary>
    /// Gives each of 30 vertices one of five colours, at a price. No edge joins equal remainders of three.
    /// </summary>
    private static LinearProgram Colouring()
    {
        var random = new Random(1);
        var builder = new LinearProgramBuilder();
        Variable[][] has =
        [
            .. Enumerable
                .Range(0, 30)
                .Select(v => Enumerable.Range(0, 5).Select(c => builder.AddBinary($"x{v}_{c}")).ToArray()),
        ];
        for (int v = 0; v < has.Length; v++)
        {
            builder.AddRow(LinearExpression.Sum(has[v]).EqualTo(1));
            for (int c = 0; c < 5; c++)
            {
                builder.SetCost(has[v][c], (20 * c) + random.Next(10));
            }

            foreach (int other in Enumerable.Range(0, v).Where(other => other % 3 != v % 3 && random.Next(4) == 0))
            {
                Array.ForEach([0, 1, 2, 3, 4], c => builder.AddRow(has[v][c] + has[other][c] <= 1));
            }
        }

        return builder.Build();
    }
}
