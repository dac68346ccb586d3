using LpDsl.Numerics;
using LpDsl.Simplex;

namespace LpDsl.Editing;

/// <summary>
/// Holds the dearest columns of a wide model at their lower bounds, so that pivots pass them over. When the duals y
/// move, a reduced cost d falls by at most the sum of its column's sizes times the largest move. So d over that sum is
/// how far y may move before the column can pay. Invariant: for each parked column that is at least the radius.
/// </summary>
/// <param name="engine">The simplex whose columns are parked.</param>
/// <param name="model">Its true costs and bounds, which the caller keeps up to date.</param>
internal sealed class ParkedColumns(SimplexEngine engine, FloatModel model)
{
    /// <summary>About this many columns for each row stay in play.</summary>
    private const int ColumnsPerRow = 10;

    /// <summary>Parking and releasing cost what this many solves gain.</summary>
    private const int SolvesToPay = 10;

    private const int Samples = 1000;

    private readonly List<int> _parked = [];
    private readonly double[] _center = new double[model.RowCount];
    private readonly double[] _duals = new double[model.RowCount];
    private double _radius;

    // While the duals keep leaving the radius too soon, it waits ever longer before it parks again.
    private long _solvesSinceChange;
    private long _solvesToWait;

    public int Count => _parked.Count;

    /// <summary>Whether the engine's optimum is one with the parked columns too.</summary>
    public bool AreStillDear()
    {
        if (Count == 0)
        {
            return true;
        }

        engine.GetDuals(_duals);
        return _duals.Zip(_center).All(dual => Math.Abs(dual.First - dual.Second) <= _radius);
    }

    /// <summary>Gives every column its true bounds again.</summary>
    public void Release()
    {
        if (Count > 0)
        {
            _parked.ForEach(column => engine.SetBounds(column, model.Lower[column], model.Upper[column]));
            _parked.Clear();
            _solvesToWait = _solvesSinceChange < SolvesToPay ? SolvesToPay + (2 * _solvesToWait) : 0;
            _solvesSinceChange = 0;
        }
    }

    /// <summary>Call it at each optimum. It parks columns if none are parked and that is likely to pay.</summary>
    public void ParkIfDue()
    {
        bool isWide = model.ColumnCount > 3L * ColumnsPerRow * model.RowCount;
        if (_solvesSinceChange++ < _solvesToWait || Count > 0 || !isWide)
        {
            return;
        }

        engine.GetDuals(_center);
        int stride = 1 + (model.ColumnCount / Samples);
        double[] sample =
        [
            .. Enumerable.Range(0, model.ColumnCount / stride).Select(k => LeewayOf(k * stride)).Order(),
        ];
        _radius = sample[ColumnsPerRow * model.RowCount / stride];
        for (int j = 0; j < model.ColumnCount && _radius > 0; j++)
        {
            if (LeewayOf(j) >= _radius)
            {
                _parked.Add(j);
                engine.SetBounds(j, model.Lower[j], model.Lower[j]);
            }
        }

        _solvesSinceChange = 0;
    }

    /// <summary>How far the duals may move before a column can pay; zero for one that cannot be parked.</summary>
    private double LeewayOf(int column)
    {
        FloatMatrix matrix = model.Matrix;
        double reducedCost = model.Costs[column];
        double sizes = double.Epsilon;
        for (int k = matrix.Starts[column]; k < matrix.Starts[column + 1]; k++)
        {
            reducedCost -= matrix.Values[k] * _center[matrix.Indices[k]];
            sizes += Math.Abs(matrix.Values[k]);
        }

        return engine.Statuses[column] == BasisStatus.AtLower ? reducedCost / sizes : 0;
    }
}
