using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// Feasibility jump [Luteberget2023], which needs no relaxation. Each column keeps within its bounds, and each row has
/// a weight. A column's jump is to the value with the least weighted violation, the others staying put. Each step takes
/// the best jump among a few columns of violated rows, and if none gains, those rows get heavier. Unlike in the paper,
/// jumps are found when they are sampled and not kept up to date.
/// </summary>
internal sealed class FeasibilityJump(Workspace space) : IHeuristic
{
    private const int Samples = 12;

    /// <summary>A run may read the matrix this many times.</summary>
    private const long Passes = 150;
    private const long LeastWork = 100_000;
    private const long MostWork = 60_000_000;

    private readonly RoundedModel _model = space.WholeModel;
    private readonly List<(double Value, double Slope)> _kinks = [];
    private WeightedRows _rows = null!;
    private double[] _point = [];
    private long _work;

    public bool CanRun => space.State.Incumbent.Point is null;

    /// <summary>Starts from the relaxation's optimum, rounded.</summary>
    public void Run(List<int> fractional, long pivotLimit) =>
        Search(column => space.Relaxation.Values[column], MostWork);

    /// <summary>
    /// Starts from the values nearest to zero. It should take less than the relaxation that it goes before, whose work
    /// grows with about the square of the rows.
    /// </summary>
    public void RunWithoutRelaxation() =>
        Search(_ => 0, Math.Clamp(2L * _model.RowCount * _model.RowCount, LeastWork, MostWork));

    private void Search(Func<int, double> start, long mostWork)
    {
        _point = [.. Enumerable.Range(0, _model.ColumnCount).Select(j => Fit(j, start(j)))];
        _rows = new WeightedRows(_model, _point);
        _work = 0;
        long limit = Math.Min(mostWork, Passes * (1000 + _model.Rows.Count));
        for (int step = 1; _rows.Violated.Count > 0 && _work < limit; step++)
        {
            Step();
            if (step % 256 == 0)
            {
                space.Budget.ThrowIfSpent();
            }
        }

        space.State.Work.Add(3 * _work);
        if (_rows.Violated.Count == 0)
        {
            ShedCost();
            new PointCompletion(space, SearchEvent.JumpPoint).Offer(_point);
        }
    }

    private double Fit(int column, double value) =>
        Math.Clamp(
            _model.IsInteger[column] ? Math.Round(value) : value,
            space.Domain.Lower[column],
            space.Domain.Upper[column]
        );

    private void Step()
    {
        (int Column, double Value, double Gain) best = (-1, 0, 1e-9);
        for (int sample = 0; sample < Samples; sample++)
        {
            ReadOnlySpan<int> columns = _model.ColumnsOf(_rows.Violated[space.Random.Next(_rows.Violated.Count)]);
            _work += 10;
            if (columns.IsEmpty)
            {
                continue;
            }

            int column = columns[space.Random.Next(columns.Length)];
            double value = JumpOf(column);
            double gain = _rows.GainOf(column, value - _point[column]);
            if (gain > best.Gain)
            {
                best = (column, value, gain);
            }
        }

        if (best.Column < 0)
        {
            _work += _rows.Violated.Count;
            _rows.WeighViolated();
        }
        else
        {
            Move(best.Column, best.Value);
        }
    }

    /// <summary>
    /// The weighted violation is convex in the column, with a kink wherever a row reaches a side. It is least at the
    /// first kink where its slope is no longer negative.
    /// </summary>
    private double JumpOf(int column)
    {
        (int[] starts, int[] rows, double[] values) = _model.Columns;
        _work += 2 * (starts[column + 1] - starts[column]);
        if (space.Domain.IsBinary(column))
        {
            return 1 - _point[column];
        }

        _kinks.Clear();
        double slope = 0;
        for (int k = starts[column]; k < starts[column + 1]; k++)
        {
            (double least, double most) = _rows.StepsWithin(rows[k], values[k]);
            double steepness = _rows.WeightOf(rows[k]) * Math.Abs(values[k]);
            bool isInteger = _model.IsInteger[column];
            slope -= double.IsFinite(least) ? steepness : 0;
            AddKink(isInteger ? Math.Ceiling(least - 1e-9) : least, steepness);
            AddKink(isInteger ? Math.Floor(most + 1e-9) : most, steepness);
        }

        _work += 10 * _kinks.Count;
        _kinks.Sort();
        foreach ((double step, double rise) in _kinks)
        {
            slope += rise;
            if (slope >= -1e-12)
            {
                return Fit(column, _point[column] + step);
            }
        }

        return _point[column];
    }

    private void AddKink(double step, double rise)
    {
        if (double.IsFinite(step))
        {
            _kinks.Add((step, rise));
        }
    }

    /// <summary>Moves each column, the dearest first, as far in its cheaper direction as its rows allow.</summary>
    private void ShedCost()
    {
        (int[] starts, int[] rows, double[] values) = _model.Columns;
        double[] costs = _model.Costs;
        foreach (
            int j in Enumerable
                .Range(0, _point.Length)
                .Where(j => costs[j] != 0)
                .OrderByDescending(j => Math.Abs(costs[j]))
        )
        {
            double room = costs[j] > 0 ? _point[j] - space.Domain.Lower[j] : space.Domain.Upper[j] - _point[j];
            for (int k = starts[j]; k < starts[j + 1] && room > 0; k++)
            {
                (double least, double most) = _rows.StepsWithin(rows[k], values[k]);
                room = Math.Min(room, costs[j] > 0 ? -least : most);
            }

            room = _model.IsInteger[j] ? Math.Floor(room + 1e-9) : room;
            if (room is > 0 and < double.PositiveInfinity)
            {
                Move(j, _point[j] - (Math.Sign(costs[j]) * room));
            }
        }
    }

    private void Move(int column, double value)
    {
        _rows.Move(column, value - _point[column]);
        _point[column] = value;
    }
}
