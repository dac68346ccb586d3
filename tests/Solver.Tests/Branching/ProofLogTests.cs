using System.Globalization;
using LpDsl.Branching;
using LpDsl.Branching.Proofs;
using LpDsl.Branching.State;
using LpDsl.Tests.Certificates;
using LpDsl.Tests.Support;
using static LpDsl.Tests.Branching.IntegerModels;

namespace LpDsl.Tests.Branching;

public sealed class ProofLogTests
{
    private static readonly SolveOptions Certified = new() { Certificate = true, NodeLimit = 200_000 };

    // Each family is solved once, however many kinds are asked of it.
    private static readonly Dictionary<string, Lazy<ProofLog[]>> Families = new()
    {
        ["knapsacks"] = Logs(6, seed => Examples.Knapsack(seed, 14).Program),
        ["lots"] = Logs(4, seed => Examples.LotSizing(seed, 12).Program),
        ["packings"] = Logs(6, Packing),
        ["mixed"] = Logs(60, seed => Build(new Random(seed), Numbers.Plain, 16, 6, 10)),
        ["parity"] = Logs(
            1,
            _ => Examples.Parse("min x; st; a: x - 2 y = 0; b: x - 2 z + 4 w = 1; general x y z w"),
            presolve: false
        ),
    };

    public static TheoryData<int> Kinds => [.. Enum.GetValues<Numbers>().Select(kind => (int)kind)];

    [Theory]
    [InlineData("knapsacks", nameof(Inference.CoverCut))]
    [InlineData("knapsacks", nameof(Inference.ReducedCostFixing))]
    [InlineData("knapsacks", nameof(Inference.ObjectiveStep))]
    [InlineData("knapsacks", nameof(Inference.StrongBranching))]
    [InlineData("knapsacks", nameof(Inference.DualBound))]
    [InlineData("knapsacks", nameof(Inference.Conflict))]
    [InlineData("lots", nameof(Inference.RoundingCut))]
    [InlineData("lots", nameof(Inference.Substitution))]
    [InlineData("lots", nameof(Inference.Incumbent))]
    [InlineData("packings", nameof(Inference.ImplicationCut))]
    [InlineData("mixed", nameof(Inference.RoundedRow))]
    [InlineData("mixed", nameof(Inference.PresolvedBound))]
    [InlineData("mixed", nameof(Inference.TightenedCoefficient))]
    [InlineData("mixed", nameof(Inference.Propagation))]
    [InlineData("mixed", nameof(Inference.Probing))]
    [InlineData("mixed", nameof(Inference.ExactBound))]
    [InlineData("parity", nameof(Inference.Lattice))]
    public void Certificates_that_hold_rest_on_each_kind_of_inference(string family, string kind) =>
        Assert.Contains(Families[family].Value, log => log[Enum.Parse<Inference>(kind)] > 0);

