using System.Runtime.Intrinsics.X86;
using LpDsl.Interior.Barrier;
using LpDsl.Interior.Cholesky;
using LpDsl.Interior.Ordering;
using LpDsl.Numerics;
using LpDsl.Tests.Support;

namespace LpDsl.Tests.Interior;

public class CholeskyTests
{
    [Fact]
    public void Column_counts_are_those_of_eliminating_the_graph_by_hand()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            int size = 1 + (seed % 40);
            HashSet<int>[] lists = Connect(
                size,
                Enumerable.Range(0, random.Next(3 * size)).Select(_ => (random.Next(size), random.Next(size)))
            );
            Graph graph = ToGraph(lists);
            var tree = new EliminationTree(graph, MinimumDegree.Order(graph, new Budget()));

            Assert.Equal(Enumerable.Range(0, size), tree.Nodes.Order());
            foreach ((int node, int count) in tree.Nodes.Zip(tree.Counts))
            {
                Assert.Equal(lists[node].Count + 1, count);
                foreach (int other in lists[node])
                {
                    lists[other].UnionWith(lists[node]);
                    lists[other].ExceptWith([node, other]);
                }
            }
        }
    }

    [Fact]
    public void The_order_makes_no_fill_in_a_tree_and_little_in_a_grid()
    {
        const int Side = 40;
        const int Size = Side * Side;
        Graph tree = ToGraph(Connect(Size, Enumerable.Range(1, Size - 1).Select(node => (node, node / 3))));
        Graph grid = ToGraph(
            Connect(
                Size,
                Enumerable
                    .Range(0, Size)
                    .SelectMany(node =>
                        new[] { (node, node % Side > 0 ? node - 1 : node), (node, node >= Side ? node - Side : node) }
                    )
            )
        );

        Assert.Equal((2 * Size) - 1, CountEntries(tree));

        // Row by row, the factor of the grid is a band of Side entries a column.
        Assert.InRange(CountEntries(grid), Size, Size * Side / 3);

        static long CountEntries(Graph graph) =>
            new EliminationTree(graph, MinimumDegree.Order(graph, new Budget())).EntryCount;
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 13)]
    [InlineData(3, 128)]
    public unsafe void Every_kernel_multiplies_tiles(int tiles, int depth)
    {
        var random = new Random(depth);
        int stride = (depth + 1) * Tile.Height;
        double[] values = [.. Enumerable.Range(0, 4 * stride).Select(_ => (double)random.Next(-99, 100))];
        double[] expected = [.. Enumerable.Range(0, tiles * Tile.Area).Select(Entry)];
        (bool IsSupported, Kernel Multiply)[] kernels =
        [
            (true, PortableKernel.Multiply),
            (Fma.IsSupported, Avx2Kernel.Multiply),
            (Avx512F.IsSupported, Avx512Kernel.Multiply),
        ];
        foreach ((_, Kernel multiply) in kernels.Where(kernel => kernel.IsSupported))
        {
            double[] product = new double[expected.Length];
            fixed (
                double* source = values,
                    target = product
            )
            {
                multiply(source + stride, stride, tiles, source, depth, target);
            }

            Assert.Equal(expected, product);
        }

        double Entry(int at) =>
            Enumerable
                .Range(0, depth)
                .Sum(k =>
                    values[((1 + (at / Tile.Area)) * stride) + (k * Tile.Height) + (at % Tile.Height)]
                    * values[(k * Tile.Height) + (at % Tile.Area / Tile.Height)]
                );
    }

    [Theory]
    [InlineData(30, 0)]
    [InlineData(300, 0)]
    [InlineData(300, 3)]
    public void A_solve_meets_its_equations_in_spite_of_dependent_rows_and_dense_columns(int rows, int denseColumns)
    {
        var model = FloatModel.From(RedundantModels.Create(seed: rows, rows, 2 * rows, denseColumns));

        Assert.Equal(denseColumns, NormalPattern.Analyze(new BarrierProblem(model), new Budget())!.DenseColumns.Length);
        Assert.InRange(Solve(model, threads: 1).RelativeResidual, 0, 1e-9);
    }

    [Fact]
    public void A_solve_is_the_same_to_the_last_bit_on_any_number_of_threads()
    {
        var model = FloatModel.From(LargeModels.Assignment(8));
        (double[] alone, double residual) = Solve(model, threads: 1);

        Assert.InRange(residual, 0, 1e-9);
        Assert.Equal(alone, Solve(model, threads: 2).Solution);
        Assert.Equal(alone, Solve(model, threads: 5).Solution);
    }

    [Fact]
    public void A_spent_budget_stops_every_thread_of_a_factorization()
    {
        var model = FloatModel.From(LargeModels.Assignment(8));
        var factor = new NormalFactor(
            new BarrierProblem(model),
            NormalPattern.Analyze(new BarrierProblem(model), new Budget())!,
            new double[model.VariableCount]
        );

        Assert.Throws<OperationCanceledException>(() => factor.Factorize(new Budget(TimeSpan.Zero) { Threads = 3 }));
    }

    /// <summary>Solves for a right-hand side that is in the range of the matrix.</summary>
    private static (double[] Solution, double RelativeResidual) Solve(FloatModel model, int threads)
    {
        var random = new Random(1);
        var problem = new BarrierProblem(model);
        double[] weights =
        [
            .. model.Lower.Zip(model.Upper, (lower, upper) => lower == upper ? 0 : 0.1 + random.NextDouble()),
        ];
        var factor = new NormalFactor(
            problem,
            NormalPattern.Analyze(new BarrierProblem(model), new Budget())!,
            weights
        );
        double[] side = Multiply([.. Enumerable.Range(0, model.RowCount).Select(_ => random.NextDouble())]);
        double[] solution = new double[model.RowCount];
        factor.Factorize(new Budget { Threads = threads });
        factor.Solve(side, solution);
        return (solution, Multiply(solution).Zip(side, (a, b) => Math.Abs(a - b)).Max() / side.Max(Math.Abs));

        double[] Multiply(double[] duals)
        {
            double[] values = new double[model.VariableCount];
            double[] result = new double[model.RowCount];
            problem.MultiplyTransposed(duals, values);
            problem.Multiply([.. values.Zip(weights, (value, weight) => value * weight)], result);
            return result;
        }
    }

    private static HashSet<int>[] Connect(int size, IEnumerable<(int, int)> edges)
    {
        HashSet<int>[] lists = [.. Enumerable.Range(0, size).Select(_ => new HashSet<int>())];
        foreach ((int from, int to) in edges.Where(edge => edge.Item1 != edge.Item2))
        {
            lists[from].Add(to);
            lists[to].Add(from);
        }

        return lists;
    }

    private static Graph ToGraph(HashSet<int>[] lists)
    {
        int count = 0;
        return new Graph([0, .. lists.Select(list => count += list.Count)], [.. lists.SelectMany(list => list)]);
    }

    private unsafe delegate void Kernel(double* left, int stride, int tiles, double* right, int depth, double* result);
}
