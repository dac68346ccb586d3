using System.Runtime.ExceptionServices;

namespace LpDsl.Interior.Cholesky;

/// <summary>
/// The left-looking supernodal factorization <c>K = L L'</c> of a positive semidefinite matrix [Ng1993]. Threads take
/// panels from a <see cref="PanelSchedule"/>, and wait for a source that is not finished. Invariant: one thread applies
/// all of a panel's updates, in a fixed order, so the factor is the same to the last bit on any number of threads.
/// </summary>
internal sealed class SparseCholesky
{
    /// <summary>Each thread must have this much work, about a third of a millisecond, to repay waking it.</summary>
    private const double WorkPerThread = 4e5;

    private readonly PanelLayout _layout;
    private readonly AlignedArray _values;

    private readonly (int Start, int End)[] _jobs;
    private readonly List<PanelWorker> _workers = [];
    private readonly bool[] _isFinished;
    private int _jobsTaken;
    private ExceptionDispatchInfo? _failure;

    public SparseCholesky(PanelLayout layout)
    {
        _layout = layout;
        _values = new AlignedArray(layout.ValueCount);
        Triangle = new TriangularSolver(layout, _values);
        IsDependent = new bool[layout.Order];
        _isFinished = new bool[layout.Panels.Length];
        (_jobs, Work) = PanelSchedule.Plan(layout);
    }

    /// <summary>The counted work of one factorization.</summary>
    public double Work { get; }

    public TriangularSolver Triangle { get; }

    /// <summary>By column: whether its pivot was lost; see <see cref="DenseCholesky"/>.</summary>
    public bool[] IsDependent { get; }

    public void Factorize(IPanelSource matrix, Budget budget)
    {
        int threads = (int)Math.Clamp(Work / WorkPerThread, 1, budget.Threads);
        while (_workers.Count < threads)
        {
            _workers.Add(new PanelWorker(_layout, _values));
        }

        Array.Clear(_isFinished);
        _jobsTaken = 0;
        _failure = null;
        SideJob[] helpers =
        [
            .. _workers[1..threads].Select(worker => SideJob.Start(() => TakeJobs(worker, matrix, budget))),
        ];
        TakeJobs(_workers[0], matrix, budget);
        Array.ForEach(helpers, helper => helper.Finish());
        _failure?.Throw();
    }

    private void TakeJobs(PanelWorker worker, IPanelSource matrix, Budget budget)
    {
        try
        {
            for (int job; (job = Interlocked.Increment(ref _jobsTaken) - 1) < _jobs.Length; )
            {
                for (int panel = _jobs[job].Start; panel < _jobs[job].End; panel++)
                {
                    FactorizePanel(panel, worker, matrix, budget);
                }
            }
        }
        catch (Exception failure)
        {
            // The other threads may be waiting for this one's panel, and must hear that it will not come.
            Interlocked.CompareExchange(ref _failure, ExceptionDispatchInfo.Capture(failure), null);
        }
    }

    private void FactorizePanel(int panel, PanelWorker worker, IPanelSource matrix, Budget budget)
    {
        worker.Load(_layout.Panels[panel], matrix);
        foreach (PanelLayout.Update update in _layout.UpdatesOf(panel))
        {
            WaitFor(update.Source);
            worker.Subtract(update);
            if (worker.IsPollDue())
            {
                budget.ThrowIfSpent();
            }
        }

        worker.Factorize(IsDependent.AsSpan(_layout.Panels[panel].First));
        Volatile.Write(ref _isFinished[panel], true);
    }

    private void WaitFor(int panel)
    {
        SpinWait spinner = default;
        while (!Volatile.Read(ref _isFinished[panel]))
        {
            if (Volatile.Read(ref _failure) is not null)
            {
                throw new OperationCanceledException("Another thread of the factorization has stopped.");
            }

            spinner.SpinOnce(sleep1Threshold: 2000);
        }
    }
}
