using System.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Solves exactly with a basis of the equations <c>A x - r = 0</c>. A basic row only defines its own activity, so what
/// is factored is the kernel: the basic columns on the other rows. It is scaled to whole numbers, factored once modulo
/// a prime, and every solve is lifted from those factors. The values and the duals, which involve every block of the
/// kernel, go to a <see cref="BlockSolver"/> if they prove long and that pays. Threads may share a solver.
/// </summary>
internal sealed class BasisSolver
{
    private readonly IntegerMatrix _kernel;
    private readonly ModularElimination _elimination;

    // The program's row and column behind each of the kernel's.
    private readonly int[] _rows;
    private readonly int[] _columns;
    private readonly Lazy<BlockSolver?> _blocks;
    private readonly Lazy<BlockSolver?> _transposedBlocks;
    private DixonSolver? _direct;
    private DixonSolver? _transposed;

    private BasisSolver(
        LinearProgram program,
        int[] rows,
        int[] columns,
        IntegerMatrix kernel,
        ModularElimination elimination
    )
    {
        Program = program;
        _rows = rows;
        _columns = columns;
        _kernel = kernel;
        _elimination = elimination;
        DependentColumns = WithoutPivot(columns, elimination.StepOfColumn);
        UncoveredRows = WithoutPivot(rows, elimination.StepOfRow);
        _blocks = new(() => BlockSolver.TryCreate(program, PivotRows, PivotColumns, transposed: false));
        _transposedBlocks = new(() => BlockSolver.TryCreate(program, PivotRows, PivotColumns, transposed: true));
    }

    public LinearProgram Program { get; }

    /// <summary>
    /// The basic columns that were left out, because they are combinations of the other basic variables.
    /// </summary>
    public int[] DependentColumns { get; }

    /// <summary>The rows that were made basic, because no basic variable was left for them.</summary>
    public int[] UncoveredRows { get; }

    /// <summary>The entries of the factors, which is what a digit of a solve costs.</summary>
    public int FactorSize => _elimination.Rank + _elimination.Lower.Length + _elimination.Upper.Length;

    private int[] PivotRows => [.. _rows.Where((_, place) => _elimination.StepOfRow[place] >= 0)];

    private int[] PivotColumns => [.. _columns.Where((_, place) => _elimination.StepOfColumn[place] >= 0)];

    /// <summary>
    /// Factors the variables marked basic, which may be too many, too few or dependent: the basis is then theirs
    /// without <see cref="DependentColumns"/> and with <see cref="UncoveredRows"/>. Both lists are exact; an unlucky
    /// prime is replaced.
    /// </summary>
    public static BasisSolver Factor(LinearProgram program, ReadOnlySpan<BasisStatus> statuses, Budget budget)
    {
        var rows = new Buffer<int>(program.RowCount);
        int[] placeOfRow = new int[program.RowCount];
        for (int i = 0; i < placeOfRow.Length; i++)
        {
            placeOfRow[i] = statuses[program.ColumnCount + i] == BasisStatus.Basic ? -1 : rows.Count;
            if (placeOfRow[i] >= 0)
            {
                rows.Add(i);
            }
        }

        int[] columns = BasicAmong(statuses[..program.ColumnCount]);
        var kernel = new IntegerMatrix(program.ByColumn, columns, placeOfRow, rows.Count);
        Prime prime = Prime.First;
        while (true)
        {
            var elimination = ModularElimination.Run(
                prime,
                kernel.RowCount,
                kernel.ColumnCount,
                kernel.Modulo(prime),
                budget
            );
            var solver = new BasisSolver(program, rows.Items.ToArray(), columns, kernel, elimination);
            if (solver.HasTrueRank(budget))
            {
                return solver;
            }

            prime = prime.Next();
        }
    }

    /// <summary>
    /// FTRAN: the x, zero outside the basic columns, with <c>(A x)[i] = b[i]</c> for each row that is not basic.
    /// </summary>
    public ExactVector Solve(ExactVector b, Budget budget)
    {
        ExactVector sparse = Lift(b, givesUp: null, budget)!;
        return new ExactVector(sparse.Numerators, sparse.Denominator);
    }

    /// <summary>
    /// The same, but the result is sparse. If it is solved by blocks it may be split, and need not have b's
    /// denominator.
    /// </summary>
    public ExactVector Solve(Number[] b, Budget budget)
    {
        var side = ExactVector.From(b);
        return (side.IsSplit && HasBlocks() ? null : Lift(side, HasBlocks, budget))
            ?? ExactVector.From(_blocks.Value!.Solve(b, budget));

        bool HasBlocks() => _blocks.Value is not null;
    }

