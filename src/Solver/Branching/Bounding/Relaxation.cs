using System.Diagnostics.CodeAnalysis;
using LpDsl.Branching.State;
using LpDsl.Continuous;
using LpDsl.Simplex;

namespace LpDsl.Branching.Bounding;

/// <summary>
/// The linear relaxation of the current node, in doubles. The simplex sees the domain's bounds on integer columns and
/// the program's own on the others. Its values only guide; a node is closed by <see cref="DualBound"/> or
/// <see cref="Lagrangian"/> alone.
/// </summary>
internal sealed class Relaxation
{
    private readonly Domain _domain;
    private readonly Cutoff _cutoff;
    private readonly SearchState _state;
    private readonly DualBound _dualBound;
    private double[] _lower = [];
    private double[] _upper = [];
    private double[] _multipliers = [];
    private double[] _scratch = [];
    private SimplexEngine _engine;
    private SimplexMeter _meter;
    private bool _isCold = true;

    public Relaxation(RoundedModel model, Domain domain, Cutoff cutoff, SearchState state)
    {
        Model = model;
        _domain = domain;
        _cutoff = cutoff;
        _state = state;
        _dualBound = new DualBound(domain);
        StartEngine(model);
    }

    /// <summary>The statuses that the first solve starts from, if any.</summary>
    public BasisStatus[]? Start { private get; init; }

    public RoundedModel Model { get; private set; }

    /// <summary>The values of the columns and the rows at the last optimum.</summary>
    public double[] Values { get; private set; } = [];

    /// <summary>The <c>c.x</c> of the last optimum.</summary>
    public double Objective { get; private set; }

    /// <summary>The rigorous bound that goes with it, or negative infinity.</summary>
    public double Bound { get; private set; }

    /// <summary>What that bound rests on, if a proof is being logged.</summary>
    public DualProof? Proof { get; private set; }

    /// <summary>
    /// See <see cref="DualBound.ReducedCosts"/>; they go with <see cref="Bound"/> until the next call of any kind.
    /// </summary>
    public double[] ReducedCosts => _dualBound.ReducedCosts;

    public ReadOnlySpan<BasisStatus> Statuses => _engine.Statuses;

    /// <summary>
    /// The duals of the last run, or its Farkas multipliers, as the last attempt at a bound used them.
    /// </summary>
    public ReadOnlySpan<double> Multipliers => _multipliers;

    /// <summary>Whether <see cref="Multipliers"/> are Farkas multipliers, which show infeasibility.</summary>
    public bool IsFarkas { get; private set; }

    public RelaxationStatus Solve()
    {
        LoadBounds();
        if (_isCold)
        {
            return SolveFromScratch();
        }

        RelaxationStatus status = Interpret(_engine.Reoptimize(_cutoff.SafelyAbove));

        // Reoptimize may end with shifted costs or an inaccurate factorization. A full solve removes both.
        bool isLoose =
            status == RelaxationStatus.Solved
            && (
                double.IsFinite(Bound)
                    ? Objective - Bound > 1e-4 * (1 + Math.Abs(Objective))
                    : _dualBound.IsDualInfeasible
            );
        return status == RelaxationStatus.Unsettled || isLoose ? Interpret(_engine.Solve()) : status;
    }

    /// <summary>
    /// Runs some pivots under the domain's bounds and proves nothing. <see cref="TryClose"/> may follow.
    /// </summary>
    public Verdict Explore(long iterationLimit, out double objective)
    {
        LoadBounds();
        Verdict verdict = _engine.Reoptimize(_cutoff.SafelyAbove, iterationLimit);
        _meter.ChargeRun();
        objective = _engine.Objective;
        return verdict;
    }

    /// <summary>The rigorous bound that the last run has reached, even if it was cut short.</summary>
    public double BoundOfLastRun() => ReadDuals();

    /// <summary>Tries to prove what the last run suggests: that the domain has no better point.</summary>
    public bool TryClose(Verdict verdict)
    {
        if (verdict == Verdict.Infeasible)
        {
            return Closes(ReadFarkas(), withCosts: false) || TryCloseExactly(withCosts: false);
        }

        return Closes(ReadDuals(), withCosts: true) || (verdict == Verdict.CutOff && TryCloseExactly());
    }

    /// <summary>Tries the simple fractions near the last duals, which is far cheaper than an exact solve.</summary>
    public bool TryCloseExactly(bool withCosts = true)
    {
        if (
            GuessExactly(withCosts) is not { } guess
            || !(withCosts ? _cutoff.IsReached(guess.Bound) : guess.Bound.Sign > 0)
        )
        {
            return false;
        }

        _domain.Log?.RefuteExactly(guess.Multipliers, withCosts, Model.Cuts);
        return true;
    }

