using System.Diagnostics;
using LpDsl.Branching.Bounding;
using LpDsl.Branching.Cuts;
using LpDsl.Branching.Heuristics;
using LpDsl.Branching.State;
using LpDsl.Numerics;

namespace LpDsl.Branching.Tree;

/// <summary>
/// Works on the current node until it is closed or has a split to make. A node is closed only by propagation, by a
/// rigorous dual bound [Neumaier2004] or by its exact relaxation. The exact relaxation gets whatever doubles leave in
/// doubt: ties with the incumbent, and points that only seem integral. A sub-MIP proves nothing, so it simply drops
/// the nodes that tie or that doubles cannot settle.
/// </summary>
internal sealed class NodeSolver(
    Workspace space,
    ReducedCostFixing fixing,
    HeuristicScheduler heuristics,
    bool isSubMip
)
{
    private const int MostTiesToSkip = 1000;

    /// <summary>
    /// Bounds of unbounded columns can be tightened for ever, so a node that has been solved this often is split as it
    /// stands. What is left to do then counts against the node limit.
    /// </summary>
    private const int MostPasses = 50;

    private readonly Relaxation _relaxation = space.Relaxation;
    private readonly ReliabilityBranching _branching = new(space);
    private readonly List<int> _fractional = [];
    private int _tiesToSkip;
    private int _backoff;
    private ConflictPool? _conflicts;

    /// <summary>Whether an exact relaxation was unbounded, which ends the search.</summary>
    public bool IsUnbounded { get; private set; }

    /// <summary>Starts to learn from closed nodes. The domain has the root's bounds.</summary>
    public void LearnConflicts() => _conflicts = new ConflictPool(space);

    /// <summary>The split to make, or null if the node has no better point left.</summary>
    public BranchingDecision? Solve(Node node)
    {
        if (_conflicts?.Propagate() == false)
        {
            return null;
        }

        for (int pass = 0; ; pass++)
        {
            space.State.Monitor.Poll();
            RelaxationStatus status = space.SolveRelaxation();
            if (status == RelaxationStatus.Unsettled)
            {
                return isSubMip ? null : SolveExactly(node);
            }

            if (pass == 0)
            {
                RecordPseudoCost(node, status == RelaxationStatus.Solved ? _relaxation.Objective : space.Cutoff.Limit);
            }

            if (status == RelaxationStatus.Closed)
            {
                _conflicts?.Learn();
                return null;
            }

            if (!UseOptimum(node) || (isSubMip && space.Cutoff.SeemsReached(node.Objective)))
            {
                return null;
            }

            if (space.Cutoff.IsTied(node.Objective) && _tiesToSkip-- <= 0)
            {
                return SettleTie(node);
            }

            // A rounding of the optimum may have made the callback add rows.
            bool mayRepeat = pass < MostPasses;
            if (
                mayRepeat
                && (IsOptimumOutsideDomain() || (space.State.Generator is not null && space.LazyRows.AddViolated()))
            )
            {
                continue;
            }

            // Only the exact relaxation can show that the root is bounded, if the safe bound has not.
            if (node.Parent is null && double.IsInfinity(node.Bound) && !isSubMip)
            {
                return SolveExactly(node);
            }

            // The optimum seems integral. Cuts make an exact solve slow, so with them a split is preferred.
            if (!FindCandidates())
            {
                BranchingDecision? split = _relaxation.Model.Cuts.Length > 0 ? SplitUnfixed(node) : null;
                return split ?? SolveExactly(node);
            }

            // A new incumbent may close this very node.
            if (pass == 0 && heuristics.RunAtNode(_fractional) && space.Cutoff.SeemsReached(node.Objective))
            {
                continue;
            }

            BranchingDecision decision = _branching.Choose(_fractional);
            if (!decision.IsSecondClosed || !mayRepeat)
            {
                return decision;
            }

            // Strong branching has closed one side, so the node becomes the other.
            if (!space.Propagator.Assume(decision.First))
            {
                return null;
            }
        }
    }

    private void RecordPseudoCost(Node node, double objective)
    {
        if (node.Parent is not null)
        {
            double gain = objective - node.Parent.Objective;
            space.PseudoCosts.Record(node.Split.Column, isDown: node.Split.IsUpper, node.Distance, gain);
        }
    }

    /// <summary>
    /// Takes the node's bound from the relaxation's optimum, shows the optimum to the heuristics, and fixes columns by
    /// its reduced costs. False if that closes the node.
    /// </summary>
    private bool UseOptimum(Node node)
    {
        node.RaiseBound(_relaxation.Bound, space.Domain.Log, _relaxation.Proof?.Refutation);
        node.Objective = _relaxation.Objective;
        space.Integrality.FindFractional(_relaxation.Values, _fractional);
        heuristics.RunAtOptimum(_fractional);
        if (!fixing.Apply())
        {
            return false;
        }

        return isSubMip || !(space.Cutoff.IsTied(node.Objective) && _relaxation.TryCloseExactly());
    }

    // Cuts carry a margin for rounding, so a bound that rests on them falls just short of a tie even when it is solved
    // exactly. Each exact solve that fails to close its node therefore lets more of the next ties be split instead.
    private BranchingDecision? SettleTie(Node node)
    {
        BranchingDecision? decision = SolveExactly(node);
        _backoff = decision is null ? _backoff / 2 : Math.Min(MostTiesToSkip, (2 * _backoff) + 4);
        _tiesToSkip = _backoff;
        return decision;
    }

    private bool FindCandidates()
    {
        space.Integrality.FindFractional(_relaxation.Values, _fractional);
        if (_fractional.Count == 0)
        {
            space.Integrality.FindFractional(_relaxation.Values, _fractional, isStrict: true);
        }

        return _fractional.Count > 0;
    }

    /// <summary>
    /// Splits a basic integer column at its value, although that seems whole. Null if there is none to split.
    /// </summary>
    private BranchingDecision? SplitUnfixed(Node node)
    {
        foreach (int j in space.Domain.Integers)
        {
            if (
                _relaxation.Statuses[j] == BasisStatus.Basic
                && space.Domain.SplitNear(j, _relaxation.Values[j]) is { } side
            )
            {
                return new BranchingDecision(side, node.Objective, node.Objective);
            }
        }

        return null;
    }

    /// <summary>
    /// Whether fixing has moved a bound past the optimum, so that the relaxation must be solved again.
    /// </summary>
    private bool IsOptimumOutsideDomain()
    {
        foreach (int j in _fractional)
        {
            if (_relaxation.Values[j] < space.Domain.Lower[j] || _relaxation.Values[j] > space.Domain.Upper[j])
            {
                return true;
            }
        }

        return false;
    }

    private BranchingDecision? SolveExactly(Node node)
    {
        while (true)
        {
            Answer answer = ExactRelaxation.Solve(space);
            if (answer.Status == SolveStatus.Unbounded && space.LazyRows.AddAll())
            {
                continue;
            }

            IsUnbounded = answer.Status == SolveStatus.Unbounded;
            if (IsUnbounded || answer.Point is not { } point)
            {
                return null;
            }

            LinearProgram program = space.Problem.Program;
            Number cost = ExactMath.Dot(program.Columns.Costs, point);
            if (space.Cutoff.IsReached(cost))
            {
                return null;
            }

            if (ExactSearch.MostFractional(program, point) is >= 0 and int column)
            {
                return SplitExactly(node, cost, column, point[column]);
            }

            if (space.LazyRows.AddBrokenBy(point))
            {
                continue;
            }

            if (space.Accept(point))
            {
                return null;
            }

            // A callback may go on adding rows for ever, so each rejection counts against the node limit.
            space.State.Monitor.CountNode();
            bool hasAdded = space.LazyRows.AddBrokenBy(point);
            Debug.Assert(hasAdded, "A rejected point breaks no row.");
        }
    }

    private BranchingDecision? SplitExactly(Node node, Number cost, int column, Number value)
    {
        node.RaiseBound(Roundoff.Down(cost), space.Domain.Log, space.Domain.Log?.Refutation);
        node.Objective = node.Bound;
        double floor = value.Floor().ToDouble();
        if (Math.Abs(floor) < Roundoff.LargestWhole)
        {
            return new BranchingDecision(
                BoundChange.Split(column, floor, isDown: false),
                node.Objective,
                node.Objective
            );
        }

        SearchSubtreeExactly(node);
        return null;
    }

    /// <summary>Finishes a node that has to be split at a value too large for the domain's doubles.</summary>
    private void SearchSubtreeExactly(Node node)
    {
        space.State.Statistics.Count(SearchEvent.ExactSubtree);
        Subproblem subtree = space.Problem.With(space.Problem.Program.With(columns: space.Domain.ToExact()));
        subtree = space.Domain.Log?.Prove(subtree, []) ?? subtree;
        IsUnbounded = new ExactSearch(subtree, space.State, node.Goal).Run() == SearchStatus.Unbounded;
        space.Cutoff.Update();
    }
}
