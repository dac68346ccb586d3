using LpDsl.Interior;
using LpDsl.Simplex;

namespace LpDsl.Continuous;

/// <summary>
/// How <see cref="SolveMethod.Auto"/> chooses. The work of the interior-point method can be estimated beforehand, and
/// that of the simplex cannot. So the simplex starts, and gives way once its counted work passes that estimate. With a
/// second thread the interior-point method runs meanwhile, in case it is needed. Invariant: only the simplex's own
/// count decides, so the clock and the number of threads change how soon the answer comes, but never the answer.
/// </summary>
internal sealed class MethodRace(SimplexEngine engine, Budget budget) : IDisposable
{
    /// <summary>
    /// A simplex that ends within this work, about ten milliseconds, has no rival and starts no thread.
    /// </summary>
    private const double HeadStart = 1e7;

    /// <summary>A larger factor takes too much memory to be made just in case.</summary>
    private const double MostSpeculativeEntries = 3e7;

    private readonly ColdSimplex _simplex = new(engine, budget);
    private readonly SimplexHeadway _headway = new(engine);
    private Rival? _rival;
    private bool _hasGivenWay;

    /// <summary>The verdict of the simplex, or null if it gave way.</summary>
    public Verdict? RunSimplex()
    {
        using Budget.PhaseTimer timer = budget.Time(Phase.Simplex);
        Verdict verdict = _simplex.Solve(ShouldGiveWay);
        return _hasGivenWay && verdict == Verdict.Stalled ? null : verdict;
    }

    /// <summary>After the simplex has given way: the basis of the interior-point method, or null if it fails.</summary>
    public BasisStatus[]? FinishInterior()
    {
        using Budget.PhaseTimer timer = budget.Time(Phase.Interior);
        return _rival!.Finish();
    }

    public void Dispose() => _rival?.Dispose();

    private bool ShouldGiveWay()
    {
        double work = _simplex.Work - HeadStart;
        // While its pivots are hypersparse the simplex takes almost linear time, and a rival would only take memory.
        if (work < 0 || engine.IsHypersparse)
        {
            return false;
        }

        _rival ??= new Rival(engine, budget);
        _headway.Update(work);
        _hasGivenWay = work > _rival.Method.LeastWork && work > Allowance(_rival.Method);
        return _hasGivenWay;
    }

    /// <summary>
    /// A simplex that is nearly done gets a little more than the estimate. One that is getting nowhere leaves its
    /// thread to the factorizations early.
    /// </summary>
    private double Allowance(InteriorMethod rival)
    {
        double estimate = rival.EstimateWork();
        double patience = Math.Clamp(1.6 * (1 - _headway.ShareLeft), 0.4, 1);
        return _headway.ShareLeft < 1.0 / 6
            ? 1.25 * estimate
            : rival.LeastWork + (patience * (estimate - rival.LeastWork));
    }

    /// <summary>The interior-point method, on a budget of its own so that it can be called off.</summary>
    private sealed class Rival : IDisposable, IProgress<SolveProgress>
    {
        private readonly Budget _owner;
        private readonly Budget _budget;
        private readonly CancellationTokenSource _callOff;
        private readonly SideJob? _job;
        private bool _hasRun;
        private BasisStatus[]? _basis;
        private SolveProgress? _latestReport;

        public Rival(SimplexEngine engine, Budget owner)
        {
            _owner = owner;
            _callOff = CancellationTokenSource.CreateLinkedTokenSource(owner.Cancellation);
            _budget = new Budget(owner.Remaining, this, _callOff.Token) { Threads = owner.Threads - 1 };
            Method = new InteriorMethod(engine.Problem, _budget);
            _job = owner.Threads > 1 && Environment.ProcessorCount > 1 ? SideJob.Start(Speculate) : null;
        }

        public InteriorMethod Method { get; }

        public BasisStatus[]? Finish()
        {
            if (_job?.TryWithdraw() == false)
            {
                _budget.Threads = _owner.Threads;
                _job.Finish(whileWaiting: PassOnReport);
            }

            if (!_hasRun)
            {
                return Method.FindBasis(_owner);
            }

            _owner.Iterations += _budget.Iterations;
            return _basis;
        }

        public void Dispose()
        {
            _callOff.Cancel();
            if (_job?.TryWithdraw() == false)
            {
                _job.Finish();
            }

            _callOff.Dispose();
        }

        void IProgress<SolveProgress>.Report(SolveProgress value) => Volatile.Write(ref _latestReport, value);

        private void Speculate()
        {
            try
            {
                if (Method.CountFactorEntries() <= MostSpeculativeEntries)
                {
                    _basis = Method.FindBasis(_budget);
                    _hasRun = true;
                }
            }
            catch (OperationCanceledException) when (_budget.IsSpent)
            {
                // Either nobody needs the basis, or the owner is about to find its own budget spent.
            }
        }

        // The user's listener is only ever called on the thread that called Solve.
        private void PassOnReport()
        {
            _owner.ThrowIfSpent();
            if (_owner.IsReportDue && Volatile.Read(ref _latestReport) is { } report)
            {
                _owner.Report(report);
            }
        }
    }
}
