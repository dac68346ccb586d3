using LpDsl.Branching.Bounding;
using LpDsl.Simplex;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// Diving [Berthold2006]: rounds one column, propagates and solves the relaxation again, until its optimum is integral.
/// If a rounding fails, the other direction is tried, and if that fails too the dive ends. Each run takes the next
/// <see cref="DiveRule"/> in turn.
/// </summary>
internal sealed class Diving(Workspace space) : IHeuristic
{
    private const int RuleCount = (int)DiveRule.VectorLength + 1;

    private readonly SimpleRounding _rounding = new(space);
    private readonly Locks _locks = new(space.Model);
    private readonly List<int> _fractional = [];
    private readonly double[] _values = new double[space.Model.Lower.Length];
    private readonly PointCompletion _completion = new(space);
    private int _runs;

    /// <summary>The best rounding of the current dive. It is made exact only at the end, since that is dear.</summary>
    private (double[] Point, double Cost)? _best;

    public void Run(List<int> fractional, long pivotLimit)
    {
        var rule = (DiveRule)(_runs++ % RuleCount);
        int mark = space.Domain.Mark;
        long lastPivot = space.Budget.Iterations + pivotLimit;
        SimplexEngine.Checkpoint saved = space.Relaxation.Save(null);

        Dive(rule, lastPivot);

        space.Domain.Undo(mark);
        space.Relaxation.Restore(saved);
        if (_best is { } best)
        {
            _completion.Offer(best.Point);
            _best = null;
        }
    }

    private void Dive(DiveRule rule, long lastPivot)
    {
        Relaxation relaxation = space.Relaxation;
        Array.Copy(relaxation.Values, _values, _values.Length);
        space.Integrality.FindFractional(_values, _fractional);

        // The depth is limited because a dive along unbounded columns may never end.
        int mostSteps = 100 + space.Domain.Integers.Length;
        for (int step = 0; step < mostSteps && _fractional.Count > 0 && space.Budget.Iterations < lastPivot; step++)
        {
            space.State.Monitor.Poll();
            BoundChange change = Choose(rule);
            if (!TryRound(change, lastPivot) && !TryRound(change.Opposite, lastPivot))
            {
                return;
            }

            relaxation.GetValues(_values);
            space.Integrality.FindFractional(_values, _fractional);
            if (_rounding.Round(_values, _fractional) is { } cost && !(cost >= _best?.Cost))
            {
                _best = ([.. _rounding.Point], cost);
            }
        }
    }

    /// <summary>Keeps the change if the relaxation then has an optimum below the cutoff.</summary>
    private bool TryRound(BoundChange change, long lastPivot)
    {
        int mark = space.Domain.Mark;
        long pivotsLeft = Math.Max(1, lastPivot - space.Budget.Iterations);
        if (
            space.Propagator.Assume(change)
            && space.Relaxation.Explore(pivotsLeft, out double objective) == Verdict.Optimal
            && !space.Cutoff.SeemsReached(objective)
            && !(objective >= _best?.Cost)
        )
        {
            return true;
        }

        space.Domain.Undo(mark);
        return false;
    }

    private BoundChange Choose(DiveRule rule)
    {
        BoundChange best = default;

        // No comparison with NaN holds, so the first column is taken whatever its penalty.
        double least = double.NaN;
        foreach (int column in _fractional)
        {
            double floor = Math.Floor(_values[column]);
            (bool isDown, double penalty) = Rate(rule, column, _values[column] - floor);
            if (!(penalty >= least))
            {
                best = BoundChange.Split(column, floor, isDown);
                least = penalty;
            }
        }

        return best;
    }

    private (bool IsDown, double Penalty) Rate(DiveRule rule, int column, double fraction) =>
        rule switch
        {
            DiveRule.Coefficient => RateByLocks(column, fraction),
            DiveRule.PseudoCost => RateByPseudoCosts(column, fraction),
            DiveRule.Guided when space.IncumbentValueOf(column) is { } guide => guide < _values[column]
                ? (true, fraction)
                : (false, 1 - fraction),
            DiveRule.VectorLength => RateByVectorLength(column, fraction),
            _ => (false, 1 - fraction),
        };

    // A column without locks in one direction can be rounded that way at any time. So it comes last, and is then tried
    // in the other direction.
    private (bool IsDown, double Penalty) RateByLocks(int column, double fraction)
    {
        int down = _locks.Down[column];
        int up = _locks.Up[column];
        bool isRoundable = Math.Min(down, up) == 0;
        bool isDown =
            down == up ? fraction < 0.5
            : isRoundable ? up == 0
            : down < up;
        return (isDown, (isRoundable ? 1e6 : 0) + (isDown ? down + fraction : up + 1 - fraction));
    }

    private (bool IsDown, double Penalty) RateByPseudoCosts(int column, double fraction)
    {
        double down = space.PseudoCosts.Gain(column, isDown: true, _values[column]);
        double up = space.PseudoCosts.Gain(column, isDown: false, _values[column]);
        bool isDown = fraction < 0.3 || (fraction < 0.7 && down < up);
        return (isDown, isDown ? (1 + down) / (1 + up) : (1 + up) / (1 + down));
    }

    private (bool IsDown, double Penalty) RateByVectorLength(int column, double fraction)
    {
        double cost = space.Model.Costs[column];
        bool isDown = cost < 0;
        double distance = isDown ? fraction : 1 - fraction;
        int length = space.Model.Columns.Starts[column + 1] - space.Model.Columns.Starts[column];
        return (isDown, (Math.Abs(cost) + 1e-6) * distance / (length + 1));
    }
}
