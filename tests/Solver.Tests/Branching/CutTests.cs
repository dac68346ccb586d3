using LpDsl.Branching.Bounding;
using LpDsl.Branching.Cuts;
using LpDsl.Branching.Presolving;
using LpDsl.Branching.State;
using LpDsl.Tests.Support;
using static LpDsl.Tests.Branching.IntegerModels;

namespace LpDsl.Tests.Branching;

public sealed class CutTests
{
    [Theory]
    [InlineData((int)Numbers.Plain, 8, 0, 60)]
    [InlineData((int)Numbers.Fractions, 8, 0, 60)]
    [InlineData((int)Numbers.BadlyScaled, 8, 0, 300)]
    [InlineData((int)Numbers.Tiny, 5, 0, 100)]
    [InlineData((int)Numbers.Fractions, 5, 0, 60)]
    [InlineData((int)Numbers.Plain, 3, 3, 40)]
    [InlineData((int)Numbers.Fractions, 3, 3, 40)]
    [InlineData((int)Numbers.BadlyScaled, 3, 3, 80)]
    public void No_cut_removes_an_integer_point(int kind, int integers, int continuous, int count)
    {
        int cuts = 0;
        Of((Numbers)kind, integers, continuous, 4).Check(count, program => cuts += CheckCuts(program));
        Assert.True(cuts >= 10, $"Only {cuts} cuts were found, too few to show anything.");
    }

    /// <summary>Checks every cut of three rounds, chosen or not, and returns how many there were.</summary>
    internal static int CheckCuts(LinearProgram program)
    {
        var state = new SearchState(program, new SolveOptions(), new Budget());
        if (
            IntegerPresolver.Reduce(Subproblem.Of(program), Reductions.Rounding, state.Budget) is not { } problem
            || RoundedModel.From(problem.Program) is not { } model
        )
        {
            return 0;
        }

        var space = new Workspace(problem, model, state, new PseudoCosts(problem.Origins));
        var implications = new Implications(model.ColumnCount);
        List<int> fractional = [];
        List<Cut> cuts = [];
        var rounds = new CutLoop(space, implications);
        if (!space.Propagator.RunAll() || !new Probing(space, implications).Run([]))
        {
            Assert.Equal(SolveStatus.Infeasible, Enumeration.Solve(program).Status);
            return 0;
        }

        for (int round = 0; round < 3 && space.Relaxation.Solve() == RelaxationStatus.Solved; round++)
        {
            space.Integrality.FindFractional(space.Relaxation.Values, fractional);
            cuts.AddRange(rounds.Separate(fractional));
            rounds.AddRound(fractional);
        }

        List<Number[]> points =
            cuts.Count == 0
                ? []
                :
                [
                    .. Enumeration
                        .Assignments(problem.Program)
                        .Where(values => Enumeration.Complete(problem.Program, values).Status != SolveStatus.Infeasible)
                        .Select(values => values.ToArray()),
                ];
        cuts.ForEach(cut => AssertHolds(cut, problem.Program, points));
        return cuts.Count;
    }

    private static void AssertHolds(Cut cut, LinearProgram program, List<Number[]> points)
    {
        var costs = new Number[program.ColumnCount];
        for (int k = 0; k < cut.Columns.Length; k++)
        {
            costs[cut.Columns[k]] = Doubles.Exactly(cut.Values[k]);
            Assert.True(!cut.IsWhole || (program.Columns.IsInteger[cut.Columns[k]] && costs[cut.Columns[k]].IsInteger));
        }

        LinearProgram highest = program.With(
            program.Header with
            {
                Direction = Direction.Maximize,
                ObjectiveConstant = 0,
            },
            program.Columns with
            {
                Costs = costs,
            }
        );
        foreach (Number[] values in points)
        {
            var (status, reach) = Enumeration.Complete(highest, values);
            Assert.True(
                status == SolveStatus.Optimal && reach <= Doubles.Exactly(cut.Upper),
                $"A cut on [{string.Join(", ", costs)}] <= {cut.Upper:R} is passed at [{string.Join(", ", values)}]."
            );
        }
    }
}
