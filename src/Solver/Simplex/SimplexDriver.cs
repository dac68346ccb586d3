using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// Takes a basis to a verdict on the true costs and bounds. The dual simplex may change costs and the primal one
/// bounds, so they take turns, each undoing what the other changed, until one ends with nothing changed and nothing
/// violated.
/// </summary>
internal sealed class SimplexDriver<T>(ScaledProblem<T> problem, SimplexState<T> state, IterationCounter iterations)
    where T : unmanaged, IReal<T>
{
    private const int MaxRounds = 12;
    private const int ManyViolations = 100;
    private const double FreeBox = 1000;

    private PrimalSimplex<T>? _primal;

    public DualSimplex<T> Dual { get; } = new(state, iterations);

    /// <summary>See <see cref="Proposal.Witness"/>.</summary>
    public int Witness { get; private set; } = -1;

    /// <summary>
    /// Whether the basis is a first guess, so that the dual simplex should start even if it happens to be feasible.
    /// </summary>
    public bool IsCold { get; set; }

    public bool HasViolation => HasPrimalViolation() || HasDualViolation(onlyOneSided: false);

    /// <summary>Afterwards the state has the true costs and bounds, with values and reduced costs to match.</summary>
    public Verdict Solve()
    {
        Evaluate();
        if (!IsCold && IsMostlyDualInfeasible())
        {
            RunPrimal();
            Recompute();
        }

        if (HasPrimalViolation() || IsCold)
        {
            RunDualPhaseOne();
            FlipToDualFeasible();
            state.ComputeBasicValues();
        }

        IsCold = false;
        for (int round = 0; round < MaxRounds; round++)
        {
            bool isFeasible = !HasPrimalViolation();
            if (isFeasible && !HasDualViolation(onlyOneSided: false))
            {
                return Conclude(Verdict.Optimal);
            }

            Verdict verdict = isFeasible ? RunPrimal() : RunDual();
            Recompute();

            // A ray proves nothing without a feasible point, so the first rounds go on to look for one.
            bool lacksPoint = verdict == Verdict.Unbounded && round < 4 && HasPrimalViolation();
            if (verdict is not (Verdict.Optimal or Verdict.Stalled) && !lacksPoint)
            {
                return Conclude(verdict);
            }
        }

        return Conclude(Verdict.Stalled);
    }

    /// <summary>Puts back the true costs and bounds, with values and reduced costs to match.</summary>
    public void Evaluate()
    {
        RestoreCosts();
        RestoreBounds();
        Recompute();
    }

    public int CountPrimalViolations() => Enumerable.Range(0, state.RowCount).Count(IsViolated);

    public void RestoreCosts()
    {
        problem.Costs.CopyTo(state.Costs, 0);
        Dual.HasChangedCosts = false;
    }

    public Verdict Conclude(Verdict verdict)
    {
        Witness =
            verdict == Verdict.Infeasible ? state.Basic[Dual.Witness]
            : verdict == Verdict.Unbounded ? _primal!.Witness
            : -1;
        return verdict;
    }

    private void RestoreBounds()
    {
        problem.Lower.CopyTo(state.Lower, 0);
        problem.Upper.CopyTo(state.Upper, 0);
        state.ResetNonbasic();
    }

    private void Recompute()
    {
        state.Refactorize();
        state.ComputeReducedCosts();
        state.ComputeBasicValues();
    }

    private Verdict RunDual()
    {
        FlipToDualFeasible();
        Dual.Perturb();
        Verdict verdict = Dual.Run();
        RestoreCosts();
        return verdict;
    }

    private Verdict RunPrimal()
    {
        _primal ??= new PrimalSimplex<T>(state, iterations);
        Verdict verdict = _primal.Run();
        if (_primal.HasChangedBounds)
        {
            RestoreBounds();
            _primal.HasChangedBounds = false;
        }

        return verdict;
    }

    /// <summary>
    /// Dual phase 1, by the subproblem approach of [Koberstein2005]: with every bound replaced by 0 or, where there is
    /// none, a unit, each basis is dual feasible, and the optimum has the least sum of dual violations under the true
    /// bounds. What it cannot remove is later shifted away.
    /// </summary>
    private void RunDualPhaseOne()
    {
        if (!HasDualViolation(onlyOneSided: true))
        {
            return;
        }

        for (int j = 0; j < state.VariableCount; j++)
        {
            bool hasLower = T.IsFinite(problem.Lower[j]),
                hasUpper = T.IsFinite(problem.Upper[j]);
            T box = hasLower || hasUpper ? 1 : FreeBox;
            (state.Lower[j], state.Upper[j]) = (hasLower ? 0 : -box, hasUpper ? 0 : box);
        }

        state.ResetNonbasic();
        FlipToDualFeasible();
        Dual.Perturb();
        Dual.Run();
        RestoreCosts();
        RestoreBounds();
        state.ComputeReducedCosts();
    }

    private void FlipToDualFeasible()
    {
        for (int j = 0; j < state.VariableCount; j++)
        {
            if (state.DualInfeasibility(j) > state.DualTolerance && T.IsFinite(state.Upper[j] - state.Lower[j]))
            {
                state.Flip(j);
            }
        }
    }

    /// <summary>
    /// Whether the point is almost right and the duals are not, as after a crossover on an ill-conditioned basis. The
    /// primal simplex then keeps the point, where dual phase 1 would give it up.
    /// </summary>
    private bool IsMostlyDualInfeasible()
    {
        int dual = 0;
        for (int j = 0; j < state.VariableCount; j++)
        {
            dual +=
                state.DualInfeasibility(j) > state.DualTolerance && !T.IsFinite(state.Upper[j] - state.Lower[j])
                    ? 1
                    : 0;
        }

        return dual >= ManyViolations && CountPrimalViolations() is > 0 and var primal && 4 * primal < dual;
    }

    private bool IsViolated(int position) =>
        T.Max(
            state.BasicLower[position] - state.BasicValues[position],
            state.BasicValues[position] - state.BasicUpper[position]
        ) > state.PrimalTolerance;

    private bool HasDualViolation(bool onlyOneSided)
    {
        for (int j = 0; j < state.VariableCount; j++)
        {
            if (
                state.DualInfeasibility(j) > state.DualTolerance
                && !(onlyOneSided && T.IsFinite(state.Upper[j] - state.Lower[j]))
            )
            {
                return true;
            }
        }

        return false;
    }

    private bool HasPrimalViolation()
    {
        for (int position = 0; position < state.RowCount; position++)
        {
            if (IsViolated(position))
            {
                return true;
            }
        }

        return false;
    }
}