    /// <summary>BTRAN: the y, zero on the basic rows, with <c>(y A)[j] = c[j]</c> for each basic column.</summary>
    public ExactVector SolveTransposed(ReadOnlySpan<Number> c, Budget budget)
    {
        ReadOnlySpan<ModularEntry> pivots = _elimination.Pivots;
        var basic = new Number[pivots.Length];
        for (int k = 0; k < basic.Length; k++)
        {
            basic[k] = c[_columns[pivots[k].Column]];
        }

        var side = ExactVector.From(basic);
        return (side.IsSplit && HasBlocks() ? null : LiftTransposed(side, byPivot: true, HasBlocks, budget))
            ?? ExactVector.From(_transposedBlocks.Value!.Solve(c, budget));

        bool HasBlocks() => _transposedBlocks.Value is not null;
    }

    /// <inheritdoc cref="SolveTransposed(ReadOnlySpan{Number}, Budget)"/>
    public ExactVector SolveTransposed(ExactVector c, Budget budget) =>
        LiftTransposed(c, byPivot: false, givesUp: null, budget)!;

    private static int[] BasicAmong(ReadOnlySpan<BasisStatus> statuses)
    {
        int[] basic = new int[statuses.Count(BasisStatus.Basic)];
        for (int k = 0, next = 0; k < basic.Length; k++)
        {
            basic[k] = next + statuses[next..].IndexOf(BasisStatus.Basic);
            next = basic[k] + 1;
        }

        return basic;
    }

    private static int[] WithoutPivot(int[] lines, int[] steps) =>
        steps.Contains(-1) ? [.. lines.Where((_, place) => steps[place] < 0)] : [];

    private ExactVector? Lift(ExactVector b, Func<bool>? givesUp, Budget budget)
    {
        ReadOnlySpan<ModularEntry> pivots = _elimination.Pivots;
        var side = new BigInteger[pivots.Length];
        for (int k = 0; k < side.Length; k++)
        {
            side[k] = Scale(b.Numerators[_rows[pivots[k].Row]], pivots[k].Row);
        }

        _direct ??= new DixonSolver(_kernel, _elimination, transposed: false);
        if (_direct.TrySolve(side, givesUp, budget) is not { } solution)
        {
            return null;
        }

        BigInteger[] x =
        [
            .. _elimination.StepOfColumn.Where(step => step >= 0).Select(step => solution.Numerators[step]),
        ];
        return ExactVector.Sparse(Program.ColumnCount, PivotColumns, x, solution.Denominator * b.Denominator);
    }

    private ExactVector? LiftTransposed(ExactVector c, bool byPivot, Func<bool>? givesUp, Budget budget)
    {
        ReadOnlySpan<ModularEntry> pivots = _elimination.Pivots;
        var side = new BigInteger[pivots.Length];
        for (int k = 0; k < side.Length; k++)
        {
            side[k] = c.Numerators[byPivot ? k : _columns[pivots[k].Column]];
        }

        _transposed ??= new DixonSolver(_kernel, _elimination, transposed: true);
        if (_transposed.TrySolve(side, givesUp, budget) is not { } solution)
        {
            return null;
        }
        var y = new BigInteger[Program.RowCount];
        for (int k = 0; k < side.Length; k++)
        {
            y[_rows[pivots[k].Row]] = Scale(solution.Numerators[k], pivots[k].Row);
        }

        return new ExactVector(y, solution.Denominator * c.Denominator);
    }

    private BigInteger Scale(BigInteger value, int kernelRow) =>
        value.IsZero || _kernel.RowScales[kernelRow] == Number.One
            ? value
            : value * _kernel.RowScales[kernelRow].Numerator;

    // The rank modulo a prime can be lower than the true one. They are equal if each column without a pivot is a
    // combination of the others on the uncovered rows too.
    private bool HasTrueRank(Budget budget)
    {
        if (UncoveredRows.Length == 0 || DependentColumns.Length == 0)
        {
            return true;
        }

        var products = new MatrixProducts(Program);
        foreach (int column in DependentColumns)
        {
            budget.ThrowIfSpent();
            ExactVector entries = products.Column(column),
                combination = products.Times(Solve(entries, budget), budget);
            if (
                UncoveredRows.Any(i =>
                    combination.Numerators[i] * entries.Denominator != entries.Numerators[i] * combination.Denominator
                )
            )
            {
                return false;
            }
        }

        return true;
    }
}
