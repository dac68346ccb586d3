using LpDsl.Editing;
using LpDsl.Exact;
using LpDsl.Simplex;
using LpDsl.Tests.Branching;
using LpDsl.Tests.Support;

namespace LpDsl.Tests.Editing;

public sealed class EditTests
{
    private static readonly LinearProgram Workshop = Examples.Parse(
        "max 3 x + 2 y; st; wood: 2 x + y <= 10; glue: x + y <= 8"
    );

    [Fact]
    public void Each_change_holds_from_the_next_solve_and_leaves_earlier_results_alone()
    {
        ProgramEdit edit = Workshop.Edit();
        (EditVariable x, EditVariable y) = (edit.Variables["x"], edit.Variables["y"]);
        SolveResult first = edit.Solve();

        x.Fix(0);
        Assert.Equal(16, edit.Solve().Objective);
        x.SetBounds(0, Number.PositiveInfinity);
        y.SetCost(1);
        Assert.Equal(15, edit.Solve().Objective);
        edit.Rows["wood"].SetBounds(Number.NegativeInfinity, 7);
        x.SetInteger();
        Assert.Equal(10, edit.Solve().Objective);
        edit.AddRow("order", x + 1 <= y);
        Assert.Equal(9, edit.Solve().Objective);
        edit.AddVariable("z", upper: 2, cost: 5, terms: [(edit.Rows["wood"], 1), (edit.Rows["wood"], 1)]);
        SolveResult last = edit.Solve();

        Assert.Equal((13, 2), ((int)last.Objective, (int)last.Values["z"]));
        Assert.Equal(18, first.Objective);
        Assert.Equal(10, first.Program.GetRow(0).Upper);
        Assert.Equal(18, Workshop.Solve().Objective);
    }

    [Theory]
    [InlineData(1, 30, 40)]
    [InlineData(2, 30, 40)]
    [InlineData(3, 150, 400)]
    public void A_run_of_changes_agrees_with_cold_solves_in_fewer_pivots(int seed, int rows, int columns)
    {
        var random = new Random(seed);
        ProgramEdit edit = Enumerable
            .Range(100 * seed, 100)
            .Select(next => SparseModels.Create(next, rows, columns))
            .First(model => model.Solve().HasValues)
            .Edit();
        edit.Solve();
        (long warmPivots, long coldPivots) = (0, 0);
        for (int step = 0; step < 30; step++)
        {
            Action undo = ChangeAtRandom(edit, random);
            SolveResult warm = edit.Solve();
            SolveResult cold = edit.Build().Solve(new SolveOptions { Presolve = false });
            Assert.Equal((cold.Status, cold.Bound), (warm.Status, warm.Bound));
            warmPivots += warm.Iterations;
            coldPivots += cold.Iterations;
            if (!warm.HasValues)
            {
                undo();
            }
        }

        Assert.True(3 * warmPivots < coldPivots, $"{warmPivots} pivots warm, and {coldPivots} cold.");
    }