    [Fact]
    public void An_implied_bound_on_a_column_that_was_fixed_since_does_not_break_the_proof()
    {
        LinearProgram program = Examples.Parse(
            """
            min -599999999 x0 - 100000001 x1 - 399999998 x2 - 299999998 x3 - 99999998 x4 - 199999998 x5
                - 399999998 x6 - 599999998 x7 - 600000001 x8
            st
            r0: 5 x1 + 8 x2 + 7 x6 - 3 x4 + 7 x5 + 6 x0 + 3 x8 <= 16.9999999999999
            r1: 7 x3 + 6 x1 + 8 x2 + 4 x6 + 3 x4 + 4 x7 + 7 x5 + 21 x0 <= 29
            r2: 0 <= x1 - x4 <= 1
            r3: 6 x3 + 6 x1 + 9 x2 + 7 x6 - x4 + 9 x7 + 14 x0 + 6 x8 <= 17.9
            r4: 0 <= x4 + 2 x0 <= 1
            bounds
            x1 free
            x4 free
            general x1 x4
            binary x0 x2 x3 x5 x6 x7 x8
            """
        );
        SolveResult result = program.Solve(Certified);

        Assert.Equal(-1399999997, result.Objective);
        Proved.AssertCertificateHolds(result);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Random_models_have_the_same_answer_with_a_certificate_that_holds(int kind) =>
        Of((Numbers)kind, kind == (int)Numbers.Huge ? 6 : 12, 4, 8)
            .Check(LongRun.Rounds(2000) / 100, program =>
            {
                SolveResult expected = program.Solve();
                foreach (LinearProgram stated in (LinearProgram[])[program, WithLazyRows(program)])
                {
                    SolveResult result = stated.Solve(
                        Certified with
                        {
                            Presolve = stated == program || program.RowCount % 2 == 0,
                        }
                    );
                    Assert.Equal((expected.Status, expected.Bound), (result.Status, result.Bound));
                    Proved.AssertCertificateHolds(result);
                }
            });

    [Theory]
    [InlineData(1)]
    [InlineData(7)]
    public void Nodes_that_are_derived_under_earlier_incumbents_still_add_up_to_a_proof(int batchSize)
    {
        for (int seed = 0; seed < 8; seed++)
        {
            LinearProgram program =
                seed < 4 ? Examples.Knapsack(seed, 16).Program : PlantedModels.ExactFill(seed, 2, 8, fine: 3).Program;
            SearchState state = Searches.NewState(program);
            state.Log = new ProofLog(program, state.Budget) { BatchSize = batchSize };
            Subproblem whole = SubproblemProof.Start(Subproblem.Of(program), state.Log);
            Assert.Equal(SearchStatus.Exhausted, new SearchDriver(state, presolve: true).Search(whole));

            ExactVector point = state.Incumbent.Point;
            var answer = new Answer(SolveStatus.Optimal, SolveMethod.BranchAndBound)
            {
                Point = point,
                Derivation = state.Log.Conclude(point, state.Incumbent.Value),
            };
            Proved.AssertCertificateHolds(new SolveResult(program, answer, state.Budget));
        }
    }

    [Fact]
    public void A_search_on_two_threads_has_one_proof()
    {
        SearchState state = Solve(Examples.BlockingSet(), Certified, new Budget { Threads = 2 });
        Assert.NotEqual(0, state.Statistics[SearchEvent.Exchange]);
    }

    [Fact]
    public void Every_step_but_the_last_is_used()
    {
        string[][] steps =
        [
            .. Lines(Examples.Knapsack(1, 16).Program, out int firstLine, out int firstNumber)
                .Skip(firstLine)
                .Select(line => line.Split(' ')),
        ];
        HashSet<int> used = [];
        foreach (string[] words in steps)
        {
            string[] reason = words[(Array.IndexOf(words, "{") + 1)..^2];
            IEnumerable<string> premises =
                reason[0] == "uns" ? reason.Skip(1) : reason.Skip(2).Where((_, k) => k % 2 == 0);
            used.UnionWith(premises.Select(word => int.Parse(word, CultureInfo.InvariantCulture)));
        }

        Assert.True(steps.Length > 20);
        Assert.Empty(Enumerable.Range(firstNumber, steps.Length - 1).Except(used));
    }

    [Theory]
    [InlineData("lin")]
    [InlineData("rnd")]
    [InlineData("uns")]
    [InlineData("sol")]
    public void A_logged_step_that_claims_more_is_refused_at_its_line(string rule)
    {
        LinearProgram program = rule == "sol" ? Examples.LotSizing(0, 12).Program : Examples.Knapsack(1, 16).Program;
        string[] lines = Lines(program, out _, out _);

        // An absurdity is as strong as a claim can be, so steps without terms are passed over.
        int[] places =
        [
            .. Enumerable
                .Range(0, lines.Length)
                .Where(k => lines[k].Contains("{ " + rule, StringComparison.Ordinal) && lines[k].Split(' ')[3] != "0"),
        ];
        Assert.NotEmpty(places);
        foreach (int place in places.Take(10))
        {
            string[] words = lines[place].Split(' ');
            words[2] = (Number.Parse(words[2]) + (words[1] == "G" ? 1_000_000 : -1_000_000)).ToString();
            CertificateCheck check = Proofs.Verify(
                program,
                string.Join('\n', [.. lines[..place], string.Join(' ', words), .. lines[(place + 1)..]])
            );
            Assert.Equal((false, place + 1), (check.Holds, check.Line));
        }
    }

    private static string[] Lines(LinearProgram program, out int firstStepLine, out int firstStepNumber)
    {
        string[] lines = Proofs.Write(program.Solve(Certified)).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string constraints = lines.First(line => line.StartsWith("CON ", StringComparison.Ordinal));
        firstStepNumber = int.Parse(constraints.Split(' ')[1], CultureInfo.InvariantCulture);
        firstStepLine = 1 + Array.FindIndex(lines, line => line.StartsWith("DER ", StringComparison.Ordinal));
        return lines;
    }

    private static Lazy<ProofLog[]> Logs(int count, Func<int, LinearProgram> modelOf, bool presolve = true) =>
        new(() =>
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(seed => Solve(modelOf(seed), Certified with { Presolve = presolve }, new Budget()).Log)
                    .Where(log => log is not null),
            ]
        );

    /// <summary>Asserts that the certificate holds, and returns the state that the search ended in.</summary>
    private static SearchState Solve(LinearProgram program, SolveOptions options, Budget budget)
    {
        var state = new SearchState(program, options, budget);
        Proved.AssertCertificateHolds(new SolveResult(program, BranchAndBound.Solve(program, options, state), budget));
        return state;
    }

    private static LinearProgram WithLazyRows(LinearProgram program) =>
        program.With(
            rows: program.Rows with
            {
                IsLazy = [.. Enumerable.Range(0, program.RowCount).Select(row => row % 2 == 1)],
            }
        );

    /// <summary>The heaviest set of points of a dense graph that has no edge, with a row for each edge.</summary>
    private static LinearProgram Packing(int seed)
    {
        var random = new Random(seed);
        var builder = new LinearProgramBuilder { Direction = Direction.Maximize };
        Variable[] points = [.. Enumerable.Range(0, 14).Select(k => builder.AddBinary($"p{k}"))];
        for (int a = 0; a < points.Length; a++)
        {
            builder.SetCost(points[a], random.Next(10, 20));
            foreach (int b in Enumerable.Range(0, a).Where(_ => random.Next(2) == 0))
            {
                builder.AddRow($"edge{a}_{b}", points[a] + points[b] <= 1);
            }
        }

        return builder.Build();
    }
}
