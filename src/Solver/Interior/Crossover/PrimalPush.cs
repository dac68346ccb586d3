namespace LpDsl.Interior.Crossover;

/// <summary>
/// Takes a nonbasic variable from between its bounds to the nearer one, with the basic variables following. If one of
/// those meets a bound first, it leaves the basis and the pushed variable enters. All of them have reduced costs of
/// zero, so the objective stays. The ratio test has two passes [Harris1973].
/// </summary>
internal sealed class PrimalPush(PushBasis basis, ComplementaryPoint point)
{
    private const double Tolerance = 1e-9;
    private const double LeastPivot = 1e-6;

    // The places in the column that may block.
    private readonly List<int> _near = [];

    /// <summary>False if rounding errors kept it from pivoting.</summary>
    public bool TryPush(int variable)
    {
        double[] values = point.Values;
        double rest = point.NearestRest(variable).Value;
        if (basis.PositionOf(variable) >= 0 || values[variable] == rest)
        {
            return true;
        }

        PushBasis.Line column = basis.Column(variable);
        double step = rest - values[variable];
        int blocking = FindBlocking(column, step);
        if (blocking < 0)
        {
            MoveBasic(column, step);
            values[variable] = rest;
            return true;
        }

        int position = column.Indices[blocking];
        int leaving = basis.Basic[position];
        double bound = step * column.Values[blocking] > 0 ? point.Lower[leaving] : point.Upper[leaving];
        step = (values[leaving] - bound) / column.Values[blocking];
        MoveBasic(column, step);
        values[leaving] = bound;
        Change(variable, step);
        return basis.TryPivotInColumn(position, variable);
    }

    private void MoveBasic(PushBasis.Line column, double step)
    {
        for (int k = 0; k < column.Indices.Length && step != 0; k++)
        {
            Change(basis.Basic[column.Indices[k]], -step * column.Values[k]);
        }
    }

    // What the tolerance lets past a bound is dropped.
    private void Change(int variable, double change) =>
        point.Values[variable] = double.MinNative(
            double.MaxNative(point.Values[variable] + change, point.Lower[variable]),
            point.Upper[variable]
        );

    private double Room(int position, double fall)
    {
        int variable = basis.Basic[position];
        return fall > 0
            ? point.Values[variable] - point.Lower[variable]
            : point.Upper[variable] - point.Values[variable];
    }

    /// <summary>
    /// The place in the column of the variable that must leave, or -1 if the whole step can be taken.
    /// </summary>
    private int FindBlocking(PushBasis.Line column, double step)
    {
        double longest = Math.Abs(step);
        _near.Clear();
        for (int k = 0; k < column.Indices.Length; k++)
        {
            double size = Math.Abs(column.Values[k]);
            double room = Room(column.Indices[k], step * column.Values[k]);
            if (room <= longest * size && size > LeastPivot)
            {
                longest = double.MinNative(longest, (room + Tolerance) / size);
                _near.Add(k);
            }
        }

        int best = -1;
        double bestSize = LeastPivot;
        foreach (int k in _near)
        {
            double size = Math.Abs(column.Values[k]);
            if (size > bestSize && Room(column.Indices[k], step * column.Values[k]) <= longest * size)
            {
                best = k;
                bestSize = size;
            }
        }

        return longest < Math.Abs(step) ? best : -1;
    }
}
