using System.Numerics;
using LpDsl.Continuous;
using LpDsl.Exact;
using LpDsl.Numerics;
using LpDsl.Simplex;
using LpDsl.Tests.Support;

namespace LpDsl.Tests.Continuous;

public class SimplexPathTests
{
    private static readonly SolveOptions Simplex = new() { Method = SolveMethod.Simplex };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Small_models_agree_with_substitution(bool presolve) =>
        SmallModels
            .UpTo(7, 7)
            .Check(2000, program =>
                AssertSame(
                    program.Solve(new SolveOptions { Method = SolveMethod.Substitution }),
                    program.Solve(Simplex with { Presolve = presolve })
                )
            );

    [Fact]
    public void Sparse_models_agree_with_and_without_presolve_and_with_substitution()
    {
        var statuses = new HashSet<SolveStatus>();
        for (int seed = 0; seed < 200; seed++)
        {
            LinearProgram program = SparseModels.Create(
                seed,
                10 + (seed % 17),
                12 + (seed % 23),
                mayConflict: seed % 3 == 0
            );
            SolveResult expected = program.Solve(new SolveOptions { Method = SolveMethod.Substitution });
            AssertSame(expected, program.Solve(Simplex));
            AssertSame(expected, program.Solve(Simplex with { Presolve = false }));
            statuses.Add(expected.Status);
        }

        Assert.Equal(3, statuses.Count);
    }

    // The prover repairs any basis, so agreement alone would pass with a broken simplex.
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_proposed_basis_is_proved_as_it_stands(bool presolve)
    {
        for (int seed = 0; seed < 300; seed++)
        {
            LinearProgram program = SparseModels.Create(
                seed,
                20 + (seed % 150),
                30 + (seed % 170),
                mayConflict: seed % 5 == 0
            );
            Proposal proposal = BasisSearch.Propose(program, null, presolve, new Budget());
            Assert.True(
                BasisProver.TryProve(program, proposal, new Budget()) is not null,
                $"seed {seed}: {proposal.Verdict}"
            );
        }
    }

    [Fact]
    public void A_warm_start_from_the_optimum_needs_no_pivot_and_from_a_neighbour_few()
    {
        LinearProgram program = Transport(30);
        SolveResult cold = program.Solve();
        Assert.Equal(0, program.Solve(new SolveOptions { WarmStart = cold.Basis }).Iterations);

        LinearProgramBuilder builder = program.ToBuilder();
        builder.SetBounds(builder.GetRow("demand3"), 14, Number.PositiveInfinity);
        builder.AddRow("extra", builder.GetVariable("x0_0") + builder.AddVariable("spare") <= 2);
        LinearProgram changed = builder.Build();
        SolveResult warm = changed.Solve(new SolveOptions { WarmStart = cold.Basis });
        AssertSame(changed.Solve(), warm);
        Assert.InRange(warm.Iterations, 0, cold.Iterations / 3);
    }

    [Fact]
    public void Thousands_of_bound_flips_take_a_few_pivots()
    {
        var random = new Random(3);
        var builder = new LinearProgramBuilder { Direction = Direction.Maximize };
        Row room = builder.AddRow("room", Number.NegativeInfinity, 700_000);
        for (int j = 0; j < 5000; j++)
        {
            Variable item = builder.AddVariable($"item{j}", upper: 1);
            builder.SetCost(item, random.Next(1, 100_000));
            builder.AddTerm(room, item, random.Next(1, 1000));
        }

        SolveResult result = builder.Build().Solve();
        Assert.Equal(SolveStatus.Optimal, result.Status);
        Assert.InRange(result.Iterations, 1, 5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1000)]
    public void More_violated_rows_than_pricing_lists_are_all_mended(int distinctDemands)
    {
        const int Rows = 8000;
        var builder = new LinearProgramBuilder();
        for (int i = 0; i < Rows; i++)
        {
            Variable supply = builder.AddVariable($"x{i}");
            builder.SetCost(supply, 1);
            builder.AddRow(supply >= 1 + (i % distinctDemands));
        }

        var engine = new SimplexEngine(FloatModel.From(builder.Build()), new Budget());
        Assert.Equal(Verdict.Optimal, engine.Reoptimize());
        Assert.Equal(Rows, engine.Iterations);
        Assert.Equal(Rows * (distinctDemands + 1) / 2, engine.Objective);
    }

