using LpDsl.Branching.Presolving;
using LpDsl.Branching.State;

namespace LpDsl.Tests.Branching;

public sealed class DuplicateColumnTests
{
    [Theory]
    [InlineData("a + b + c <= 1; 2 a + 2 b + 3 c >= 2", "a")]
    [InlineData("a + b + c = 1", "a c")]
    [InlineData("a + b + c <= 1; 2 a + 3 b + 4 c >= 2", "")]
    [InlineData("a + b + c <= 2; a + b + c >= 2", "")]
    [InlineData("a + b + c >= 1; 2 a + 2 b + 2 c >= 3", "")]
    [InlineData("a + b - c <= 1; a + b + c >= 2", "")]
    public void Only_the_dearer_of_two_equal_columns_that_exclude_each_other_is_dropped(string rows, string dropped)
    {
        LinearProgram program = Examples.Parse($"min 2 a + b + 3 c; st; {rows}; binary a b c");

        Assert.Equal(dropped, string.Join(' ', Dropped(program).Select(j => program.Columns.Names[j])));
    }

    [Fact]
    public void Choices_among_repeated_routes_agree_with_enumeration()
    {
        int dropped = 0;
        for (int seed = 0; seed < 40; seed++)
        {
            LinearProgram program = Routes(new Random(seed));
            (SolveStatus status, Number optimum) = Enumeration.Solve(program);
            dropped += Dropped(program).Count();

            if (status == SolveStatus.Optimal)
            {
                Searches.AssertOptimum(program, optimum);
            }
            else
            {
                Assert.Equal(status, program.Solve().Status);
            }
        }

        Assert.True(dropped >= 20, $"Only {dropped} columns were dropped, too few to show anything.");
    }

    private static IEnumerable<int> Dropped(LinearProgram program)
    {
        var model = new PresolveModel(Subproblem.Of(program), new Budget());
        DuplicateColumns.Apply(model);
        return Enumerable.Range(0, program.ColumnCount).Where(model.IsRemoved);
    }

    /// <summary>
    /// Eight columns over three stops, each to be served exactly, at most or at least once, and a load.
    /// </summary>
    private static LinearProgram Routes(Random random)
    {
        var builder = new LinearProgramBuilder();
        Row[] stops =
        [
            builder.AddRow("exactly", 1, 1),
            builder.AddRow("atMost", Number.NegativeInfinity, 1),
            builder.AddRow("atLeast", 1, Number.PositiveInfinity),
        ];
        Row load = builder.AddRow("load", 3, 5);
        for (int j = 0; j < 8; j++)
        {
            Variable route = builder.AddBinary($"route{j}");
            builder.SetCost(route, random.Next(-3, 6));
            builder.AddTerm(load, route, random.Next(1, 3));
            foreach (Row stop in stops.Where(_ => random.Next(2) == 0))
            {
                builder.AddTerm(stop, route, 1);
            }
        }

        return builder.Build();
    }
}
