using System.Diagnostics;
using LpDsl.Branching.Bounding;
using LpDsl.Branching.Cuts;
using LpDsl.Branching.Heuristics;

namespace LpDsl.Branching.Tree;

/// <summary>
/// The work before the first split: propagation, probing, rounds of cuts, heuristics and reduced-cost fixing. What it
/// deduces holds for every integer point better than the incumbent, and so in the whole tree.
/// </summary>
internal sealed class RootSolver(Workspace space, ReducedCostFixing fixing, HeuristicScheduler heuristics)
{
    private const int MostRounds = 50;
    private const int BriefRounds = 3;

    /// <summary>
    /// From this size on, the first relaxation takes long enough that a point before it is worth a try.
    /// </summary>
    private const int LeastEntriesToJump = 20_000;

    private readonly Relaxation _relaxation = space.Relaxation;
    private readonly List<int> _fractional = [];
    private bool _isClosed;

    /// <summary>False if the root has no better point. A brief root has no probing and few rounds of cuts.</summary>
    public bool Strengthen(Node root, bool isBrief)
    {
        Debug.Assert(root.Parent is null, "Deductions below the root do not hold in the whole tree.");
        if (!space.Propagator.RunAll() || !fixing.ApplyAtRoot())
        {
            return false;
        }

        if (!isBrief && space.State.Incumbent.Point is null && space.Model.Rows.Count >= LeastEntriesToJump)
        {
            new FeasibilityJump(space).RunWithoutRelaxation();
        }

        if (!Solve(root))
        {
            return !_isClosed;
        }

        var implications = new Implications(space.Model.ColumnCount);
        if (!isBrief && !new Probing(space, implications).Run(_fractional))
        {
            return false;
        }

        var cuts = new CutLoop(space, implications);
        AddCuts(root, cuts, isBrief ? BriefRounds : MostRounds);
        if (!_isClosed)
        {
            RunHeuristicsAndReviewCuts(root, cuts);
        }

        return !_isClosed && fixing.ApplyAtRoot() && fixing.Confine();
    }

    private void AddCuts(Node root, CutLoop cuts, int mostRounds)
    {
        for (int round = 0; ; round++)
        {
            bool isFractional = Solve(root);
            if (!isFractional || round == mostRounds || !cuts.AddRound(_fractional))
            {
                return;
            }

            space.State.Monitor.Poll();
        }
    }

    // The heuristics come first, since an incumbent tells how much of the gap the cuts have closed.
    private void RunHeuristicsAndReviewCuts(Node root, CutLoop cuts)
    {
        cuts.DropSlack();
        if (!Solve(root))
        {
            return;
        }

        heuristics.RunAtRoot(_fractional);
        if (!cuts.AreWorthKeeping(space.Cutoff.Limit))
        {
            cuts.DropAll();
            Solve(root);
        }
    }

    /// <summary>True if the relaxation has a fractional optimum to work on.</summary>
    private bool Solve(Node root)
    {
        RelaxationStatus status = space.SolveRelaxation();
        _isClosed = status == RelaxationStatus.Closed;
        if (status != RelaxationStatus.Solved)
        {
            return false;
        }

        root.RaiseBound(_relaxation.Bound, space.Domain.Log, _relaxation.Proof?.Refutation);
        fixing.RememberRoot();
        space.Integrality.FindFractional(_relaxation.Values, _fractional);
        heuristics.RunAtOptimum(_fractional);
        _isClosed = !fixing.ApplyAtRoot();
        return !_isClosed && _fractional.Count > 0 && !space.Cutoff.SeemsReached(_relaxation.Objective);
    }
}
