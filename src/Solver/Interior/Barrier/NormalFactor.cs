using LpDsl.Interior.Cholesky;
using LpDsl.Numerics;

namespace LpDsl.Interior.Barrier;

/// <summary>
/// The factors of <c>M T M'</c>. With <c>L L'</c> for the sparse columns, and the dense columns D kept apart, the
/// matrix is <c>L (I + P T P') L'</c>, where <c>P = L^-1 D</c>. The middle is a <see cref="ProductForm"/>.
/// </summary>
internal sealed class NormalFactor
{
    private readonly FloatMatrix _columns;
    private readonly int[] _denseColumns;
    private readonly int[] _placeOfRow;
    private readonly double[] _weights;
    private readonly NormalMatrix _matrix;
    private readonly SparseCholesky _sparse;
    private readonly ProductForm _dense;
    private readonly double[] _permuted;

    /// <summary>The weights are by variable, and are read anew for each factorization.</summary>
    public NormalFactor(BarrierProblem problem, NormalPattern pattern, double[] weights)
    {
        var layout = new PanelLayout(pattern.Tree);
        _columns = problem.Model.Matrix;
        _denseColumns = pattern.DenseColumns;
        _placeOfRow = pattern.Tree.Columns;
        _weights = weights;
        _matrix = new NormalMatrix(problem, pattern, weights);
        _sparse = new SparseCholesky(layout);
        _dense = new ProductForm(layout.Order, _denseColumns.Length);
        _permuted = new double[layout.Order];

        double denseEntries = (double)layout.Order * _denseColumns.Length;
        double sparseSolve = layout.ValueCount + (3.0 * layout.Rows.Length) + (20.0 * layout.Panels.Length);
        SolveWork = sparseSolve + (4 * denseEntries);
        FactorWork =
            _sparse.Work
            + NormalPattern.CountProducts(_columns.Starts)
            + (_denseColumns.Length * (sparseSolve + denseEntries) / 2);
    }

    /// <summary>The counted work of one factorization.</summary>
    public double FactorWork { get; }

    /// <summary>The counted work of one solve.</summary>
    public double SolveWork { get; }

    public void Factorize(Budget budget)
    {
        _sparse.Factorize(_matrix, budget);
        for (int d = 0; d < _denseColumns.Length; d++)
        {
            budget.ThrowIfSpent();
            Array.Clear(_permuted);
            for (int k = _columns.Starts[_denseColumns[d]]; k < _columns.Starts[_denseColumns[d] + 1]; k++)
            {
                _permuted[_placeOfRow[_columns.Indices[k]]] = _columns.Values[k];
            }

            _sparse.Triangle.SolveForward(_permuted);
            _dense.SetColumn(d, _permuted);
        }

        _dense.Factorize(Array.ConvertAll(_denseColumns, j => _weights[j]), _sparse.IsDependent, budget);
    }

    /// <summary>Both vectors are by row. The solution is zero on dependent rows.</summary>
    public void Solve(double[] rightSide, double[] solution)
    {
        for (int i = 0; i < rightSide.Length; i++)
        {
            _permuted[_placeOfRow[i]] = rightSide[i];
        }

        _sparse.Triangle.SolveForward(_permuted);
        _dense.Solve(_permuted);
        _sparse.Triangle.SolveBackward(_permuted);
        for (int i = 0; i < solution.Length; i++)
        {
            solution[i] = _permuted[_placeOfRow[i]];
        }
    }
}
