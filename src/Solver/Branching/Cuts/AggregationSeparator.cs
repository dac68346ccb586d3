using System.Diagnostics;
using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// Complemented mixed-integer rounding cuts from single rows and short sums of rows [Marchand2001]. Each further row
/// cancels the continuous column that is furthest from its bounds. A column near a variable bound is cancelled by that
/// bound's row, which yields the flow cover cuts of fixed charges. Every sum is of equations that hold at all points,
/// so the choice of rows cannot make a cut invalid.
/// </summary>
internal sealed class AggregationSeparator(SeparationRound round) : ISeparator
{
    private const int MostRows = 12;
    private const int ShortRow = 3;

    /// <summary>
    /// A row that is longer than this, and than a tenth of the columns, would only give a cut too dense to keep.
    /// </summary>
    private const int LongRow = 500;

    /// <summary>
    /// A sum with more terms for each row than this takes a variable bound only where that helps at the point. A chain
    /// of stock balances stays below it, and its cuts are stronger with all of them; a network's would be dense and
    /// weak.
    /// </summary>
    private const int WideSum = 6;

    private readonly RoundedModel _model = round.Model;
    private readonly VariableBounds _bounds = new(round);
    private readonly MixedIntegerRounding _rounding = new(round);
    private readonly RoundedSum _sum = round.Scratch.TakeSum(round.Point.Length);
    private readonly RoundedSum _substituted = round.Scratch.TakeSum(round.Point.Length);
    private readonly bool[] _isNearFractional = MarkNearFractional(round);
    private readonly List<int> _used = [];
    private readonly HashSet<ulong> _sumsSeen = [];

    // The entries that this round may still read, which keeps it linear when many short rows lead to one long one.
    private long _effort = 200_000 + (50L * round.Model.Rows.Count);

    public void Separate()
    {
        for (int i = 0; i < _model.Program.RowCount && _effort > 0; i++)
        {
            int activity = _model.ColumnCount + i;
            if (IsPromising(i))
            {
                round.Budget.ThrowIfSpent();
                bool isEquation = _model.Lower[activity] == _model.Upper[activity];
                StartFrom(i, round.IsNearerUpper(activity) ? 1 : -1);
                if (isEquation)
                {
                    StartFrom(i, round.IsNearerUpper(activity) ? -1 : 1);
                }
            }
        }
    }

    /// <summary>
    /// By column: whether it is fractional, or is continuous and shares a short row with one that is.
    /// </summary>
    private static bool[] MarkNearFractional(SeparationRound round)
    {
        RoundedModel model = round.Model;
        bool[] isMarked = new bool[model.ColumnCount];
        foreach (int column in round.Fractional)
        {
            isMarked[column] = true;
            foreach (int row in model.Columns.IndicesOf(column))
            {
                foreach (int j in model.LengthOf(row) <= ShortRow ? model.ColumnsOf(row) : [])
                {
                    isMarked[j] |= !model.IsInteger[j];
                }
            }
        }

        return isMarked;
    }

    /// <summary>
    /// Whether the row is nearly tight, has a column that is fractional or tied to one that is, and is not just a sum
    /// of integer columns with coefficients of 1 and -1.
    /// </summary>
    private bool IsPromising(int row)
    {
        bool hasFractional = false;
        bool isUnitSum = _model.IsInteger[_model.ColumnCount + row];
        double largest = 0;
        for (int k = _model.Rows.Starts[row]; k < _model.Rows.Starts[row + 1]; k++)
        {
            double size = Math.Abs(_model.Rows.Values[k]);
            hasFractional |= _isNearFractional[_model.Rows.Indices[k]];
            isUnitSum &= size == 1;
            largest = Math.Max(largest, size);
        }

        return hasFractional && !isUnitSum && round.Slack(_model.ColumnCount + row) < largest;
    }

    /// <summary>
    /// Adds row after row, and rounds each sum. In a network, the rows of a growing set of nodes sum to the flow across
    /// its boundary, and the best cut often comes well after the first.
    /// </summary>
    private void StartFrom(int row, double multiplier)
    {
        _sum.Clear();
        _used.Clear();
        ulong key = 0;
        do
        {
            Debug.Assert(!_used.Contains(row), "A row would undo its own cancellation.");

            // Many starts lead to the same rows, and would go on alike.
            key += KeyOf(row, multiplier);
            if (!_sumsSeen.Add(key))
            {
                return;
            }

            _sum.AddEquation(_model, row, multiplier);
            _used.Add(row);
            SubstituteVariableBounds();
            _rounding.TryBestScale(_substituted);
        } while (_used.Count < MostRows && FindNext(out row, out multiplier));
    }

    /// <summary>Scattered bits for a row and its sign, so that a sum of them stands for a set.</summary>
    private static ulong KeyOf(int row, double multiplier)
    {
        ulong bits = (ulong)((2L * row) + (multiplier > 0 ? 1 : 2)) * 0x9E3779B97F4A7C15;
        return (bits ^ (bits >> 32)) * 0xBF58476D1CE4E5B9;
    }

    private void SubstituteVariableBounds()
    {
        _effort -= _sum.Support.Length;
        _substituted.CopyFrom(_sum);
        bool isWide = _sum.Support.Length > WideSum * _used.Count;
        foreach (int j in _sum.Support)
        {
            if (
                j < _model.ColumnCount
                && _sum.IsSignificant(j)
                && _bounds.LinkOf(j) is (int row, not 0 and double coefficient)
                && !_used.Contains(row)
                && !(isWide && IsBetterDropped(j))
            )
            {
                _substituted.AddEquation(_model, row, -_sum[j] / coefficient);
            }
        }
    }

    /// <summary>Whether the column is as near to a simple bound, from which the rounding drops it at no cost.</summary>
    private bool IsBetterDropped(int column) =>
        round.Slack(column) <= _bounds.Distances[column] + Integrality.Tolerance
        && _sum[column] > 0 != round.IsNearerUpper(column);

    private bool FindNext(out int row, out double multiplier)
    {
        row = -1;
        multiplier = 0;
        double furthest = Integrality.Tolerance;
        foreach (int j in _sum.Support)
        {
            if (
                j < _model.ColumnCount
                && !_model.IsInteger[j]
                && _bounds.Distances[j] > furthest
                && _sum.IsSignificant(j)
                && TightestEntry(j) is >= 0 and int entry
            )
            {
                row = _model.Columns.Indices[entry];
                multiplier = -_sum[j] / _model.Columns.Values[entry];
                furthest = _bounds.Distances[j];
            }
        }

        return row >= 0;
    }

    /// <summary>
    /// The column's entry in the unused row that cancels it with the least slack, the shorter among equals; -1 if none
    /// has less slack than the column.
    /// </summary>
    private int TightestEntry(int column)
    {
        int best = -1;
        double least = _bounds.Distances[column];
        for (int k = _model.Columns.Starts[column]; k < _model.Columns.Starts[column + 1]; k++)
        {
            int row = _model.Columns.Indices[k];
            double slack =
                (round.Slack(_model.ColumnCount + row) / Math.Abs(_model.Columns.Values[k]))
                + (1e-9 * _model.LengthOf(row));
            _effort--;
            if (
                row < _model.Program.RowCount
                && slack < least
                && _model.LengthOf(row) <= Math.Max(LongRow, _model.ColumnCount / 10)
                && !_used.Contains(row)
            )
            {
                best = k;
                least = slack;
            }
        }

        return best;
    }
}