    [Fact]
    public void The_basis_of_an_unrelated_model_does_no_harm()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            LinearProgram program = SparseModels.Create(seed, 25, 30);
            Basis other = SparseModels.Create(seed + 1000, 10 + (seed % 30), 40 - (seed % 20)).Solve().Basis;
            AssertSame(program.Solve(), program.Solve(new SolveOptions { WarmStart = other }));
        }
    }

    [Theory]
    [InlineData(400)]
    [InlineData(-400)]
    public void Coefficients_beyond_doubles_give_the_right_answer(int exponent)
    {
        Number scale = exponent > 0 ? BigInteger.Pow(10, exponent) : Number.Fraction(1, BigInteger.Pow(10, -exponent));
        var builder = new LinearProgramBuilder();
        Variable x = builder.AddVariable("x"),
            y = builder.AddVariable("y");
        builder.Maximize((3 * scale * x) + (2 * y));
        builder.AddRow((scale * x) + y <= 4);
        builder.AddRow((2 * scale * x) + y <= 5);
        SolveResult result = builder.Build().Solve(Simplex);
        Assert.Equal<Number>(9, result.Objective);
        Assert.Equal<Number>(1 / scale, result.Values["x"]);
    }

    [Fact]
    public void Cancelling_in_mid_solve_stops_and_claims_nothing()
    {
        using var cancellation = new CancellationTokenSource();
        var budget = new Budget(cancellation: cancellation.Token);
        var engine = new SimplexEngine(FloatModel.From(Transport(30)), budget);
        Assert.Equal(Verdict.IterationLimit, engine.Solve(iterationLimit: 5));
        cancellation.Cancel();
        Assert.Throws<OperationCanceledException>(() => engine.Solve());

        SolveResult result = Transport(30).Solve(null, cancellation.Token);
        Assert.Equal(SolveStatus.Stopped, result.Status);
        Assert.Null(result.Bound);
        Assert.Contains("stopped", Assert.Throws<InvalidOperationException>(() => result.Objective).Message);
    }

    private static void AssertSame(SolveResult expected, SolveResult actual)
    {
        Assert.Equal(expected.Status, actual.Status);
        Assert.Equal(expected.Bound, actual.Bound);
    }

    private static LinearProgram Transport(int size)
    {
        var random = new Random(7);
        var builder = new LinearProgramBuilder();
        Row[] supply =
        [
            .. Enumerable
                .Range(0, size)
                .Select(i => builder.AddRow($"supply{i}", Number.NegativeInfinity, random.Next(12, 30))),
        ];
        Row[] demand =
        [
            .. Enumerable
                .Range(0, size)
                .Select(i => builder.AddRow($"demand{i}", random.Next(5, 20), Number.PositiveInfinity)),
        ];
        for (int k = 0; k < size * size; k++)
        {
            Variable route = builder.AddVariable($"x{k / size}_{k % size}");
            builder.SetCost(route, random.Next(1, 100));
            builder.AddTerm(supply[k / size], route, 1);
            builder.AddTerm(demand[k % size], route, 1);
        }

        return builder.Build();
    }

    [Fact]
    public void A_postsolved_basis_that_is_wrong_goes_back_to_the_simplex()
    {
        LinearProgram program = LargeModels.Assignment(4);
        BasisStatus[] slacks =
        [
            .. new BasisStatus[program.ColumnCount],
            .. Enumerable.Repeat(BasisStatus.Basic, program.RowCount),
        ];
        var wrong = new Proposal(Verdict.Optimal, slacks) { IsUnconfirmed = true };

        Assert.Null(BasisProver.TryProve(program, wrong, new Budget()));
        Assert.Equal(
            BasisSearch.Confirm(program, wrong, new Budget()).Statuses,
            SimplexPath.Prove(program, wrong, new Budget()).Basis
        );
    }
}
