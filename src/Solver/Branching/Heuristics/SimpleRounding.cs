using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// Rounds the fractional columns of a relaxation's optimum one by one, each in the cheaper direction if its rows have
/// the slack for that, and else in the other [Berthold2006]. No row is ever broken, so nothing needs repair; it gives
/// up at the first column that can go neither way.
/// </summary>
internal sealed class SimpleRounding(Workspace space) : IHeuristic
{
    /// <summary>A rounding with continuous columns is offered if it leaves at most this fraction of the gap.</summary>
    private const double MostGapLeft = 0.5;

    private readonly PointCompletion _completion = new(space);
    private readonly RoundedModel _model = space.Model;
    private readonly double[] _values = new double[space.Model.Lower.Length];

    /// <summary>The last rounding, if it has succeeded.</summary>
    public ReadOnlySpan<double> Point => _values;

    public void Run(List<int> fractional, long pivotLimit)
    {
        if (Round(space.Relaxation.Values, fractional) is { } cost && (fractional.Count == 0 || IsClearGain(cost)))
        {
            _completion.Offer(_values);
        }
    }

    /// <summary>
    /// Rounds any point of the relaxation, given by the values of its columns and its rows. Returns the <c>c.x</c> of
    /// the rounding, or null if there is none that seems to beat the incumbent.
    /// </summary>
    public double? Round(double[] values, List<int> fractional)
    {
        Array.Copy(values, _values, _values.Length);
        foreach (int j in fractional)
        {
            double down = Math.Floor(_values[j]) - _values[j];
            double up = down + 1;
            (double cheaper, double dearer) = _model.Costs[j] > 0 ? (down, up) : (up, down);
            if (!TryMove(j, cheaper) && !TryMove(j, dearer))
            {
                return null;
            }
        }

        double cost = 0;
        for (int j = 0; j < _model.ColumnCount; j++)
        {
            cost += _model.Costs[j] * _values[j];
        }

        return space.Cutoff.SeemsReached(cost) ? null : cost;
    }

    // Exact values for continuous columns are dear, and the next relaxation often rounds to a slightly better point.
    private bool IsClearGain(double cost) =>
        space.Domain.Integers.Length == _model.ColumnCount
        || cost - space.Relaxation.Objective <= MostGapLeft * (space.Cutoff.Limit - space.Relaxation.Objective);

    private bool TryMove(int column, double step)
    {
        (int[] starts, int[] rows, double[] coefficients) = _model.Columns;
        for (int k = starts[column]; k < starts[column + 1]; k++)
        {
            int variable = _model.ColumnCount + rows[k];
            double change = step * coefficients[k];
            double room =
                change > 0 ? _model.Upper[variable] - _values[variable] : _values[variable] - _model.Lower[variable];
            if (Math.Abs(change) > room + 1e-9)
            {
                return false;
            }
        }

        for (int k = starts[column]; k < starts[column + 1]; k++)
        {
            _values[_model.ColumnCount + rows[k]] += step * coefficients[k];
        }

        _values[column] += step;
        return true;
    }
}
