using LpDsl.Continuous;
using LpDsl.Exact;
using LpDsl.Interior;
using LpDsl.Interior.Barrier;
using LpDsl.Interior.Crossover;
using LpDsl.Numerics;
using LpDsl.Simplex;
using LpDsl.Tests.Support;

namespace LpDsl.Tests.Interior;

public class InteriorPointTests
{
    private static readonly SolveOptions Interior = new() { Method = SolveMethod.InteriorPoint };
    private static readonly SolveOptions Simplex = new() { Method = SolveMethod.Simplex };

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Small_models_agree_with_substitution(bool presolve) =>
        SmallModels
            .UpTo(7, 7)
            .Check(400, program =>
                AssertSame(
                    program.Solve(new SolveOptions { Method = SolveMethod.Substitution }),
                    program.Solve(Interior with { Presolve = presolve })
                )
            );

    [Fact]
    public void Sparse_models_of_every_status_agree_with_the_simplex()
    {
        var statuses = new HashSet<SolveStatus>();
        for (int seed = 0; seed < 80; seed++)
        {
            LinearProgram program = SparseModels.Create(seed, 20 + seed, 30 + seed, mayConflict: seed % 4 == 0);
            SolveResult expected = program.Solve(Simplex);
            AssertSame(expected, program.Solve(Interior with { Presolve = seed % 2 == 1 }));
            statuses.Add(expected.Status);
        }

        Assert.Equal(3, statuses.Count);
    }

