using System.Runtime.CompilerServices;

namespace LpDsl.Cli;

/// <summary>
/// Unless the command is native, the runtime loads each type and prepares each method at its first use, which takes far
/// longer than a small solve. So while the command line and the model are read, another core solves a toy model.
/// </summary>
internal static class WarmUp
{
    // Large enough for the blocked Cholesky kernels, and for an answer of several words.
    private const int Size = 24;

    /// <summary>Starts the work if this command line gains from it. Nothing waits for its end.</summary>
    public static void Start(string[] args)
    {
        if (
            RuntimeFeature.IsDynamicCodeCompiled
            && Environment.ProcessorCount > 1
            && args is ["solve" or "explain", ..]
        )
        {
            _ = Task.Factory.StartNew(
                Run,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }
    }

    /// <summary>A covering model whose rows are dense, so that presolve leaves work for every stage.</summary>
    public static LinearProgram Toy()
    {
        var builder = new LinearProgramBuilder();
        var variables = new Variable[Size];
        for (int j = 0; j < Size; j++)
        {
            variables[j] = builder.AddVariable($"x{j}");
            builder.SetCost(variables[j], 1);
        }

        for (int i = 0; i < Size; i++)
        {
            Row row = builder.AddRow($"r{i}", 1, Number.PositiveInfinity);
            for (int j = 0; j < Size; j++)
            {
                builder.AddTerm(
                    row,
                    variables[j],
                    Number.Fraction(i == j ? 997 : 1 + (((i * j) + (i * i) + j) % 29), 10)
                );
            }
        }

        return builder.Build();
    }

    private static void Run()
    {
        LinearProgram toy = Toy();
        _ = toy.Solve(new SolveOptions { Method = SolveMethod.Simplex, Threads = 1 }).ToString();
        toy.Solve(new SolveOptions { Method = SolveMethod.InteriorPoint, Threads = 1 });
    }
}
