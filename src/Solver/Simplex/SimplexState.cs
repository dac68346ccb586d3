using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LpDsl.Numerics;
using LpDsl.Numerics.Factorization;

namespace LpDsl.Simplex;

/// <summary>
/// A basis of a scaled model with its values and reduced costs: what the primal and the dual simplex both work on.
/// With <c>A x - r = 0</c>, the basic values solve <c>B x_B = -N x_N</c>, the duals <c>y B = c_B</c>, and <c>d = c - y
/// [A -I]</c>. Invariant: the variables with the status Basic are exactly those listed by position.
/// </summary>
internal sealed class SimplexState<T>
    where T : unmanaged, IReal<T>
{
    // Fixed for the life of the state.
    public readonly FloatMatrix<T> Matrix;
    public readonly int RowCount;
    public readonly int ColumnCount;
    public readonly int VariableCount;
    public readonly BasisFactor<T> Factor;
    public readonly PivotRow<T> PivotRow;

    // The working problem, which perturbation and the first phase change.
    public readonly T[] Costs;
    public readonly T[] Lower;
    public readonly T[] Upper;

    // By variable. Moves is 1 or -1 if it can rise or fall from its bound, else 0; Values is zero if it is basic.
    // The reduced cost of a fixed variable is not kept up between calls of ComputeReducedCosts.
    public readonly BasisStatus[] Statuses;
    public readonly T[] Moves;
    public readonly T[] Values;
    public readonly T[] ReducedCosts;

    // By position.
    public readonly int[] Basic;
    public readonly T[] BasicValues;
    public readonly T[] BasicLower;
    public readonly T[] BasicUpper;

    // The solves of the current pivot: the entering column by position, and the leaving row of the inverse by row.
    public readonly PackedVector<T> PivotColumn;
    public readonly PackedVector<T> Rho;

    private readonly T[] _duals;
    private readonly Action<int, int> _replace;

    public SimplexState(FloatMatrix<T> matrix, int rowCount, Budget budget)
    {
        Matrix = matrix;
        RowCount = rowCount;
        ColumnCount = matrix.LineCount;
        int total = ColumnCount + rowCount;
        VariableCount = total;
        Factor = new BasisFactor<T>(matrix, rowCount, budget) { RestartWork = (2L * matrix.Count) + (12L * total) };
        PivotRow = new PivotRow<T>(matrix, rowCount);
        Costs = new T[total];
        Lower = new T[total];
        Upper = new T[total];
        Statuses = new BasisStatus[total];
        Moves = new T[total];
        Values = new T[total];
        ReducedCosts = new T[total];
        Basic = new int[rowCount];
        BasicValues = new T[rowCount];
        BasicLower = new T[rowCount];
        BasicUpper = new T[rowCount];
        PivotColumn = new PackedVector<T>(rowCount);
        Rho = new PackedVector<T>(rowCount);
        _duals = new T[rowCount];
        _replace = Replace;
    }

    public T PrimalTolerance { get; set; } = T.Threshold(1e-7);

    public T DualTolerance { get; set; } = T.Threshold(1e-7);

    /// <summary>Whether <see cref="Factor"/> is of the current basis.</summary>
    public bool IsFactored { get; set; }

    /// <summary>Puts a variable out of the basis, at the wanted bound if it has that bound.</summary>
    public void MakeNonbasic(int variable, BasisStatus wanted)
    {
        T lower = Lower[variable],
            upper = Upper[variable];
        BasisStatus status = Basis.Fit(wanted, lower > double.NegativeInfinity, upper < double.PositiveInfinity);
        Statuses[variable] = status;
        bool canMove = lower < upper;
        Values[variable] =
            status == BasisStatus.AtLower ? lower
            : status == BasisStatus.AtUpper ? upper
            : 0;
        Moves[variable] =
            !canMove || status == BasisStatus.Free ? 0
            : status == BasisStatus.AtLower ? 1
            : -1;
        PivotRow.SetActive(variable, canMove);
    }

    /// <summary>Puts every nonbasic variable back on its bound, after a change of bounds.</summary>
    public void ResetNonbasic()
    {
        for (int j = 0; j < VariableCount; j++)
        {
            if (Statuses[j] != BasisStatus.Basic)
            {
                MakeNonbasic(j, Statuses[j]);
            }
        }
    }

    /// <summary>
    /// Moves a variable with two bounds to the other one, and returns the step. The basic values do not follow.
    /// </summary>
    public T Flip(int variable)
    {
        Debug.Assert(Statuses[variable] != BasisStatus.Basic, "Only a nonbasic variable flips.");
        Debug.Assert(T.IsFinite(Lower[variable]) && T.IsFinite(Upper[variable]), "A flip needs two bounds.");
        T before = Values[variable];
        bool rises = Statuses[variable] == BasisStatus.AtLower;
        Statuses[variable] = rises ? BasisStatus.AtUpper : BasisStatus.AtLower;
        Moves[variable] = -Moves[variable];
        Values[variable] = rises ? Upper[variable] : Lower[variable];
        return Values[variable] - before;
    }

    public void MakeBasic(int variable)
    {
        Statuses[variable] = BasisStatus.Basic;
        Moves[variable] = Values[variable] = ReducedCosts[variable] = 0;
        PivotRow.SetActive(variable, false);
    }

    /// <summary>How far a nonbasic variable's reduced cost is on the side that improves the objective.</summary>
    public T DualInfeasibility(int variable) =>
        Statuses[variable] == BasisStatus.Free
            ? T.Abs(ReducedCosts[variable])
            : -Moves[variable] * ReducedCosts[variable];

    /// <summary>Factorizes, unless the factors are fresh.</summary>
    public void Refactorize()
    {
        if (!IsFactored || Factor.UpdateCount > 0)
        {
            Factor.Factorize(Basic, _replace);
            IsFactored = true;
            Debug.Assert(IsBasisConsistent(), "The statuses and the list of basic variables agree.");
        }
    }

    public void ComputeBasicValues()
    {
        T[] values = Values;
        for (int j = SkipZeroValues(0); j < values.Length; j = SkipZeroValues(j + 1))
        {
            if (values[j] != 0)
            {
                Factor.AddColumn(j, -values[j]);
            }
        }

        Factor.Ftran(PivotColumn);
        Array.Clear(BasicValues);
        PivotColumn.ScatterTo(BasicValues);
        for (int position = 0; position < RowCount; position++)
        {
            BasicLower[position] = Lower[Basic[position]];
            BasicUpper[position] = Upper[Basic[position]];
        }
    }

    /// <summary>The duals of these costs, by row; the array is reused.</summary>
    public T[] ComputeDuals(T[] costs)
    {
        for (int position = 0; position < RowCount; position++)
        {
            if (costs[Basic[position]] != 0)
            {
                Factor.AddToPosition(position, costs[Basic[position]]);
            }
        }

        Factor.Btran(Rho);
        Array.Clear(_duals);
        Rho.ScatterTo(_duals);
        return _duals;
    }

    public void ComputeReducedCosts(bool includeFixed = false)
    {
        T[] duals = ComputeDuals(Costs);
        for (int j = 0; j < VariableCount; j++)
        {
            bool isWanted = includeFixed ? Statuses[j] != BasisStatus.Basic : PivotRow.IsActive(j);
            ReducedCosts[j] = isWanted
                ? Costs[j] + (j < ColumnCount ? -Matrix.Dot(j, duals) : duals[j - ColumnCount])
                : 0;
        }
    }

    public T Objective(T[] costs)
    {
        T sum = 0;
        T[] values = Values;
        for (int j = SkipZeroValues(0); j < values.Length; j = SkipZeroValues(j + 1))
        {
            sum += costs[j] * values[j];
        }

        for (int position = 0; position < RowCount; position++)
        {
            sum += costs[Basic[position]] * BasicValues[position];
        }

        return sum;
    }

    /// <summary>Computes <see cref="Rho"/> for a position that is to leave.</summary>
    public void BtranLeaving(int position)
    {
        Factor.AddToPosition(position, 1);
        Factor.Btran(Rho, isLeaving: true);
    }

    /// <summary>Computes <see cref="PivotColumn"/> for a variable that is to enter.</summary>
    public void FtranEntering(int variable)
    {
        Factor.AddColumn(variable, 1);
        Factor.Ftran(PivotColumn, isEntering: true);
    }

    /// <summary>Subtracts a multiple of the pivot row from the reduced costs.</summary>
    public unsafe void UpdateReducedCosts(T step)
    {
        fixed (int* variables = PivotRow.Entries.Indices)
        fixed (
            T* alphas = PivotRow.Entries.Values,
                reducedCosts = ReducedCosts
        )
        {
            for (nint k = 0, count = PivotRow.Entries.Count; k < count; k++)
            {
                Debug.Assert((uint)variables[k] < ReducedCosts.Length, "The pivot row is indexed by variable.");
                reducedCosts[(uint)variables[k]] -= step * alphas[k];
            }
        }
    }

    /// <summary>
    /// Ends a pivot: the entering variable takes the position, having moved by <paramref name="primalStep"/>.
    /// </summary>
    public void Exchange(int position, int entering, BasisStatus leavesAt, T primalStep, T dualStep, T pivot)
    {
        Debug.Assert(Statuses[entering] != BasisStatus.Basic, "The entering variable is nonbasic.");
        int leaving = Basic[position];
        Basic[position] = entering;
        BasicValues[position] = Values[entering] + primalStep;
        BasicLower[position] = Lower[entering];
        BasicUpper[position] = Upper[entering];
        MakeBasic(entering);
        MakeNonbasic(leaving, leavesAt);
        ReducedCosts[leaving] = -dualStep;
        Factor.Update(position, pivot);
    }

    /// <summary>The first variable from here on whose value may not be zero, or the count of variables.</summary>
    private int SkipZeroValues(int start)
    {
        int skipped = MemoryMarshal.AsBytes(Values.AsSpan(start)).IndexOfAnyExcept((byte)0);
        return skipped < 0 ? VariableCount : start + (skipped / Unsafe.SizeOf<T>());
    }

    private bool IsBasisConsistent() =>
        Statuses.AsSpan().Count(BasisStatus.Basic) == RowCount
        && Array.TrueForAll(Basic, variable => Statuses[variable] == BasisStatus.Basic);

    private void Replace(int leaving, int entering)
    {
        MakeNonbasic(leaving, BasisStatus.AtLower);
        MakeBasic(entering);
    }
}
