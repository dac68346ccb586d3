using System.Diagnostics;
using LpDsl.Derivations;

namespace LpDsl.Branching.Bounding;

/// <summary>
/// Reduced-cost fixing [Achterberg2007]. With a dual bound z and a reduced cost d, a column that is t away from its
/// bound makes <c>c.x</c> at least <c>z + |d| t</c>. So at a point that is better than the incumbent, t can be no more
/// than <c>(cutoff - z) / |d|</c>. Both z and d are rigorous. The root's are kept, since each new incumbent lowers the
/// cutoff and narrows the whole tree.
/// </summary>
internal sealed class ReducedCostFixing(Workspace space)
{
    private readonly Domain _domain = space.Domain;
    private RootReducedCosts? _root;
    private RootReducedCosts? _confining;
    private (int[] Columns, double[] Costs)? _objective;

    /// <summary>
    /// Narrows the integer columns by the relaxation that was just solved. False if no better point is left.
    /// </summary>
    public bool Apply()
    {
        double[] reducedCosts = space.Relaxation.ReducedCosts;
        double[] lower = _domain.Lower;
        double[] upper = _domain.Upper;
        int mark = _domain.Mark;
        double room = RootReducedCosts.Room(space.Relaxation.Bound, space.Cutoff.Limit);
        if (room < 0)
        {
            _domain.Log?.Refute(space.Relaxation.Proof?.Refutation);
            return false;
        }

        if (room is double.PositiveInfinity)
        {
            return true;
        }

        Narrowing? narrowing = space.Relaxation.Proof?.NewNarrowing();
        foreach (int j in _domain.Integers)
        {
            if (Math.Abs(reducedCosts[j]) * (upper[j] - lower[j]) > room)
            {
                double start = reducedCosts[j] > 0 ? lower[j] : upper[j];
                bool hasValues = space.Propagator.TightenColumn(j, reducedCosts[j], start, room, narrowing);
                Debug.Assert(hasValues, "With room to spare, a column can always stay at its bound.");
            }
        }

        return space.Propagator.Run(mark);
    }

    /// <summary>Keeps the relaxation that was just solved, which is the root's.</summary>
    public void RememberRoot()
    {
        if (double.IsFinite(space.Relaxation.Bound))
        {
            _root = new RootReducedCosts(
                space.Relaxation.Bound,
                space.Relaxation.ReducedCosts,
                _domain,
                space.Relaxation.Proof
            );
        }
    }

    /// <summary>Takes over what another search has kept of the same root.</summary>
    public void TakeRootOf(ReducedCostFixing other)
    {
        _root = other._root;
        _confining = other._confining;
    }

    /// <summary>
    /// Bounds the columns that propagation has left unbounded: at once if the rows together bound them, and otherwise
    /// whenever there is a cutoff. False if no better point is left.
    /// </summary>
    public bool Confine()
    {
        if (!Confinement.IsNeeded(_domain))
        {
            return true;
        }

        int mark = _domain.Mark;
        RootReducedCosts? outright = Find(withCosts: false);
        _confining = outright is null ? Find(withCosts: true) : null;
        return outright?.Narrow(space.Propagator, 0) != false && space.Propagator.Run(mark) && ApplyAtRoot();

        RootReducedCosts? Find(bool withCosts) =>
            Confinement.Find(space.Relaxation.Model, _domain, space.Relaxation.Statuses, withCosts, space.Budget);
    }

    /// <summary>
    /// Narrows the root by its reduced costs and by the objective as a row. False if no better point is left.
    /// </summary>
    public bool ApplyAtRoot()
    {
        double limit = space.Cutoff.Limit;
        int mark = _domain.Mark;
        return _root?.Narrow(space.Propagator, limit) != false
            && _confining?.Narrow(space.Propagator, limit) != false
            && NarrowByObjective()
            && space.Propagator.Run(mark);
    }

    private bool NarrowByObjective()
    {
        double limit = space.Cutoff.Limit;
        if (limit != 0 && !Roundoff.IsInRange(limit))
        {
            return true;
        }

        (int[] columns, double[] costs) = _objective ??= PackObjective();
        Lemma? cutoff = _domain.Log is { } log ? new WeightedSum(log.Proof.Cutoff()) : null;
        return space.Propagator.Narrow(columns, costs, 1, limit, cutoff);
    }

    private (int[] Columns, double[] Costs) PackObjective()
    {
        double[] costs = space.Model.Costs;
        int[] columns = [.. Enumerable.Range(0, space.Model.ColumnCount).Where(j => costs[j] != 0)];
        return (columns, Array.ConvertAll(columns, j => costs[j]));
    }
}
