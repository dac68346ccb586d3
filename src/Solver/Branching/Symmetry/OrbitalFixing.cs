using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Symmetry;

/// <summary>
/// Orbital fixing [Margot2003]. Put the upward side of every split on the left, and follow the leftmost node that has
/// an optimal point. Take a symmetry that keeps the lower bounds which that node's splits have set. It maps an optimal
/// point of the node to one that also keeps those splits, and that keeps the downward ones too, or it would lie further
/// left. So the image is in the node as well, and within its bounds. Each column can therefore take the tightest bounds
/// of its orbit. This may drop optimal points from other nodes, but never from that one.
/// </summary>
internal sealed class OrbitalFixing
{
    /// <summary>The work that the first search may take, and the share of all work that later ones may.</summary>
    private const long RootWork = 200_000_000;
    private const double TreeShare = 0.2;

    private readonly Workspace _space;
    private readonly ModelGraph _graph;
    private readonly SymmetryFinder _finder;
    private readonly double[] _raised;

    // What the finder may spend besides its share: that of the root, or what a fork has inherited.
    private long _freeWork;

    private OrbitalFixing(Workspace space, ModelGraph graph)
    {
        _space = space;
        _graph = graph;
        _finder = new SymmetryFinder(graph, space.Domain.IsInteger, space.State);
        _raised = new double[space.Model.ColumnCount];
        Array.Fill(_raised, double.NegativeInfinity);
    }

    private long WorkLimit => _freeWork + (long)(TreeShare * _space.State.Work.Total);

    /// <summary>The symmetries of the workspace's subproblem; both null if none is found.</summary>
    public static (OrbitalFixing? Fixing, ColumnGroup? Group) Find(Workspace space)
    {
        var fixing = new OrbitalFixing(space, new ModelGraph(space.WholeModel));
        ColumnGroup? group = fixing._finder.Find(fixing._raised, [], RootWork);
        fixing._freeWork = fixing._finder.Work;
        return (group is null ? null : fixing, group);
    }

    /// <summary>
    /// The same for another thread, which may spend what this one has not. A node that finds no symmetry for lack of
    /// work loses it for its whole subtree.
    /// </summary>
    public OrbitalFixing Fork(Workspace space) => new(space, _graph) { _freeWork = WorkLimit - _finder.Work };

    /// <summary>The symmetries that keep a node's upward splits, or null if none is known.</summary>
    /// <param name="above">Those of its parent.</param>
    /// <param name="split">Its own split.</param>
    /// <param name="splits">All splits between it and the root.</param>
    public ColumnGroup? GroupBelow(ColumnGroup? above, BoundChange split, IEnumerable<BoundChange> splits)
    {
        if (above is null || split.IsUpper || !above.Moves(split.Column))
        {
            return above;
        }

        Array.Fill(_raised, double.NegativeInfinity);
        foreach ((int column, _, double value) in splits.Where(side => !side.IsUpper))
        {
            _raised[column] = Math.Max(_raised[column], value);
        }

        return _finder.Find(_raised, above.Generators, WorkLimit);
    }

    /// <summary>Gives each column the tightest bounds of its orbit. False if no point is left.</summary>
    public bool Narrow(ColumnGroup? group)
    {
        Domain domain = _space.Domain;
        int mark = domain.Mark;
        if (!Array.TrueForAll(group?.Orbits ?? [], Intersect))
        {
            return false;
        }

        _space.State.Statistics.Count(SearchEvent.OrbitalFixing, domain.Mark - mark);
        return _space.Propagator.Run(mark);
    }

    private bool Intersect(int[] orbit)
    {
        Domain domain = _space.Domain;
        double lower = double.NegativeInfinity;
        double upper = double.PositiveInfinity;
        foreach (int column in orbit)
        {
            lower = Math.Max(lower, domain.Lower[column]);
            upper = Math.Min(upper, domain.Upper[column]);
        }

        foreach (int column in orbit)
        {
            if (
                !domain.Tighten(new BoundChange(column, IsUpper: false, lower))
                || !domain.Tighten(new BoundChange(column, IsUpper: true, upper))
            )
            {
                return false;
            }
        }

        return true;
    }
}
