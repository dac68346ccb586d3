using System.Diagnostics;
using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// Runs the heuristics of one tree search by their schedules. Effort is counted in pivots and work, never in time, so
/// that a solve always takes the same path. Each method expects that the current node's relaxation has an optimum.
/// </summary>
internal sealed class HeuristicScheduler(Workspace space, ScheduledHeuristic[] heuristics)
{
    /// <summary>Once there is a point, the runs at the root may take this work, or this share of all.</summary>
    private const long RootWork = 50_000_000;
    private const double RootShare = 0.25;

    private readonly long _pivotsAtStart = space.Budget.Iterations;
    private readonly long _workAtStart = space.State.Work.Total;
    private readonly bool _hadPointAtStart = space.State.Incumbent.Point is not null;

    /// <summary>
    /// The pivots that the root took before its heuristics, which tell how long a dive may have to be.
    /// </summary>
    public long RootPivots { get; set; }

    private long SearchPivots => space.Budget.Iterations - _pivotsAtStart;

    /// <summary>Runs the heuristics that need no quota.</summary>
    public void RunAtOptimum(List<int> fractional)
    {
        foreach ((IHeuristic heuristic, PivotQuota? quota, _) in heuristics)
        {
            if (quota is null && heuristic.CanRun)
            {
                Run(heuristic, fractional, pivotLimit: 0);
            }
        }
    }

    /// <summary>
    /// Gives each heuristic its runs at the root, until the incumbent seems optimal or they get too dear.
    /// </summary>
    public void RunAtRoot(List<int> fractional)
    {
        long workBefore = space.State.Work.Total;
        RootPivots = SearchPivots;
        foreach ((IHeuristic heuristic, PivotQuota? quota, int rootRuns) in heuristics)
        {
            for (int run = 0; run < rootRuns && quota is not null && heuristic.CanRun; run++)
            {
                if (space.Cutoff.SeemsReached(space.Relaxation.Objective) || IsTooDear(workBefore))
                {
                    return;
                }

                RunAndCharge(heuristic, quota, fractional, quota.LimitAtRoot(RootPivots));
            }
        }
    }

    /// <summary>Runs the first heuristic whose quota is due, if any. True if it improved the incumbent.</summary>
    public bool RunAtNode(List<int> fractional)
    {
        bool hasIncumbent = space.State.Incumbent.Point is not null;
        foreach ((IHeuristic heuristic, PivotQuota? quota, _) in heuristics)
        {
            if (quota is not null && quota.IsDue(SearchPivots, hasIncumbent) && heuristic.CanRun)
            {
                return RunAndCharge(heuristic, quota, fractional, quota.LimitAtNode(SearchPivots, RootPivots));
            }
        }

        return false;
    }

    // A large root that starts with a point has mostly had its dives before a restart.
    private bool IsTooDear(long workBefore)
    {
        long total = space.State.Work.Total;
        return _hadPointAtStart
            ? total - _workAtStart > RootWork
            : space.State.Incumbent.Point is not null && total - workBefore > Math.Max(RootWork, RootShare * total);
    }

    private bool RunAndCharge(IHeuristic heuristic, PivotQuota quota, List<int> fractional, long pivotLimit)
    {
        long workBefore = space.State.Work.Total;
        double workPerPivot = (1.0 + workBefore - _workAtStart) / (1 + SearchPivots);
        int improvementsBefore = space.State.Incumbent.Improvements;
        Run(heuristic, fractional, pivotLimit);
        bool hasImproved = space.State.Incumbent.Improvements > improvementsBefore;
        // A pivot of a sub-MIP may cost far less than one of this search, and its presolve far more.
        quota.Charge((long)((space.State.Work.Total - workBefore) / workPerPivot), hasImproved);
        return hasImproved;
    }

    private void Run(IHeuristic heuristic, List<int> fractional, long pivotLimit)
    {
        int mark = space.Domain.Mark;
        heuristic.Run(fractional, pivotLimit);
        Debug.Assert(space.Domain.Mark == mark, "A heuristic left its bounds in the domain.");
    }
}
