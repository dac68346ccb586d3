using System.Diagnostics;
using LpDsl.Branching.Bounding;
using LpDsl.Branching.Heuristics;
using LpDsl.Branching.Proofs;
using LpDsl.Branching.State;
using LpDsl.Branching.Symmetry;
using LpDsl.Derivations;

namespace LpDsl.Branching.Tree;

/// <summary>
/// Branch and bound [Land1960] on the simplex in doubles, a node at a time. If there is an integer point better than
/// the incumbent, an optimal one lies in the current node or in one that waits, here or in a fork of this search.
/// </summary>
internal sealed class TreeSearch : IFrontier
{
    /// <summary>After this many nodes, a restart would throw away too much.</summary>
    private const long MostNodesBeforeRestart = 200;

    private const long SubMipNodes = 500;

    private readonly TreeLimits _limits;
    private readonly ReducedCostFixing _fixing;
    private readonly HeuristicScheduler _heuristics;
    private readonly NodeSolver _solver;
    private readonly NodePath _path;
    private readonly NodeSelector _waiting;
    private readonly long _pivotsAtStart;
    private readonly Node _root;
    private Node? _current;
    private OrbitalFixing? _symmetry;
    private int _improvementsSeen;
    private long _nodes;
    private long _workAtRoot;

    public TreeSearch(Workspace space, TreeLimits limits)
        : this(space, limits, new Node(null, default) { Goal = space.Problem.Proof?.Log.NewRoot() }) { }

    private TreeSearch(Workspace space, TreeLimits limits, Node root)
    {
        _root = root;
        Space = space;
        _limits = limits;
        _fixing = new ReducedCostFixing(space);
        SubMip? subMip = limits.IsSubMip ? null : new SubMip(space, SearchSubMip);
        _heuristics = new HeuristicScheduler(space, HeuristicList.Create(space, subMip));
        _solver = new NodeSolver(space, _fixing, _heuristics, limits.IsSubMip);
        _path = new NodePath(space.Domain);
        _waiting = new NodeSelector(space);
        _pivotsAtStart = space.Budget.Iterations;
        _current = _root;
    }

    public Workspace Space { get; }

    public OpenNodes Open => _waiting.Open;

    public int OpenCount => Open.Count;

    public bool HasNodes => _current is not null || !_waiting.IsEmpty;

    public long WorkBelowRoot => Space.State.Work.Total - _workAtRoot;

    /// <summary>The short search that a <see cref="SubMip"/> gets.</summary>
    public static SearchStatus SearchSubMip(Workspace space, long pivotLimit) =>
        new TreeSearch(space, new TreeLimits(SubMipNodes, pivotLimit, MayRestart: false, IsSubMip: true)).Run();

    public Number LeastBound()
    {
        double least = Math.Min(_waiting.LeastBound(), _current?.Bound ?? double.PositiveInfinity);
        return Space.Problem.ValueAtLeast(Roundoff.Exactly(least));
    }

    public SearchStatus Run()
    {
        SearchStatus? status = SolveRoot();
        while (status is null)
        {
            status = Step();
        }

        return status.Value;
    }

    /// <summary>A status ends the search.</summary>
    public SearchStatus? SolveRoot()
    {
        Space.State.Monitor.CountNode();
        if (
            !new RootSolver(Space, _fixing, _heuristics).Strengthen(_root, isBrief: _limits.IsSubMip) || !FindSymmetry()
        )
        {
            Close(_root);
            return SearchStatus.Exhausted;
        }

        if (IsWorthRestarting())
        {
            return SearchStatus.Restart;
        }

        _improvementsSeen = Space.State.Incumbent.Improvements;
        _workAtRoot = Space.State.Work.Total;
        _solver.LearnConflicts();
        return SolveCurrent();
    }

    /// <summary>
    /// Solves the next node. A status ends the search, and that of its forks if there was a node to solve.
    /// </summary>
    public SearchStatus? Step()
    {
        if (_waiting.IsEmpty)
        {
            return SearchStatus.Exhausted;
        }

        if (UseNewIncumbent() is { } status)
        {
            return status;
        }

        if (_nodes >= _limits.Nodes || Space.Budget.Iterations - _pivotsAtStart > _limits.Pivots)
        {
            return SearchStatus.GaveUp;
        }

        (_current, bool isWarm) = _waiting.Take();
        if (Enter(_current, isWarm))
        {
            return SolveCurrent();
        }

        Close(_current);
        _current = null;
        return null;
    }

    /// <summary>Leaves the domain at the root and every waiting node in <see cref="Open"/>.</summary>
    public void Suspend()
    {
        _waiting.EndPlunge();
        _path.MoveToRoot();
    }

