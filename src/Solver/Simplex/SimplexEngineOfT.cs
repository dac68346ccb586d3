using LpDsl.Numerics;
using LpDsl.Numerics.Factorization;

namespace LpDsl.Simplex;

/// <summary>
/// The simplex in floating point, as the rest of the solver sees it: a scaled model whose costs and bounds may
/// change, and a basis that is kept from one run to the next. All numbers are in the model's own units. None of its
/// results is proved.
/// </summary>
internal class SimplexEngine<T>
    where T : unmanaged, IReal<T>
{
    private readonly ScaledProblem<T> _problem;
    private readonly SimplexState<T> _state;
    private readonly SimplexDriver<T> _driver;
    private readonly IterationCounter _iterations;
    private Verdict _verdict = Verdict.Stalled;
    private bool _hasReducedCosts;

    /// <summary>
    /// Starts from the given statuses, else from a basis of its own choice. No lower bound may be above its upper
    /// bound, now or later.
    /// </summary>
    public SimplexEngine(ScaledProblem<T> problem, Budget budget, BasisStatus[]? start = null)
    {
        _problem = problem;
        _state = new SimplexState<T>(_problem.Matrix, problem.RowCount, budget);
        _iterations = new IterationCounter(budget);
        _driver = new SimplexDriver<T>(_problem, _state, _iterations);
        _problem.Lower.CopyTo(_state.Lower, 0);
        _problem.Upper.CopyTo(_state.Upper, 0);
        _driver.RestoreCosts();
        LoadBasis(start ?? Crash<T>.Choose(_problem));
        _driver.IsCold = start is null;
    }

    /// <summary>The phase that progress reports name; null, the default, makes none.</summary>
    public string? ProgressPhase
    {
        get => _iterations.Phase;
        set => _iterations.Phase = value;
    }

    /// <summary>How far a scaled value or reduced cost may be on the wrong side.</summary>
    public T Tolerance
    {
        get => _state.PrimalTolerance;
        set => _state.PrimalTolerance = _state.DualTolerance = value;
    }

    /// <summary>
    /// Whether, after <see cref="Solve"/>, a value or a reduced cost is beyond <see cref="Tolerance"/>.
    /// </summary>
    public bool HasViolation => _driver.HasViolation;

    /// <summary>Whether the last <see cref="Reoptimize"/> ended on costs that are only near the true ones.</summary>
    public bool HasChangedCosts => _driver.Dual.HasChangedCosts;

    public long Iterations => _iterations.Count;

    /// <summary>
    /// A count of the operations so far, which is the same in every run. One takes about a nanosecond.
    /// </summary>
    public long Work => _state.Factor.Work + _state.PivotRow.Work;

    /// <summary>Whether the pivots so far have touched only a few hundred entries each, on average.</summary>
    public bool IsHypersparse => _state.Factor.AppliedEntries + _state.PivotRow.Work < 300 * Iterations;

    /// <summary>
    /// Asked every few iterations; true ends the run as <see cref="Verdict.Stalled"/>, with a valid basis.
    /// </summary>
    public Func<bool>? ShouldStop
    {
        get => _iterations.ShouldStop;
        set => _iterations.ShouldStop = value;
    }

    /// <summary>The true costs and bounds, which no run changes.</summary>
    public ScaledProblem<T> Problem => _problem;

    public ReadOnlySpan<BasisStatus> Statuses => _state.Statuses;

    /// <summary>
    /// The objective of the current basis. After a dual run that was cut short it estimates a lower bound.
    /// </summary>
    public double Objective => T.ToDouble(_state.Objective(_problem.Costs)) * _problem.CostUnit;

    /// <summary>See <see cref="Proposal.Witness"/>.</summary>
    public int Witness => _driver.Witness;

    /// <summary>How many basic variables are out of their bounds just now.</summary>
    public int CountViolations() => _driver.CountPrimalViolations();

    public void SetCost(int variable, T cost)
    {
        _problem.SetCost(variable, cost);
        _state.Costs[variable] = _problem.Costs[variable];
        _hasReducedCosts = false;
    }

    public void SetBounds(int variable, T lower, T upper)
    {
        _problem.SetBounds(variable, lower, upper);
        (_state.Lower[variable], _state.Upper[variable]) = (_problem.Lower[variable], _problem.Upper[variable]);
        if (_state.Statuses[variable] != BasisStatus.Basic)
        {
            _hasReducedCosts &= _state.PivotRow.IsActive(variable) || lower == upper;
            _state.MakeNonbasic(variable, _state.Statuses[variable]);
        }
    }

    /// <summary>
    /// Takes any statuses: too many basic variables are cut, too few are made up with rows, and dependent ones are
    /// replaced.
    /// </summary>
    public void LoadBasis(ReadOnlySpan<BasisStatus> statuses)
    {
        int count = 0;
        for (int j = 0; j < _state.VariableCount; j++)
        {
            BasisStatus status = j < statuses.Length ? statuses[j] : BasisStatus.AtLower;
            if (status == BasisStatus.Basic && count < _state.RowCount)
            {
                _state.Basic[count++] = j;
                _state.MakeBasic(j);
            }
            else
            {
                _state.MakeNonbasic(j, status == BasisStatus.Basic ? BasisStatus.AtLower : status);
            }
        }

        for (int j = _state.ColumnCount; count < _state.RowCount; j++)
        {
            if (_state.Statuses[j] != BasisStatus.Basic)
            {
                _state.Basic[count++] = j;
                _state.MakeBasic(j);
            }
        }

        _state.IsFactored = false;
        _hasReducedCosts = false;
        _driver.IsCold = false;
        _driver.Dual.Pricing.ResetWeights();
    }

    /// <summary>Solves from the current basis, whatever it is, and confirms the verdict on fresh factors.</summary>
    public Verdict Solve(long iterationLimit = long.MaxValue)
    {
        SetIterationLimit(iterationLimit);
        _verdict = _driver.Solve();
        _hasReducedCosts = true;
        if (_verdict == Verdict.IterationLimit && iterationLimit == long.MaxValue)
        {
            _verdict = Verdict.Stalled;
        }

        return _verdict;
    }

    /// <summary>
    /// The quick way after changes of bounds: the dual simplex alone, on the factors that it has, with no confirmation.
    /// Where it must shift or perturb costs, the basis is optimal only for costs near the true ones.
    /// </summary>
    public Verdict Reoptimize(double cutoff = double.PositiveInfinity, long iterationLimit = long.MaxValue)
    {
        SetIterationLimit(iterationLimit);
        if (!_state.IsFactored)
        {
            _state.Refactorize();
        }

        if (!_hasReducedCosts || _driver.Dual.HasChangedCosts)
        {
            _driver.RestoreCosts();
            _state.ComputeReducedCosts();
            _hasReducedCosts = true;
        }

        _verdict = _driver.Conclude(_driver.Dual.Run(cutoff / _problem.CostUnit, confirm: false));
        return _verdict;
    }

    /// <summary>Computes the values and reduced costs of the current basis, without a pivot.</summary>
    public void Evaluate()
    {
        _driver.Evaluate();
        _hasReducedCosts = true;
    }

    /// <summary>The last verdict with a copy of its basis.</summary>
    public Proposal Propose() => new(_verdict, [.. _state.Statuses], Witness);

    /// <summary>The values of the first variables: all the columns, or the row activities too.</summary>
    public void GetValues(Span<double> values)
    {
        for (int j = 0; j < values.Length; j++)
        {
            values[j] = T.ToDouble(_state.Values[j]) * _problem.Units[j];
        }

        for (int position = 0; position < _state.RowCount; position++)
        {
            int j = _state.Basic[position];
            if (j < values.Length)
            {
                values[j] = T.ToDouble(_state.BasicValues[position]) * _problem.Units[j];
            }
        }
    }

    /// <summary>
    /// The y, by row, with <c>y B = c_B</c> for the true costs; the reduced costs of the columns are <c>c - y A</c>.
    /// </summary>
    public void GetDuals(Span<double> duals)
    {
        T[] scaled = _state.ComputeDuals(_problem.Costs);
        for (int i = 0; i < _state.RowCount; i++)
        {
            duals[i] = T.ToDouble(scaled[i]) * _problem.CostUnit / _problem.Units[_state.ColumnCount + i];
        }
    }

    /// <summary>
    /// The rho, by row, for which <c>rho (A x - r) = 0</c> has coefficient 1 on this basic variable and 0 on the
    /// others.
    /// </summary>
    public void GetInverseRow(int basicVariable, Span<double> rho)
    {
        _state.Factor.AddToPosition(Array.IndexOf(_state.Basic, basicVariable), 1);
        _state.Factor.Btran(_state.Rho);
        rho.Clear();
        for (int k = 0; k < _state.Rho.Count; k++)
        {
            int row = _state.Rho.Indices[k];
            rho[row] =
                T.ToDouble(_state.Rho.Values[k])
                * _problem.Units[basicVariable]
                / _problem.Units[_state.ColumnCount + row];
        }
    }

    /// <summary>
    /// Saves the basis of a finished run with its factors and weights, into <paramref name="reused"/> if given.
    /// </summary>
    public Checkpoint Save(Checkpoint? reused = null)
    {
        Factors<T> factors = _state.Factor.Factors;
        Checkpoint saved = reused ?? new Checkpoint(_state.RowCount, _state.VariableCount, factors.Retired.Length);
        saved.Factors.CopyFrom(factors);
        _state.Statuses.CopyTo(saved.Statuses, 0);
        _state.Basic.CopyTo(saved.Basic, 0);
        _driver.Dual.Pricing.Weights.CopyTo(saved.Weights, 0);
        return saved;
    }

    /// <summary>
    /// Returns to a saved basis under the current bounds, without factorizing. Values are current again after the next
    /// run.
    /// </summary>
    public void Restore(Checkpoint saved)
    {
        for (int j = 0; j < _state.VariableCount; j++)
        {
            if (saved.Statuses[j] == _state.Statuses[j])
            {
                continue;
            }

            if (saved.Statuses[j] == BasisStatus.Basic)
            {
                _state.MakeBasic(j);
            }
            else
            {
                _state.MakeNonbasic(j, saved.Statuses[j]);
            }
        }

        _state.Factor.Restore(saved.Factors);
        saved.Basic.CopyTo(_state.Basic, 0);
        saved.Weights.CopyTo(_driver.Dual.Pricing.Weights, 0);
        _state.IsFactored = true;
        _hasReducedCosts = false;
    }

    // Even without a limit from the caller, a run this long is taken to be cycling.
    private void SetIterationLimit(long iterationLimit) =>
        _iterations.Limit = _iterations.Count + Math.Min(iterationLimit, 10_000 + (50L * _state.VariableCount));

    /// <summary>See <see cref="Save"/>.</summary>
    internal sealed class Checkpoint(int rowCount, int variableCount, int maxUpdates)
    {
        public Factors<T> Factors { get; } = new(rowCount, maxUpdates);

        public BasisStatus[] Statuses { get; } = new BasisStatus[variableCount];

        public int[] Basic { get; } = new int[rowCount];

        public T[] Weights { get; } = new T[rowCount];
    }
}
