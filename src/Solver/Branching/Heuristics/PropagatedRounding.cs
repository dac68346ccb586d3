using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;
using LpDsl.Simplex;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// Fix and propagate [Fischetti2009]: gives each integer column in turn the value nearest to its target that the
/// earlier ones allow, and then solves for the continuous columns.
/// </summary>
internal sealed class PropagatedRounding(Workspace space, SearchEvent success)
{
    /// <summary>A rounding that is further from the basis than this is solved faster afresh, with presolve.</summary>
    private const long MostWarmPivots = 1000;

    private readonly PointCompletion _completion = new(space, success);
    private readonly Domain _domain = space.Domain;

    /// <summary>By integer column: its value in the last rounding, even if that failed.</summary>
    public double[] Rounded { get; } = new double[space.Model.ColumnCount];

    /// <summary>Offers the point if there is one, and leaves the domain and the basis as they were.</summary>
    /// <param name="order">All integer columns.</param>
    /// <param name="targetOf">A finite whole number for each.</param>
    /// <param name="lastPivot">The count of pivots at which it gives up.</param>
    public void Round(IEnumerable<int> order, Func<int, double> targetOf, long lastPivot)
    {
        space.State.Monitor.Poll();
        int mark = _domain.Mark;
        bool isConsistent = true;
        foreach (int j in order)
        {
            Rounded[j] = Math.Clamp(targetOf(j), _domain.Lower[j], _domain.Upper[j]);
            isConsistent &= _domain.IsFixed(j) || space.Propagator.TryFix(j, Rounded[j]) || TryNeighbour(j);
            if (j % 256 == 0)
            {
                space.Budget.ThrowIfSpent();
            }
        }

        if (isConsistent)
        {
            Complete(lastPivot);
        }

        _domain.Undo(mark);
    }

    private bool TryNeighbour(int column)
    {
        Rounded[column] += Rounded[column] < _domain.Upper[column] ? 1 : -1;
        return space.Propagator.TryFix(column, Rounded[column]);
    }

    private void Complete(long lastPivot)
    {
        if (_domain.Integers.Length == Rounded.Length)
        {
            _completion.Offer(Rounded);
            return;
        }

        Relaxation relaxation = space.Relaxation;
        SimplexEngine.Checkpoint saved = relaxation.Save(null);
        Verdict verdict = relaxation.Explore(Math.Clamp(lastPivot - space.Budget.Iterations, 1, MostWarmPivots), out _);
        if (verdict == Verdict.IterationLimit && space.Budget.Iterations < lastPivot)
        {
            _completion.OfferIntegers(Rounded);
        }
        else if (verdict == Verdict.Optimal)
        {
            double[] point = new double[Rounded.Length];
            relaxation.GetValues(point);
            _completion.Offer(point);
        }

        relaxation.Restore(saved);
    }
}
