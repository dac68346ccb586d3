using System.Runtime.InteropServices;
using LpDsl.Numerics;
using LpDsl.Numerics.Factorization;
using LpDsl.Simplex;

namespace LpDsl.Interior.Crossover;

/// <summary>
/// A factored basis with its tableau, in which the pushes pivot. Unlike the basis of the simplex it says nothing about
/// values: a nonbasic variable may be between its bounds, and a basic one may have a reduced cost.
/// </summary>
internal sealed class PushBasis
{
    private readonly ScaledProblem<Float64> _problem;
    private readonly Budget _budget;
    private readonly BasisFactor<Float64> _factor;
    private readonly PivotRow<Float64> _row;
    private readonly PackedVector<Float64> _column;
    private readonly PackedVector<Float64> _rho;
    private readonly int[] _positions;
    private int _solves;

    public PushBasis(ScaledProblem<Float64> problem, int[] basic, Budget budget)
    {
        _problem = problem;
        _budget = budget;
        Basic = basic;
        _factor = new BasisFactor<Float64>(problem.Matrix, basic.Length, budget);
        _row = new PivotRow<Float64>(problem.Matrix, basic.Length);
        _column = new PackedVector<Float64>(basic.Length);
        _rho = new PackedVector<Float64>(basic.Length);
        _positions = new int[problem.Costs.Length];
        Array.Fill(_positions, -1);
        for (int position = 0; position < basic.Length; position++)
        {
            _positions[basic[position]] = position;
        }

        for (int j = 0; j < _positions.Length; j++)
        {
            SetPosition(j, _positions[j]);
        }

        Factorize();
    }

    /// <summary>The variable at each position.</summary>
    public int[] Basic { get; }

    /// <summary>The variable's position, or -1 if it is nonbasic.</summary>
    public int PositionOf(int variable) => _positions[variable];

    /// <summary>A row of the tableau, over the nonbasic variables that are not fixed.</summary>
    public Line Row(int position)
    {
        Poll();
        SolveRow(position);
        _row.Compute(_rho);
        return new Line(_row.Entries);
    }

    /// <summary>A column of the tableau, by position.</summary>
    public Line Column(int variable)
    {
        Poll();
        _factor.AddColumn(variable, 1);
        _factor.Ftran(_column, isEntering: true);
        return new Line(_column);
    }

    /// <summary>
    /// Pivots on an entry of the last <see cref="Row"/>, which stays readable. False if the factors have drifted; they
    /// are then fresh, and the caller should look again.
    /// </summary>
    public bool TryPivotInRow(int position, int entering)
    {
        Column(entering);
        return TryPivot(position, entering);
    }

    /// <summary>The same for an entry of the last <see cref="Column"/>.</summary>
    public bool TryPivotInColumn(int position, int entering)
    {
        SolveRow(position);
        return TryPivot(position, entering);
    }

    private void SolveRow(int position)
    {
        _factor.AddToPosition(position, 1);
        _factor.Btran(_rho, isLeaving: true);
    }

    private bool TryPivot(int position, int entering)
    {
        Float64 pivot = _column.At(position);
        if (!(Float64.Abs(pivot - PivotByRow(entering)) < 1e-6 * Float64.Abs(pivot)))
        {
            _factor.RaiseThreshold();
            Factorize();
            return false;
        }

        _budget.Iterations++;
        SetPosition(Basic[position], -1);
        SetPosition(entering, position);
        Basic[position] = entering;
        _factor.Update(position, pivot);
        if (_factor.IsStale)
        {
            Factorize();
        }

        return true;
    }

    private Float64 PivotByRow(int entering)
    {
        (int[] starts, int[] rows, Float64[] values) = _problem.Matrix;
        if (entering >= _problem.ColumnCount)
        {
            return -_rho.At(entering - _problem.ColumnCount);
        }

        Float64 sum = 0;
        for (int k = starts[entering]; k < starts[entering + 1]; k++)
        {
            sum += values[k] * _rho.At(rows[k]);
        }

        return sum;
    }

    private void Factorize()
    {
        _factor.Factorize(Basic, (leaving, _) => SetPosition(leaving, -1));
        for (int position = 0; position < Basic.Length; position++)
        {
            SetPosition(Basic[position], position);
        }
    }

    private void SetPosition(int variable, int position)
    {
        _positions[variable] = position;
        _row.SetActive(variable, position < 0 && _problem.Lower[variable] < _problem.Upper[variable]);
    }

    private void Poll()
    {
        if (++_solves % 8 == 0)
        {
            _budget.ThrowIfSpent();
            if (_budget.IsReportDue)
            {
                _budget.Report(new SolveProgress { Phase = "crossover" });
            }
        }
    }

    /// <summary>The nonzeros of a row or a column of the tableau.</summary>
    internal readonly ref struct Line(PackedVector<Float64> vector)
    {
        public ReadOnlySpan<int> Indices { get; } = vector.Indices.AsSpan(0, vector.Count);

        public ReadOnlySpan<double> Values { get; } =
            MemoryMarshal.Cast<Float64, double>(vector.Values.AsSpan(0, vector.Count));
    }
}