    /// <summary>A search of the same tree for another thread, with no nodes yet. This one is suspended.</summary>
    public TreeSearch Fork(SearchState state, int seed)
    {
        var fork = new TreeSearch(Space.Fork(state, seed), _limits, _root) { _current = null, _nodes = _nodes };
        fork._symmetry = _symmetry?.Fork(fork.Space);
        fork._fixing.TakeRootOf(_fixing);
        fork._heuristics.RootPivots = _heuristics.RootPivots;
        fork._solver.LearnConflicts();
        fork._path.Push(_root);
        return fork;
    }

    /// <summary>
    /// The subproblem to go on with after <see cref="SearchStatus.Restart"/>. Cuts would hide its symmetry, and their
    /// long numbers would spoil the box that a search with few nodes is waiting for. As rows they would also slow the
    /// exact solves of ties, which a logged search has many of unless the objective comes in steps.
    /// </summary>
    public Subproblem NextSubproblem() =>
        Restarts.NextSubproblem(
            Space,
            keepsCuts: _symmetry is null
                && _limits.Nodes == long.MaxValue
                && Space.Problem is not { Proof: not null, ObjectiveStep.IsZero: true }
        );

    /// <summary>False if the symmetry leaves the root no better point.</summary>
    private bool FindSymmetry()
    {
        if (!_limits.IsSubMip && Space.State.AllowsDualReductions)
        {
            (_symmetry, _root.Group) = OrbitalFixing.Find(Space);
        }

        return _symmetry?.Narrow(_root.Group) != false;
    }

    private bool IsWorthRestarting() => _limits.MayRestart && Restarts.ArePromising(Space);

    /// <summary>
    /// If the incumbent has improved, narrows the root by the lower cutoff. A status ends the search.
    /// </summary>
    private SearchStatus? UseNewIncumbent()
    {
        if (_improvementsSeen == Space.State.Incumbent.Improvements)
        {
            return null;
        }

        _improvementsSeen = Space.State.Incumbent.Improvements;
        Space.Cutoff.Update();
        _path.MoveToRoot();
        bool hasPoints = _fixing.ApplyAtRoot() && _symmetry?.Narrow(_root.Group) != false;
        _path.KeepAtRoot();
        if (!hasPoints)
        {
            Close(_root);
            return SearchStatus.Exhausted;
        }

        return _nodes < MostNodesBeforeRestart && IsWorthRestarting() ? SearchStatus.Restart : null;
    }

    /// <summary>Loads a node's bounds and basis. False if it is closed before its relaxation is solved.</summary>
    private bool Enter(Node node, bool isWarm)
    {
        Debug.Assert(node.Bound >= node.Parent!.Bound, "The least open bound would fall.");
        if (node.Bound > Space.Cutoff.Limit)
        {
            return false;
        }

        Space.State.Monitor.CountNode();
        _nodes++;
        if (!_path.MoveTo(node.Parent!) || !Space.Propagator.Assume(node.Split))
        {
            return false;
        }

        node.Group = _symmetry?.GroupBelow(node.Parent.Group, node.Split, node.SplitsFromRoot());
        if (_symmetry?.Narrow(node.Group) == false)
        {
            return false;
        }

        if (!isWarm)
        {
            Space.ActiveCuts.LoadBasis(node.Basis!);
        }

        node.Basis = null;
        return true;
    }

    /// <summary>Solves the current node, and leaves its children waiting if it is split.</summary>
    private SearchStatus? SolveCurrent()
    {
        Node node = _current!;
        if (_solver.Solve(node) is { } decision)
        {
            Debug.Assert(
                Space.Domain.IsPartitionedBy(decision.First),
                "The children are not two parts of their parent."
            );
            _path.Push(node);
            PackedBasis basis = Space.ActiveCuts.SaveBasis();
            BoundChange first = Space.Domain.Log?.Assume(decision.First) ?? decision.First;
            (Goal First, Goal Second)? goals = first.Reason is Assumption assumption
                ? node.Goal?.Split(assumption)
                : null;
            Node firstChild = Child(first, decision.FirstObjective, basis, goals?.First);
            Node secondChild = Child(first.Opposite, decision.SecondObjective, basis, goals?.Second);
            firstChild.RaiseBound(decision.FirstBound);
            secondChild.RaiseBound(decision.SecondBound);
            _waiting.Add(firstChild, secondChild);
        }
        else if (!_solver.IsUnbounded)
        {
            Close(node);
        }

        if (_solver.IsUnbounded)
        {
            return SearchStatus.Unbounded;
        }

        _current = null;
        return null;
    }

    /// <summary>Logs that a node has no better point, by its bound or by what has just refuted the domain.</summary>
    private void Close(Node node)
    {
        if (node.Goal is { } goal)
        {
            Space.Problem.Proof!.Log.Close(
                goal,
                Space.Domain.Log?.Refutation ?? Lemma.Missing,
                Space.State.Incumbent.Value
            );
        }
    }

    private Node Child(BoundChange split, double objective, PackedBasis basis, Goal? goal) =>
        new(_current, split)
        {
            Goal = goal,
            Objective = objective,
            Basis = basis,
            Distance = Math.Abs(split.Value - Space.Relaxation.Values[split.Column]),
        };
}
