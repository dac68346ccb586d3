using LpDsl.Interior.Barrier;
using LpDsl.Interior.Crossover;
using LpDsl.Numerics;
using LpDsl.Simplex;

namespace LpDsl.Interior;

/// <summary>
/// The interior-point method with its crossover, as the rest of the solver sees it. It only proposes a basis, which the
/// simplex confirms. It reads the problem and never writes to it, so it can run beside the simplex, and one thread may
/// ask for its estimate while another runs it.
/// </summary>
internal sealed class InteriorMethod
{
    private const double TypicalIterations = 30;

    /// <summary>
    /// The vector kernels do about this many operations in the time of one unit of the simplex's work.
    /// </summary>
    private const double OperationsPerUnit = 60;

    private readonly ScaledProblem<Float64> _problem;
    private readonly double _leastWork;
    private readonly Lazy<BarrierProblem> _barrier;
    private readonly Lazy<NormalPattern?> _pattern;

    public InteriorMethod(ScaledProblem<Float64> problem, Budget budget)
    {
        _problem = problem;
        _barrier = new Lazy<BarrierProblem>(() => new BarrierProblem(problem.ToModel()));
        _pattern = new Lazy<NormalPattern?>(() => NormalPattern.Analyze(_barrier.Value, budget));
        _leastWork = CountLeastWork(problem);
    }

    /// <summary>The part of <see cref="EstimateWork"/> that is known without ordering the matrix.</summary>
    public static double CountLeastWork(ScaledProblem<Float64> problem) =>
        TypicalIterations
        * (
            NormalPattern.CountProducts(problem.Matrix.Starts)
            + (10.0 * problem.Matrix.Count)
            + (60.0 * problem.Costs.Length)
        );

    /// <summary>The entries of the Cholesky factor. The first call of this or the next orders the matrix.</summary>
    public double CountFactorEntries() => _pattern.Value?.Tree.EntryCount ?? double.PositiveInfinity;

    /// <summary>The work of a typical run, in the units that the simplex counts.</summary>
    public double EstimateWork() =>
        _pattern.Value is { Tree: var tree }
            ? _leastWork + (TypicalIterations * ((tree.Operations / OperationsPerUnit) + (10.0 * tree.EntryCount)))
            : double.PositiveInfinity;

    /// <summary>A basis, or null if the method stalls or its factor is too large.</summary>
    public BasisStatus[]? FindBasis(Budget budget)
    {
        if (_pattern.Value is not { } pattern)
        {
            return null;
        }

        BarrierProblem barrier = _barrier.Value;
        var method = new PredictorCorrector(barrier, pattern, budget);
        Iterate? point = method.Run(() =>
        {
            if (budget.IsReportDue)
            {
                budget.Report(new SolveProgress { Phase = "interior point", Gap = method.Residuals.Gap });
            }
        });
        return point is null ? null : BasisRecovery.Run(_problem, new ComplementaryPoint(barrier, point), budget);
    }
}
