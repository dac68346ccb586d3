namespace LpDsl;

/// <summary>
/// Work that is offered to the thread pool, and that its owner does itself if no thread has begun it by the time it is
/// needed. A solve therefore never waits for a pool that is busy, or that has no threads at all, as in a browser.
/// </summary>
internal sealed class SideJob
{
    private const int Offered = 0;
    private const int Begun = 1;
    private const int Withdrawn = 2;

    private readonly Action _work;
    private readonly Task _task;
    private int _state = Offered;

    private SideJob(Action work)
    {
        _work = work;
        _task = Task.Run(() => TryRun());
    }

    public static SideJob Start(Action work) => new(work);

    /// <summary>
    /// The results of two jobs, which run side by side if that is worth it and the budget has the threads.
    /// </summary>
    public static (T1 First, T2 Second) Both<T1, T2>(
        Func<T1> first,
        Func<T2> second,
        bool isWorthAThread,
        Budget budget
    )
    {
        if (!isWorthAThread || budget.Threads == 1 || Environment.ProcessorCount == 1)
        {
            return (first(), second());
        }

        T2 other = default!;
        SideJob job = Start(() => other = second());
        T1 own = first();
        job.Finish();
        return (own, other);
    }

    /// <summary>Takes the work back, so that it is never done. False if another thread has begun it.</summary>
    public bool TryWithdraw() => Interlocked.CompareExchange(ref _state, Withdrawn, Offered) != Begun;

    /// <summary>Returns once the work is done, and throws what it threw.</summary>
    /// <param name="whileWaiting">Called on this thread many times a second while another does the work.</param>
    public void Finish(Action? whileWaiting = null)
    {
        if (TryRun())
        {
            return;
        }

        while (whileWaiting is not null && Task.WaitAny([_task], millisecondsTimeout: 50) < 0)
        {
            whileWaiting();
        }

        _task.GetAwaiter().GetResult();
    }

    private bool TryRun()
    {
        bool isFirst = Interlocked.CompareExchange(ref _state, Begun, Offered) == Offered;
        if (isFirst)
        {
            _work();
        }

        return isFirst;
    }
}