    /// <summary>Replaces the cuts. Those that stay keep their status, and new ones are basic.</summary>
    public void SetCuts(Cut[] cuts)
    {
        int first = Model.Program.VariableCount;
        BasisStatus[] statuses = [.. Statuses[..first], .. new BasisStatus[cuts.Length]];

        // The cuts that stay come first and in their old order, so the search for them ends at the first new one.
        int old = 0;
        for (int c = 0; c < cuts.Length; c++)
        {
            old = old < 0 ? old : Array.IndexOf(Model.Cuts, cuts[c], old);
            statuses[first + c] = old < 0 ? BasisStatus.Basic : Statuses[first + old];
        }

        Model = Model.With(cuts);
        StartEngine(Model);
        LoadBasis(statuses);
    }

    public void LoadBasis(ReadOnlySpan<BasisStatus> statuses)
    {
        _isCold = false;
        LoadBounds();
        _engine.LoadBasis(statuses);
    }

    public SimplexEngine.Checkpoint Save(SimplexEngine.Checkpoint? reused) => _engine.Save(reused);

    public void Restore(SimplexEngine.Checkpoint saved)
    {
        LoadBounds();
        _engine.Restore(saved);
    }

    /// <summary>The values after <see cref="Explore"/>.</summary>
    public void GetValues(Span<double> values) => _engine.GetValues(values);

    public void GetInverseRow(int basicVariable, Span<double> row) => _engine.GetInverseRow(basicVariable, row);

    [MemberNotNull(nameof(_engine), nameof(_meter))]
    private void StartEngine(RoundedModel model)
    {
        _state.Work.Add(30L * (model.Rows.Count + model.Lower.Length));
        _lower = model.Lower[..model.ColumnCount];
        _upper = model.Upper[..model.ColumnCount];
        _multipliers = new double[model.RowCount];
        _scratch = new double[model.Lower.Length];
        Values = new double[model.Lower.Length];
        _engine = new SimplexEngine(model.ToFloatModel(), _state.Budget);
        _meter = new SimplexMeter(_engine, model, _state);
        _meter.PollDuringRuns();
    }

    // The first solve of a large model is long, so the simplex reports its own progress unless there is an incumbent.
    private RelaxationStatus SolveFromScratch()
    {
        _engine.ProgressPhase = double.IsFinite(_cutoff.Limit) ? null : "simplex";
        if (Start is not null)
        {
            _engine.LoadBasis(Start);
        }

        Verdict verdict = ColdStart.Solve(_engine, SolveMethod.Auto, _state.Budget).Verdict;

        // A cold start takes the engine's callback for itself.
        _meter.PollDuringRuns();
        _engine.ProgressPhase = null;
        _isCold = false;
        return Interpret(verdict);
    }

    private void LoadBounds()
    {
        double[] lower = _domain.Lower;
        double[] upper = _domain.Upper;
        foreach (int j in _domain.Integers)
        {
            if (lower[j] != _lower[j] || upper[j] != _upper[j])
            {
                _lower[j] = lower[j];
                _upper[j] = upper[j];
                _engine.SetBounds(j, lower[j], upper[j]);
            }
        }
    }

    private RelaxationStatus Interpret(Verdict verdict)
    {
        _meter.ChargeRun();
        if (verdict != Verdict.Optimal)
        {
            return verdict is Verdict.Infeasible or Verdict.CutOff && TryClose(verdict)
                ? RelaxationStatus.Closed
                : RelaxationStatus.Unsettled;
        }

        Bound = ReadDuals();
        Proof = _dualBound.Explain(Bound, Model, _multipliers, withCosts: true);
        Objective = _engine.Objective;
        _engine.GetValues(Values);
        return Closes(Bound, withCosts: true) ? RelaxationStatus.Closed
            : double.IsFinite(Objective) ? RelaxationStatus.Solved
            : RelaxationStatus.Unsettled;
    }

    /// <summary>Whether the bound that was just read leaves no better point, which it then logs.</summary>
    private bool Closes(double bound, bool withCosts)
    {
        bool closes = bound > (withCosts ? _cutoff.Limit : 0);
        if (closes)
        {
            _domain.Log?.Refute(_dualBound.Explain(bound, Model, _multipliers, withCosts)?.Refutation);
        }

        return closes;
    }

    private double ReadDuals()
    {
        IsFarkas = false;
        _engine.GetDuals(_multipliers);
        return _dualBound.Compute(Model, _multipliers, withCosts: true);
    }

    // The witness is the basic variable that cannot be made feasible. Its tableau row reads w + (others) = 0, and gives
    // the multipliers as it is if w is above its upper bound, and negated if w is below its lower one.
    private double ReadFarkas()
    {
        int witness = _engine.Witness;
        IsFarkas = true;
        _engine.GetInverseRow(witness, _multipliers);
        _engine.GetValues(_scratch.AsSpan(0, witness + 1));
        if (_scratch[witness] < (witness < _lower.Length ? _lower : Model.Lower)[witness])
        {
            foreach (ref double multiplier in _multipliers.AsSpan())
            {
                multiplier = -multiplier;
            }
        }

        return _dualBound.Compute(Model, _multipliers, withCosts: false);
    }

    private Lagrangian? GuessExactly(bool withCosts) =>
        SimpleFractions.Guess(_multipliers) is { } multipliers
            ? Lagrangian.Of(Model.Exact, _domain.ToExact(), multipliers, withCosts)
            : null;
}
