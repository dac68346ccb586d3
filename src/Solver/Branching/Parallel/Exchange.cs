using LpDsl.Branching.State;
using LpDsl.Branching.Tree;

namespace LpDsl.Branching.Parallel;

/// <summary>
/// What happens at a meeting, while all workers wait: their points, counts and pseudocosts are pooled, the best open
/// nodes are dealt out afresh, and each is told how much it may do before the next meeting. Workers are always taken in
/// the same order, so the outcome depends only on what they bring.
/// </summary>
internal sealed class Exchange(SearchState whole, Worker[] workers)
{
    /// <summary>
    /// The work between meetings is this fraction of all so far, within limits. A longer stretch evens out the speed of
    /// the threads, and a shorter one spreads news sooner.
    /// </summary>
    private const double StretchFraction = 0.02;
    private const long ShortestStretch = 2_000_000;
    private const long LongestStretch = 60_000_000;

    private const int LeastNodesDealt = 8;

    private readonly long[] _pivotsSeen = new long[workers.Length];
    private long _work = whole.Work.Total;

    /// <summary>Takes the workers' points and counts into the whole solve.</summary>
    public void Collect()
    {
        for (int w = 0; w < workers.Length; w++)
        {
            Worker worker = workers[w];
            whole.Limits.AddNodes(worker.Nodes);
            worker.Nodes = 0;
            whole.Budget.Iterations += worker.State.Budget.Iterations - _pivotsSeen[w];
            _pivotsSeen[w] = worker.State.Budget.Iterations;
        }

        // The best comes first, so that a listener never sees a bound that rests on a point it has not been told of.
        whole.Incumbent.Adopt(workers.MinBy(worker => worker.State.Incumbent.Value)!.State.Incumbent.Point);
    }

    /// <summary>Sets the workers up for the next stretch.</summary>
    /// <param name="nodesEach">About how many nodes a worker has solved in the last one.</param>
    public void Prepare(long nodesEach)
    {
        SharePseudoCosts();
        DealNodes(LeastNodesDealt + (int)Math.Min(nodesEach, 1000));
        ShareAllowance();
        long stretch = Math.Clamp((long)(StretchFraction * _work), ShortestStretch, LongestStretch);
        _work += stretch;
        foreach (Worker worker in workers)
        {
            worker.DueAt = worker.State.Work.Total + stretch;
            worker.News = whole.Incumbent.Value < worker.State.Incumbent.Value ? whole.Incumbent.Point : null;
        }
    }

    private void SharePseudoCosts()
    {
        foreach (Worker source in workers)
        {
            source.Search.Space.PseudoCosts.PassOn([
                .. workers.Where(other => other != source).Select(other => other.Search.Space.PseudoCosts),
            ]);
        }
    }

    /// <summary>Takes the best nodes of each worker, and deals them round in order, those with none first.</summary>
    private void DealNodes(int countEach)
    {
        OpenNodes.Entry[] best =
        [
            .. workers.SelectMany(worker => worker.Search.Open.TakeBest(countEach)).OrderBy(entry => entry.Priority),
        ];
        Worker[] order = [.. workers.OrderBy(worker => worker.Search.HasNodes)];
        for (int k = 0; k < best.Length; k++)
        {
            order[k % order.Length].Search.Open.PutBack(best[k]);
        }
    }

    // Those that wait for a node come first, so that the last nodes of a limit are used.
    private void ShareAllowance()
    {
        long left = whole.Limits.NodesLeft;
        Worker[] order = [.. workers.OrderByDescending(worker => (worker.WantsNode, worker.Search.HasNodes))];
        for (int w = 0; w < order.Length; w++)
        {
            order[w].Allowance = (left / order.Length) + (w < left % order.Length ? 1 : 0);
        }
    }
}
