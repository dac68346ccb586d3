using LpDsl.Branching.Bounding;
using LpDsl.Branching.Cuts;

namespace LpDsl.Tests.Branching;

public sealed class NetworkCutTests
{
    private const int Capacity = 100;

    // Each town can be served from a depot by a truck of its own, and passes goods to the others over cheap links. The
    // relaxation pays for a part of the last truck. The sum of the towns' balances shows that it needs all of it.
    [Theory]
    [InlineData(5, 26)]
    [InlineData(9, 14)]
    public void The_balances_of_many_towns_sum_to_a_cut_on_the_trucks_that_serve_them(int towns, int demand)
    {
        Workspace space = Searches.NewWorkspace(Network(towns, demand));
        List<int> fractional = Searches.SolveRoot(space);
        Assert.Equal(towns * demand / (double)Capacity, space.Relaxation.Objective, 1e-9);

        for (int count = 0; count < 10 && fractional.Count > 0; count++)
        {
            var round = new SeparationRound(space, new Implications(0), fractional);
            new AggregationSeparator(round).Separate();
            space.Relaxation.SetCuts([.. round.Model.Cuts, .. round.Found]);
            space.Relaxation.Solve();
            space.Integrality.FindFractional(space.Relaxation.Values, fractional);
        }

        Assert.Equal(2, space.Relaxation.Objective, 1e-3);
    }

    private static LinearProgram Network(int towns, int demand)
    {
        var builder = new LinearProgramBuilder();
        Variable[] trucks = [.. Enumerable.Range(0, towns).Select(i => builder.AddBinary($"truck{i}"))];
        Row[] balances = [.. Enumerable.Range(0, towns).Select(i => builder.AddRow($"town{i}", demand, demand))];
        for (int i = 0; i < towns; i++)
        {
            Variable load = builder.AddVariable($"load{i}");
            builder.SetCost(trucks[i], i < 2 ? 1 : 2);
            builder.AddTerm(balances[i], load, 1);
            builder.AddRow(load - (Capacity * trucks[i]) <= 0);
            foreach (int other in Enumerable.Range(0, towns).Where(other => other != i))
            {
                Variable link = builder.AddVariable($"link{i}_{other}", 0, 1000);
                builder.AddTerm(balances[i], link, -1);
                builder.AddTerm(balances[other], link, 1);
            }
        }

        return builder.Build();
    }
}
