using LpDsl.Interior;
using LpDsl.Numerics;
using LpDsl.Simplex;

namespace LpDsl.Continuous;

/// <summary>
/// How <see cref="SolveMethod.Auto"/> chooses. The work of the interior-point method can be estimated beforehand, and
/// that of the simplex cannot. So the simplex starts, and gives way once its counted work passes an allowance near that
/// estimate. With a second thread the interior-point method runs meanwhile, in case it is needed. Invariant: only the
/// simplex's own count decides, so the clock and the number of threads change how soon the answer comes, but never the
/// answer.
/// </summary>
internal sealed class MethodRace(SimplexEngine engine, Budget budget) : IDisposable
{
    /// <summary>
    /// A simplex that ends within this work, about ten milliseconds, has no rival and starts no thread.
    /// </summary>
    private const double HeadStart = 1e7;

    /// <summary>A rival slows the simplex, so it waits for this share of the least that it would take itself.</summary>
    private const double RivalDelay = 0.4;

    // The least and the greatest share of the estimate that the simplex gets.
    private const double LeastPatience = 0.25;
    private const double MostPatience = 1.25;

    /// <summary>
    /// Below this, costs that the estimate leaves out may outweigh it, so the simplex gets all of it and more.
    /// </summary>
    private const double LeastTrustedEstimate = 5e7;

    /// <summary>A larger factor takes too much memory to be made just in case.</summary>
    private const double MostSpeculativeEntries = 3e7;

    private readonly ColdSimplex _simplex = new(engine, budget);
    private readonly SimplexHeadway _headway = new(engine);
    private readonly bool _startsAtOnce = IsSureToBeLong(engine.Problem);
    private double? _leastWork;
    private Rival? _rival;
    private bool _hasGivenWay;

    /// <summary>The verdict of the simplex, or null if it gave way.</summary>
    public Verdict? RunSimplex()
    {
        using Budget.PhaseTimer timer = budget.Time(Phase.Simplex);
        _rival = _startsAtOnce ? new Rival(engine, budget) : null;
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

    /// <summary>
    /// Many rows mean many pivots, unless the columns are so short that those may all be hypersparse.
    /// </summary>
    private static bool IsSureToBeLong(ScaledProblem<Float64> problem) =>
        problem is { RowCount: >= 2000, Matrix: { Count: >= 30_000 } matrix }
        && matrix.Count > 2.25 * matrix.LineCount
        && !Sifting.Suits(problem);

    private bool ShouldGiveWay()
    {
        double work = _simplex.Work - HeadStart;

        // While its pivots are hypersparse the simplex takes almost linear time, and a rival would only take memory.
        if (work < 0 || engine.IsHypersparse)
        {
            return false;
        }

        _headway.Update(work);
        _leastWork ??= InteriorMethod.CountLeastWork(engine.Problem);
        if (work > RivalDelay * _leastWork)
        {
            _rival ??= new Rival(engine, budget);
        }

        // The estimate waits for the rival's ordering, so it is not asked for too soon after the rival has started.
        bool isOrdered = work > (_startsAtOnce ? LeastPatience : 1) * _leastWork;
        _hasGivenWay = isOrdered && work > Allowance(_rival!.Method.EstimateWork());
        return _hasGivenWay;
    }

    /// <summary>
    /// A simplex that is nearly done gets a little more than the estimate. One that is getting nowhere leaves its
    /// thread to the factorizations early.
    /// </summary>
    private double Allowance(double estimate) =>
        estimate < LeastTrustedEstimate
            ? estimate * Math.Clamp(3 * (1 - _headway.ShareLeft), 1, 1.5)
            : estimate * Math.Clamp(1.6 * (1 - _headway.ShareLeft), LeastPatience, MostPatience);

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
