using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// The primal simplex for bounded variables, with Devex pricing and the two-pass ratio test of [Harris1973]. It cleans
/// up after the dual simplex, so it has no phase 1. Invariant: the basis is primal feasible for the working bounds, up
/// to rounding. A basic variable that is out of bounds, or that would give a step of zero, has its bound shifted.
/// </summary>
internal sealed class PrimalSimplex<T>(SimplexState<T> state, IterationCounter iterations)
    where T : unmanaged, IReal<T>
{
    private readonly PrimalPricing<T> _pricing = new(state);
    private readonly List<int> _blocking = [];
    private bool _hasRejected;

    /// <summary>
    /// Whether the working bounds are no longer the model's. The caller clears it when it restores them.
    /// </summary>
    public bool HasChangedBounds { get; set; }

    /// <summary>The variable whose move met no bound.</summary>
    public int Witness { get; private set; }

    /// <summary>Runs from a factored basis whose values and reduced costs are current.</summary>
    public Verdict Run()
    {
        _pricing.Reset();
        Restart();
        while (true)
        {
            if (state.Factor.IsStale)
            {
                Refactorize();
            }

            int entering = _pricing.Choose();
            if (entering < 0 || iterations.IsOver)
            {
                return entering >= 0 ? Verdict.IterationLimit
                    : _hasRejected ? Verdict.Stalled
                    : Verdict.Optimal;
            }

            iterations.Increment();
            if (!TryMove(entering))
            {
                if (state.Factor.UpdateCount == 0)
                {
                    Witness = entering;
                    return Verdict.Unbounded;
                }

                Refactorize();
            }
        }
    }

    private void Refactorize()
    {
        state.Refactorize();
        state.ComputeReducedCosts();
        state.ComputeBasicValues();
        Restart();
    }

    private void Restart()
    {
        if (_hasRejected)
        {
            _pricing.Reset();
            _hasRejected = false;
        }
        for (int position = 0; position < state.RowCount; position++)
        {
            T value = state.BasicValues[position];
            if (
                value < state.BasicLower[position] - state.PrimalTolerance
                || value > state.BasicUpper[position] + state.PrimalTolerance
            )
            {
                ShiftBound(position, value < state.BasicLower[position]);
            }
        }
    }

    /// <summary>Puts a bound a little beyond the position's value.</summary>
    private void ShiftBound(int position, bool isLower)
    {
        int variable = state.Basic[position];
        T margin = state.PrimalTolerance * Jitter.Of(variable),
            value = state.BasicValues[position];
        if (isLower)
        {
            state.Lower[variable] = state.BasicLower[position] = value - margin;
        }
        else
        {
            state.Upper[variable] = state.BasicUpper[position] = value + margin;
        }

        HasChangedBounds = true;
    }

    /// <summary>False if nothing stops the variable.</summary>
    private bool TryMove(int entering)
    {
        T direction = state.ReducedCosts[entering] < 0 ? 1 : -1;
        T range = state.Upper[entering] - state.Lower[entering];
        state.FtranEntering(entering);
        int entry = ChooseLeaving(direction, out T longestStep);
        if (range <= longestStep || entry < 0)
        {
            if (T.IsFinite(range))
            {
                UpdateBasicValues(state.Flip(entering));
            }

            return T.IsFinite(range);
        }

        int position = state.PivotColumn.Indices[entry];
        T pivot = state.PivotColumn.Values[entry];
        state.BtranLeaving(position);
        state.PivotRow.Compute(state.Rho);
        int updates = state.Factor.UpdateCount;
        if (T.Abs(pivot - state.PivotRow.Entries.At(entering)) <= (updates > 0 ? 1e-7 : 1e-3) * T.Abs(pivot))
        {
            Pivot(position, entering, pivot, falls: direction * pivot > 0);
        }
        else if (updates > 0)
        {
            Refactorize();
        }
        else
        {
            state.Factor.RaiseThreshold();
            _pricing.Reject(entering);
            _hasRejected = true;
        }

        return true;
    }

    /// <summary>
    /// The place in the column of the largest pivot among those that block within the tolerance, or -1.
    /// </summary>
    private int ChooseLeaving(T direction, out T longestStep)
    {
        PackedVector<T> column = state.PivotColumn;
        T leastPivot = T.Threshold(state.Factor.UpdateCount < 10 ? 1e-9 : 1e-7);
        longestStep = FindBlocking(direction, leastPivot);
        int best = -1;
        foreach (int k in _blocking)
        {
            T size = T.Abs(column.Values[k]);
            if (size > leastPivot && DistanceToBound(k, direction) / size <= longestStep)
            {
                best = k;
                leastPivot = size;
            }
        }

        return T.IsFinite(longestStep) ? best : -1;
    }

    /// <summary>
    /// The longest step that keeps every basic variable within tolerance. It lists the places in the column that reach
    /// a bound on the way, and some more.
    /// </summary>
    private T FindBlocking(T direction, T leastPivot)
    {
        ReadOnlySpan<int> positions = state.PivotColumn.Indices.AsSpan(0, state.PivotColumn.Count);
        (T[] entries, T[] values, T[] lower, T[] upper) = (
            state.PivotColumn.Values,
            state.BasicValues,
            state.BasicLower,
            state.BasicUpper
        );
        T longest = double.PositiveInfinity;
        _blocking.Clear();
        for (int k = 0; k < positions.Length; k++)
        {
            // Few variables pass the first test, so its branch is well predicted.
            int position = positions[k];
            T reached = values[position] - (longest * direction * entries[k]);
            if ((reached <= lower[position] || reached >= upper[position]) && T.Abs(entries[k]) > leastPivot)
            {
                _blocking.Add(k);
                longest = T.Min(
                    longest,
                    T.Max(DistanceToBound(k, direction) + state.PrimalTolerance, 0) / T.Abs(entries[k])
                );
            }
        }

        return longest;
    }

    private T DistanceToBound(int entry, T direction)
    {
        int position = state.PivotColumn.Indices[entry];
        return direction * state.PivotColumn.Values[entry] > 0
            ? state.BasicValues[position] - state.BasicLower[position]
            : state.BasicUpper[position] - state.BasicValues[position];
    }

    private void Pivot(int position, int entering, T pivot, bool falls)
    {
        T value = state.BasicValues[position];
        if (
            state.BasicLower[position] < state.BasicUpper[position]
            && (falls ? value <= state.BasicLower[position] : value >= state.BasicUpper[position])
        )
        {
            ShiftBound(position, falls);
        }

        T primalStep = (value - (falls ? state.BasicLower[position] : state.BasicUpper[position])) / pivot;
        T dualStep = state.ReducedCosts[entering] / pivot;
        _pricing.UpdateWeights(position, entering, pivot);
        UpdateBasicValues(primalStep);
        state.UpdateReducedCosts(dualStep);
        state.Exchange(
            position,
            entering,
            falls ? BasisStatus.AtLower : BasisStatus.AtUpper,
            primalStep,
            dualStep,
            pivot
        );
    }

    private void UpdateBasicValues(T step)
    {
        PackedVector<T> column = state.PivotColumn;
        for (int k = 0; k < column.Count; k++)
        {
            state.BasicValues[column.Indices[k]] -= step * column.Values[k];
        }
    }
}
