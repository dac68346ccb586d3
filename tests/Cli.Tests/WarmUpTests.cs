using LpDsl.Cli;

namespace LpDsl.Tests.Command;

public sealed class WarmUpTests
{
    [Fact]
    public void The_toy_model_reaches_the_simplex_and_needs_long_numbers()
    {
        SolveResult result = WarmUp.Toy().Solve(new SolveOptions { Method = SolveMethod.Simplex });

        Assert.True(result.Iterations > 0);
        Assert.True(result.Objective.Denominator > ulong.MaxValue);
    }
}
