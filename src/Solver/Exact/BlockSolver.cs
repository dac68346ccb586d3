using System.Numerics;
using System.Runtime.InteropServices;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Solves a nonsingular system one block of its <see cref="BlockOrder"/> at a time. Each unknown then has a denominator
/// only as long as the blocks that it depends on, where one solve of the whole gives all of them that of every block.
/// Threads may share a solver.
/// </summary>
internal sealed class BlockSolver
{
    /// <summary>Blocks pay if an unknown depends, on average, on no more than one in this many of the others.</summary>
    private const int LeastGain = 16;

    private readonly SparseMatrix _byEquation;
    private readonly SparseMatrix _byUnknown;
    private readonly BlockOrder _order;

    private BlockSolver(SparseMatrix byEquation, SparseMatrix byUnknown, BlockOrder order)
    {
        _byEquation = byEquation;
        _byUnknown = byUnknown;
        _order = order;
    }

    /// <summary>A solver for some rows and columns of a program's matrix, or null if blocks would not pay.</summary>
    /// <param name="program">Its matrix is transposed only if they do.</param>
    /// <param name="rows">The equations, or if <paramref name="transposed"/> the unknowns.</param>
    /// <param name="columns">The others.</param>
    /// <param name="transposed">Whether the system is that of the duals.</param>
    public static BlockSolver? TryCreate(LinearProgram program, int[] rows, int[] columns, bool transposed)
    {
        var byColumn = SparsePattern.Of(program.ByColumn);
        SparsePattern byRow = byColumn.Transpose(columns, program.RowCount);
        BlockOrder order = transposed ? new(byColumn, byRow, columns, rows) : new(byRow, byColumn, rows, columns);
        if (columns.Length == 0 || LeastGain * order.MeanDepth > columns.Length)
        {
            return null;
        }

        return transposed
            ? new BlockSolver(program.ByColumn, program.ByRow, order)
            : new BlockSolver(program.ByRow, program.ByColumn, order);
    }

    /// <summary>Takes a side for each line of the matrix, and gives zero for each unknown outside the system.</summary>
    public Number[] Solve(ReadOnlySpan<Number> sides, Budget budget)
    {
        var solution = new Number[_byUnknown.LineCount];
        int[] places = new int[_byEquation.LineCount];
        Array.Fill(places, -1);
        var sum = new FractionSum();
        foreach ((int start, int size) in _order.Blocks)
        {
            budget.Poll(start);
            ReadOnlySpan<int> equations = CollectionsMarshal.AsSpan(_order.Equations).Slice(start, size);
            ReadOnlySpan<int> unknowns = CollectionsMarshal.AsSpan(_order.Unknowns).Slice(start, size);
            var rest = new Number[size];
            for (int k = 0; k < size; k++)
            {
                rest[k] = sides[equations[k]] - KnownTerms(equations[k], solution, sum);
            }

            if (size == 1)
            {
                int entry = _byEquation.IndicesOf(equations[0]).BinarySearch(unknowns[0]);
                solution[unknowns[0]] = rest[0] / _byEquation.ValuesOf(equations[0])[entry];
            }
            else
            {
                Lift(Extract(equations, unknowns, places), rest, unknowns, solution, budget);
            }
        }

        return solution;
    }

    private static void Lift(
        IntegerMatrix block,
        Number[] sides,
        ReadOnlySpan<int> unknowns,
        Number[] solution,
        Budget budget
    )
    {
        ModularElimination elimination = Factor(block, budget);
        ReadOnlySpan<ModularEntry> pivots = elimination.Pivots;
        var scaled = new Number[pivots.Length];
        for (int k = 0; k < pivots.Length; k++)
        {
            scaled[k] = sides[pivots[k].Row] * block.RowScales[pivots[k].Row];
        }

        var side = ExactVector.From(scaled);
        ExactVector lifted = new DixonSolver(block, elimination, transposed: false).Solve(side.Numerators, budget);
        BigInteger denominator = lifted.Denominator * side.Denominator;
        for (int k = 0; k < pivots.Length; k++)
        {
            budget.Poll(k);
            solution[unknowns[pivots[k].Column]] = Number.Fraction(lifted.Numerators[k], denominator);
        }
    }

    // The block is nonsingular, so only finitely many primes make it seem otherwise.
    private static ModularElimination Factor(IntegerMatrix block, Budget budget)
    {
        for (Prime prime = Prime.First; ; prime = prime.Next())
        {
            var elimination = ModularElimination.Run(
                prime,
                block.RowCount,
                block.ColumnCount,
                block.Modulo(prime),
                budget
            );
            if (elimination.Rank == block.RowCount)
            {
                return elimination;
            }
        }
    }

    /// <summary>Takes places that are all -1, and leaves them so.</summary>
    private IntegerMatrix Extract(ReadOnlySpan<int> equations, ReadOnlySpan<int> unknowns, int[] places)
    {
        for (int k = 0; k < equations.Length; k++)
        {
            places[equations[k]] = k;
        }

        var block = new IntegerMatrix(_byUnknown, unknowns, places, equations.Length);
        foreach (int equation in equations)
        {
            places[equation] = -1;
        }

        return block;
    }

    private Number KnownTerms(int equation, Number[] solution, FractionSum sum)
    {
        sum.Clear();
        for (int k = _byEquation.Starts[equation]; k < _byEquation.Starts[equation + 1]; k++)
        {
            if (solution[_byEquation.Indices[k]] is { IsZero: false } value)
            {
                sum.Add(RawFraction.Of(value).Times(_byEquation.Values[k]));
            }
        }

        return sum.Total.Reduce();
    }
}