    [Fact]
    public void A_warm_solve_of_a_wide_model_copies_no_number_for_each_column()
    {
        const int Columns = 20_000;
        var builder = new LinearProgramBuilder();
        Row need = builder.AddRow("need", 1, Number.PositiveInfinity);
        for (int j = 0; j < Columns; j++)
        {
            Variable source = builder.AddVariable($"x{j}");
            builder.SetCost(source, j + 1);
            builder.AddTerm(need, source, 1);
        }

        ProgramEdit edit = builder.Build().Edit();
        edit.Solve();
        edit.Variables[0].Fix(0);
        SolveResult earlier = edit.Solve();

        long before = GC.GetAllocatedBytesForCurrentThread();
        edit.Variables[1].Fix(0);
        Assert.Equal(3, edit.Solve().Objective);

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 * Columns);
        Assert.Equal((1, Number.PositiveInfinity), ((int)earlier.Values[1], earlier.Program.GetColumn(1).Upper));
    }

    [Fact]
    public void Parked_columns_come_back_when_they_pay()
    {
        var random = new Random(1);
        var builder = new LinearProgramBuilder();
        Row[] needs = [builder.AddRow("one", 5, 9), builder.AddRow("other", 7, 9)];
        for (int j = 0; j < 200; j++)
        {
            Variable source = builder.AddVariable($"x{j}", upper: 3);
            builder.SetCost(source, random.Next(1, 1000));
            Array.ForEach(needs, need => builder.AddTerm(need, source, random.Next(1, 4)));
        }

        ProgramEdit edit = builder.Build().Edit();
        var simplex = new KeptSimplex();
        SolveResult last = edit.Solve();
        int parkings = 0;
        for (int step = 0; step < 120; step++)
        {
            edit.Variables[Array.FindIndex(last.Point.ToNumbers(), value => !value.IsZero)].Fix(0);
            LinearProgram program = edit.Build();
            BasisStatus[] statuses = last.Basis.StatusesFor(program);

            bool wasParked = simplex.ParkedCount > 0;
            Assert.True(simplex.TryOptimize(program, statuses, new Budget()));
            Answer answer = BasisProver.TryProve(program, new Proposal(Verdict.Optimal, statuses), new Budget());
            Assert.NotNull(answer);
            last = new SolveResult(program, answer, new Budget());
            parkings += !wasParked && simplex.ParkedCount > 0 ? 1 : 0;
        }

        Assert.True(parkings > 1, "Columns are parked, released and parked again.");
    }

    [Fact]
    public void Crossed_bounds_are_infeasible_until_they_are_mended()
    {
        ProgramEdit edit = Workshop.Edit();
        edit.Solve();
        edit.Solve();

        edit.Variables["x"].SetBounds(3, 2);
        Assert.Equal(SolveStatus.Infeasible, edit.Solve().Status);
        edit.Variables["x"].SetBounds(3, 3);
        Assert.Equal(17, edit.Solve().Objective);
    }

    [Fact]
    public void A_refused_change_leaves_nothing_behind()
    {
        ProgramEdit edit = Workshop.Edit();
        EditVariable x = edit.Variables["x"];

        Assert.Contains("already has a row named 'wood'", Refusal(() => edit.AddRow("wood", x <= 1)));
        Assert.Contains("another edit", Refusal(() => edit.AddRow("new", x + Workshop.Edit().Variables["y"] <= 1)));
        Assert.Contains("another edit", Refusal(() => edit.AddVariable("z", terms: [(Workshop.Edit().Rows[0], 1)])));
        Assert.Contains("finite", Refusal(() => edit.AddRow("new", double.NaN * x <= 1)));
        Assert.Contains("The cost of 'x'", Refusal(() => x.SetCost(double.PositiveInfinity)));
        Assert.Contains("lower bound of 'x'", Refusal(() => x.Fix(double.NaN)));
        Assert.Contains("'x' belongs to", Refusal(() => new LinearProgramBuilder().AddRow(x <= 1)));

        Assert.Equal((2, 2), (edit.Rows.Count, edit.Variables.Count));
        Assert.Equal(18, edit.Solve().Objective);
    }

    [Fact]
    public void Loosening_a_bound_renews_the_big_M_that_rests_on_it()
    {
        var builder = new LinearProgramBuilder();
        Variable x = builder.AddVariable("x", upper: 10);
        Variable isShut = builder.AddBinary("shut");
        builder.Maximize(x + (20 * isShut));
        builder.AddRow("closed", x <= 0);
        var logic = new LpDsl.Logic.ModelLogic();
        logic.SetIndicator(0, isShut.Index, true, 0);
        ProgramEdit edit = builder.Build().WithLogic(logic).Edit();
        Assert.Equal(20, edit.Solve().Objective);

        edit.Variables["x"].SetBounds(0, 50);
        Assert.Equal(50, edit.Solve().Objective);
        edit.Variables["x"].SetBounds(0, Number.PositiveInfinity);
        Assert.Contains("'x'", Assert.ThrowsAny<InvalidOperationException>(() => edit.Solve()).Message);
    }

    [Fact]
    public void An_integer_solve_starts_from_the_last_point()
    {
        (LinearProgram program, int optimum) = Examples.Knapsack(1, 30);
        ProgramEdit edit = program.Edit();
        edit.Solve();

        Assert.Equal(optimum, edit.Solve(new SolveOptions { NodeLimit = 0 }).Objective);
    }

    private static string Refusal(Action change) => Assert.Throws<ArgumentException>(change).Message;

    /// <summary>Returns how to take the change back.</summary>
    private static Action ChangeAtRandom(ProgramEdit edit, Random random)
    {
        EditVariable x = edit.Variables[random.Next(edit.Variables.Count)];
        EditRow row = edit.Rows[random.Next(edit.Rows.Count)];
        (Number lower, Number upper, Number cost) = (x.Lower, x.Upper, x.Cost);
        (Number least, Number most) = (row.Lower, row.Upper);
        switch (random.Next(6))
        {
            case 0:
                x.SetCost(Number.Fraction(random.Next(-20, 20), 3));
                return () => x.SetCost(cost);
            case 1:
                row.SetBounds(Number.NegativeInfinity, most);
                return () => row.SetBounds(least, most);
            case 2:
                EditRow added = edit.AddRow(x + edit.Variables[0] <= random.Next(9));
                return () => added.SetBounds(Number.NegativeInfinity, Number.PositiveInfinity);
            case 3:
                EditVariable column = edit.AddVariable($"new{edit.Variables.Count}", 0, 5, cost: -1, terms: [(row, 2)]);
                return () => column.Fix(0);
            default:
                x.Fix(random.Next(3));
                return () => x.SetBounds(lower, upper);
        }
    }
}
