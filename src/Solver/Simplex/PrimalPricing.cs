using System.Numerics;
using System.Runtime.InteropServices;
using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// Devex pricing for the primal simplex [Harris1973]: the entering variable has the largest <c>gain^2 / weight</c>. A
/// weight estimates the squared length of the variable's edge, counted over the variables that were nonbasic at the
/// last reset. The entering column gives one true length, and the weights are reset once they prove far off.
/// </summary>
internal sealed class PrimalPricing<T>(SimplexState<T> state)
    where T : unmanaged, IReal<T>
{
    private const double MostOverestimate = 9;
    private const int MostBadWeights = 3;

    private readonly T[] _weights = new T[state.VariableCount];
    private readonly bool[] _isReference = new bool[state.VariableCount];
    private int _badWeights;

    public void Reset()
    {
        Array.Fill(_weights, 1);
        _badWeights = 0;
        for (int j = 0; j < _isReference.Length; j++)
        {
            _isReference[j] = state.Statuses[j] != BasisStatus.Basic;
        }
    }

    /// <summary>Leaves a variable out until the next reset.</summary>
    public void Reject(int variable) => _weights[variable] = double.PositiveInfinity;

    /// <summary>The best variable, or -1 if none gains.</summary>
    public int Choose()
    {
        if (_badWeights > MostBadWeights)
        {
            Reset();
        }

        (int Variable, T Score) best = (-1, 0);
        for (int j = SkipWorse(0, 0); j < _weights.Length; j = SkipWorse(j + 1, best.Score))
        {
            best = Better(best, j);
        }

        ReadOnlySpan<BasisStatus> statuses = state.Statuses;
        for (int j = 0; statuses[j..].IndexOf(BasisStatus.Free) is >= 0 and int ahead; j += ahead + 1)
        {
            best = Better(best, j + ahead);
        }

        return best.Variable;
    }

    /// <summary>Updates the weights for a pivot that is about to be made, whose row and column are computed.</summary>
    public void UpdateWeights(int position, int entering, T pivot)
    {
        PackedVector<T> column = state.PivotColumn;
        T length = _isReference[entering] ? 1 : 0;
        for (int k = 0; k < column.Count; k++)
        {
            length += _isReference[state.Basic[column.Indices[k]]] ? column.Values[k] * column.Values[k] : 0;
        }

        _badWeights += _weights[entering] > MostOverestimate * T.Max(length, 1) ? 1 : 0;
        T weight = T.Max(length, 1) / (pivot * pivot);
        PackedVector<T> row = state.PivotRow.Entries;
        for (int k = 0; k < row.Count; k++)
        {
            _weights[row.Indices[k]] = T.Max(_weights[row.Indices[k]], weight * row.Values[k] * row.Values[k]);
        }

        _weights[state.Basic[position]] = T.Max(weight, 1);
    }

    private (int Variable, T Score) Better((int Variable, T Score) best, int variable)
    {
        T gain = state.DualInfeasibility(variable);
        return gain > state.DualTolerance && gain * gain > best.Score * _weights[variable]
            ? (variable, gain * gain / _weights[variable])
            : best;
    }

    /// <summary>
    /// The first variable from here on that may beat a score, unless it is free. Doubles go a vector at a time.
    /// </summary>
    private int SkipWorse(int start, T score)
    {
        if (typeof(T) != typeof(Float64))
        {
            return start;
        }

        ReadOnlySpan<Vector<double>> moves = MemoryMarshal.Cast<T, Vector<double>>(state.Moves.AsSpan(start));
        ReadOnlySpan<Vector<double>> costs = MemoryMarshal.Cast<T, Vector<double>>(state.ReducedCosts.AsSpan(start));
        ReadOnlySpan<Vector<double>> weights = MemoryMarshal.Cast<T, Vector<double>>(_weights.AsSpan(start));
        var bar = new Vector<double>(T.ToDouble(score));
        var tolerance = new Vector<double>(T.ToDouble(state.DualTolerance));
        int k = 0;
        for (; k < moves.Length; k++)
        {
            Vector<double> gain = -moves[k] * costs[k];
            if (
                (Vector.GreaterThan(gain * gain, bar * weights[k]) & Vector.GreaterThan(gain, tolerance))
                != Vector<long>.Zero
            )
            {
                break;
            }
        }

        return start + (k * Vector<double>.Count);
    }
}