    [Fact]
    public void Every_method_agrees_on_degenerate_and_rank_deficient_models()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            LinearProgram program = RedundantModels.Create(seed, 3 + (seed % 9), 5 + (seed % 13));
            SolveResult expected = program.Solve(new SolveOptions { Method = SolveMethod.Substitution });
            foreach (SolveMethod method in new[] { SolveMethod.Auto, SolveMethod.Simplex, SolveMethod.InteriorPoint })
            {
                AssertSame(expected, program.Solve(new SolveOptions { Method = method, Presolve = seed % 2 == 0 }));
            }
        }
    }

    // The simplex and the prover mend any basis, so agreement alone would pass with a broken method.
    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void The_basis_of_the_crossover_is_proved_as_it_stands(int denseColumns)
    {
        for (int seed = 0; seed < 25; seed++)
        {
            LinearProgram program = RedundantModels.Create(seed, 60 + (2 * seed), 100 + (3 * seed), denseColumns);
            var problem = new ScaledProblem<Float64>(FloatModel.From(program));
            BasisStatus[]? basis = new InteriorMethod(problem, new Budget()).FindBasis(new Budget());

            Assert.True(basis is not null, $"seed {seed} stalls");
            Assert.True(
                BasisProver.TryProve(program, new Proposal(Verdict.Optimal, basis), new Budget()) is not null,
                $"seed {seed}"
            );
        }
    }

    [Fact]
    public void Bounds_that_stand_for_none_do_not_throw_off_the_start()
    {
        LinearProgram plain = LargeModels.Assignment(5);
        Number[] far =
        [
            .. Enumerable.Range(0, plain.ColumnCount).Select(j => j % 2 == 0 ? 1e12 : Number.PositiveInfinity),
        ];
        var problem = new BarrierProblem(FloatModel.From(plain.With(columns: plain.Columns with { Upper = far })));
        var equations = new NormalEquations(problem, NormalPattern.Analyze(problem, new Budget())!);

        Assert.InRange(StartingPoint.Find(problem, equations, new Budget()).Complementarity, 1e-3, 1e4);
    }

    [Fact]
    public void A_result_names_the_method_that_found_it()
    {
        LinearProgram program = LargeModels.Assignment(4);
        LinearProgramBuilder conflicting = program.ToBuilder();
        conflicting.AddRow("too_much", conflicting.GetVariable("x0_0") + conflicting.GetVariable("x0_1") >= 2);
        SolveResult infeasible = conflicting.Build().Solve(Interior);

        Assert.Equal(SolveMethod.InteriorPoint, program.Solve(Interior).Method);
        Assert.Equal(SolveMethod.Simplex, program.Solve().Method);
        Assert.Equal((SolveStatus.Infeasible, SolveMethod.Simplex), (infeasible.Status, infeasible.Method));
    }

    [Fact]
    public void Auto_gives_way_to_the_interior_point_method_alike_on_any_number_of_threads()
    {
        LinearProgram program = LargeModels.Assignment(9);
        Budget[] budgets = [new() { Threads = 1 }, new() { Threads = 3 }];
        Proposal[] proposals = Array.ConvertAll(budgets, budget =>
            BasisSearch.Propose(program, null, presolve: true, budget)
        );

        Assert.Equal((Verdict.Optimal, SolveMethod.InteriorPoint), (proposals[0].Verdict, proposals[0].Method));
        Assert.Single(budgets.DistinctBy(budget => budget.Iterations));
        Assert.All(proposals, proposal => Assert.Equal(proposals[0].Statuses, proposal.Statuses));
    }

    [Fact]
    public void The_barrier_reports_its_gap_and_stops_at_a_cancellation()
    {
        var problem = new ScaledProblem<Float64>(FloatModel.From(LargeModels.Assignment(6)));
        (SolveProgress report, long steps) = CancelAtFirstReport(budget =>
            new InteriorMethod(problem, budget).FindBasis(budget)
        );

        Assert.Equal(("interior point", 0), (report.Phase, steps));
        Assert.True(report.Gap > 0);
    }

    [Fact]
    public void The_crossover_reports_and_stops_within_a_few_pivots_of_a_cancellation()
    {
        var problem = new ScaledProblem<Float64>(FloatModel.From(LargeModels.Assignment(6)));
        FloatModel model = problem.ToModel();
        var barrier = new BarrierProblem(model);
        NormalPattern pattern = NormalPattern.Analyze(barrier, new Budget())!;
        var point = new ComplementaryPoint(
            barrier,
            new PredictorCorrector(barrier, pattern, new Budget()).Run(() => { })!
        );
        (SolveProgress report, long steps) = CancelAtFirstReport(budget => BasisRecovery.Run(problem, point, budget));

        Assert.Equal("crossover", report.Phase);
        Assert.InRange(steps, 0, 8);
    }

    [Theory]
    [InlineData(SolveMethod.InteriorPoint)]
    [InlineData(SolveMethod.Auto)]
    public void A_time_limit_stops_a_long_solve(SolveMethod method) =>
        Assert.Equal(
            SolveStatus.Stopped,
            LargeModels
                .Assignment(13)
                .Solve(new SolveOptions { Method = method, TimeLimit = TimeSpan.FromMilliseconds(150) })
                .Status
        );

    [Fact]
    public void Sifting_ends_on_an_optimal_basis_of_the_whole_model()
    {
        LinearProgram program = LargeModels.Covering(rows: 40, columns: 6000);
        var problem = new ScaledProblem<Float64>(FloatModel.From(program));
        BasisStatus[] basis = new Sifting(problem, new Budget()).Run(progressPhase: null, shouldStop: null);

        Assert.True(Sifting.Suits(problem));
        Assert.NotNull(BasisProver.TryProve(program, new Proposal(Verdict.Optimal, basis), new Budget()));
    }

    [Fact]
    public void A_wide_model_that_is_infeasible_is_still_proved_so()
    {
        LinearProgramBuilder builder = LargeModels.Covering(rows: 40, columns: 6000).ToBuilder();
        Row most = builder.AddRow("most", Number.NegativeInfinity, 2);
        Array.ForEach([.. Enumerable.Range(0, 6000)], j => builder.AddTerm(most, builder.GetVariable($"x{j}"), 1));

        Assert.Equal(SolveStatus.Infeasible, builder.Build().Solve(Simplex).Status);
    }

    /// <summary>The report, and how many steps were taken after it.</summary>
    private static (SolveProgress Report, long Steps) CancelAtFirstReport(Action<Budget> run)
    {
        using var cancellation = new CancellationTokenSource();
        var reports = new List<SolveProgress>();
        var listener = new Listener(report =>
        {
            reports.Add(report);
            cancellation.Cancel();
        });
        var budget = new Budget(progress: listener, cancellation: cancellation.Token);
        SpinWait.SpinUntil(() => budget.IsReportDue);

        Assert.Throws<OperationCanceledException>(() => run(budget));
        return (reports[0], budget.Iterations - reports[0].Iterations);
    }

    private static void AssertSame(SolveResult expected, SolveResult actual)
    {
        Assert.Equal(expected.Status, actual.Status);
        if (expected.Status == SolveStatus.Optimal)
        {
            Assert.Equal(expected.Objective, actual.Objective);
        }
    }

    private sealed class Listener(Action<SolveProgress> hear) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => hear(value);
    }
}
