using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// The dual simplex for bounded variables [Koberstein2005]. An iteration prices a violated basic variable (CHUZR),
/// computes its row of <c>B^-1</c> (BTRAN) and of the tableau (PRICE), runs the ratio test (CHUZC), computes the
/// entering column (FTRAN) and updates. Invariant: the basis is dual feasible for the working costs, up to rounding.
/// Each start restores that by flipping the variables with two bounds and shifting the costs of the others.
/// </summary>
internal sealed class DualSimplex<T>(SimplexState<T> state, IterationCounter iterations)
    where T : unmanaged, IReal<T>
{
    private const int StallLength = 50;

    private readonly DualRatioTest<T> _ratioTest = new(state);
    private readonly PackedVector<T> _flipped = new(state.RowCount);
    private int _degeneratePivots;
    private bool _hasRejected;

    public DualPricing<T> Pricing { get; } = new(state);

    /// <summary>
    /// Whether the working costs are no longer the model's. The caller clears it when it restores them.
    /// </summary>
    public bool HasChangedCosts { get; set; }

    /// <summary>The working objective, which only rises.</summary>
    public T Objective { get; private set; }

    /// <summary>The position whose tableau row indicates infeasibility.</summary>
    public int Witness { get; private set; }

    /// <summary>Runs from a factored basis whose reduced costs are current.</summary>
    /// <param name="cutoff">Stop once the objective is above this.</param>
    /// <param name="confirm">Whether to refactorize and test again before reporting infeasibility.</param>
    public Verdict Run(double cutoff = double.PositiveInfinity, bool confirm = true)
    {
        _degeneratePivots = 0;
        Restart();
        while (!(Objective > cutoff))
        {
            if (state.Factor.IsStale)
            {
                Refactorize();
            }

            int position = ChooseLeaving();
            if (position < 0 || iterations.IsOver)
            {
                return position >= 0 ? Verdict.IterationLimit
                    : _hasRejected ? Verdict.Stalled
                    : Verdict.Optimal;
            }

            iterations.Increment();
            if (!TryPivot(position))
            {
                if (!confirm || state.Factor.UpdateCount == 0)
                {
                    Witness = position;
                    return Verdict.Infeasible;
                }

                Refactorize();
            }
        }

        return Verdict.CutOff;
    }

    public void Perturb()
    {
        CostPerturbation.Apply(state);
        HasChangedCosts = true;
    }

    private void Refactorize()
    {
        state.Refactorize();
        state.ComputeReducedCosts();
        Restart();
    }

    private void Restart()
    {
        MakeDualFeasible();
        state.ComputeBasicValues();
        Pricing.Restart();
        Objective = state.Objective(state.Costs);
        _hasRejected = false;
    }

    private void MakeDualFeasible()
    {
        _ratioTest.MayHaveFree = state.Statuses.AsSpan().Contains(BasisStatus.Free);
        for (int j = FirstToLookAt(); j < state.VariableCount; j++)
        {
            if (state.DualInfeasibility(j) > state.DualTolerance)
            {
                if (T.IsFinite(state.Upper[j] - state.Lower[j]))
                {
                    state.Flip(j);
                }
                else
                {
                    ShiftCost(j, state.Moves[j] * state.DualTolerance * Jitter.Of(j));
                }
            }

            Debug.Assert(!(state.DualInfeasibility(j) > state.DualTolerance), "The start is dual feasible.");
        }
    }

    /// <summary>All variables before this one are dual feasible. Doubles go a vector at a time.</summary>
    private int FirstToLookAt()
    {
        if (typeof(T) != typeof(Float64) || _ratioTest.MayHaveFree)
        {
            return 0;
        }

        ReadOnlySpan<Vector<double>> moves = MemoryMarshal.Cast<T, Vector<double>>(state.Moves.AsSpan());
        ReadOnlySpan<Vector<double>> costs = MemoryMarshal.Cast<T, Vector<double>>(state.ReducedCosts.AsSpan());
        var least = new Vector<double>(-T.ToDouble(state.DualTolerance));
        int k = 0;
        while (k < moves.Length && !Vector.LessThanAny(moves[k] * costs[k], least))
        {
            k++;
        }

        return k * Vector<double>.Count;
    }

    private void ShiftCost(int variable, T reducedCost)
    {
        state.Costs[variable] += reducedCost - state.ReducedCosts[variable];
        state.ReducedCosts[variable] = reducedCost;
        HasChangedCosts = true;
    }

    /// <summary>
    /// Chooses a position and solves its row. The row gives the true weight; if that is much larger, it chooses again.
    /// </summary>
    private int ChooseLeaving()
    {
        while (true)
        {
            int position = Pricing.Choose();
            if (position < 0)
            {
                return -1;
            }

            state.BtranLeaving(position);
            T estimate = Pricing.Weights[position];
            T weight = state.Rho.SquaredNorm();
            Pricing.Weights[position] = weight;
            if (!(weight > 4 * estimate))
            {
                return position;
            }
        }
    }

    /// <summary>False if no variable can enter.</summary>
    private bool TryPivot(int position)
    {
        bool isBelow = state.BasicValues[position] < state.BasicLower[position];
        T bound = isBelow ? state.BasicLower[position] : state.BasicUpper[position];
        int updates = state.Factor.UpdateCount;
        state.PivotRow.Compute(state.Rho);

        // The more updates the factors carry, the less a small pivot can be trusted.
        T leastPivot = T.Threshold(
            updates < 10 ? 1e-9
            : updates < 20 ? 3e-8
            : 1e-6
        );
        int entry = _ratioTest.Choose(state.BasicValues[position] - bound, leastPivot);
        if (entry < 0)
        {
            return false;
        }

        // The pivot is computed twice, by row and by column; a difference shows that the factors have drifted.
        int entering = state.PivotRow.Entries.Indices[entry];
        T alpha = state.PivotRow.Entries.Values[entry];
        state.FtranEntering(entering);
        T pivot = state.PivotColumn.At(position);
        if (!(T.Abs(pivot - alpha) <= (updates > 0 ? 1e-7 : 1e-3) * T.Abs(alpha)))
        {
            Recover(position);
            return true;
        }

        ApplyBoundFlips();
        T primalStep = (state.BasicValues[position] - bound) / pivot,
            dualStep = DualStep(entering, alpha, isBelow);
        Objective += state.ReducedCosts[entering] * primalStep;
        state.UpdateReducedCosts(dualStep);
        Pricing.UpdateWeights(position, pivot);
        Pricing.UpdateBasicValues(state.PivotColumn, primalStep);
        state.Exchange(
            position,
            entering,
            isBelow ? BasisStatus.AtLower : BasisStatus.AtUpper,
            primalStep,
            dualStep,
            pivot
        );
        Pricing.UpdateViolation(position);

        _degeneratePivots = T.Abs(dualStep) < T.Threshold(1e-12) ? _degeneratePivots + 1 : 0;
        if (_degeneratePivots > StallLength)
        {
            _degeneratePivots = 0;
            Perturb();
        }

        return true;
    }

    // A reduced cost a little on the wrong side would send the step backward, so its cost is shifted to make it zero.
    private T DualStep(int entering, T alpha, bool isBelow)
    {
        T step = state.ReducedCosts[entering] / alpha;
        if (isBelow ? step <= 0 : step >= 0)
        {
            return step;
        }

        ShiftCost(entering, 0);
        return 0;
    }

    private void ApplyBoundFlips()
    {
        if (_ratioTest.FlipCount == 0)
        {
            return;
        }

        for (int k = 0; k < _ratioTest.FlipCount; k++)
        {
            int variable = _ratioTest.FlippedVariable(k);
            T step = state.Flip(variable);
            Objective += state.ReducedCosts[variable] * step;
            state.Factor.AddColumn(variable, step);
        }

        state.Factor.Ftran(_flipped);
        Pricing.UpdateBasicValues(_flipped, 1);
    }

    /// <summary>After an unstable pivot: refactorizes, or rejects the position if the factors are fresh.</summary>
    private void Recover(int position)
    {
        if (state.Factor.UpdateCount < 10)
        {
            state.Factor.RaiseThreshold();
        }

        if (state.Factor.UpdateCount > 0)
        {
            Refactorize();
        }
        else
        {
            Pricing.Reject(position);
            _hasRejected = true;
        }
    }
}
