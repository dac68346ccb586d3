using LpDsl.Numerics;
using LpDsl.Simplex;

namespace LpDsl.Editing;

/// <summary>
/// The simplex of an edit. While the matrix stays the same, it keeps its scaled model, its factors and its weights, and
/// is told only of the costs and bounds that differ. It proposes and proves nothing, so a stale number costs only time.
/// </summary>
internal sealed class KeptSimplex : IKeptSimplex
{
    /// <summary>The engine holds on to one budget, which passes its questions to that of the current solve.</summary>
    private readonly Budget _relay = new();

    private SimplexEngine? _engine;
    private LinearProgram? _loaded;

    public bool TryOptimize(LinearProgram program, BasisStatus[] statuses, Budget budget)
    {
        bool isKept = _engine is not null && _loaded!.ByColumn == program.ByColumn && _loaded.Sense == program.Sense;
        List<int> changed = isKept ? ChangedBounds(_loaded!, program) : [.. Enumerable.Range(0, program.VariableCount)];
        if (changed.Exists(variable => program.LowerOf(variable) > program.UpperOf(variable)))
        {
            return false;
        }

        using Budget.PhaseTimer timer = budget.Time(Phase.Simplex);
        long pivots = _relay.Iterations;
        _relay.Outer = budget;
        try
        {
            SimplexEngine engine = isKept
                ? _engine!
                : new SimplexEngine(FloatModel.From(program), _relay, statuses) { ProgressPhase = "simplex" };

            // A run that is stopped halfway leaves the engine in no state to go on from.
            _engine = null;
            bool isOptimal =
                (isKept && Update(engine, program, changed, statuses) && ReoptimizesCleanly(engine))
                || engine.Solve() == Verdict.Optimal;
            engine.Statuses.CopyTo(statuses);
            _engine = engine;
            _loaded = program;
            return isOptimal;
        }
        finally
        {
            _relay.Outer = null;
            budget.Iterations += _relay.Iterations - pivots;
        }
    }

    private static List<int> Differences(Number[] old, Number[] now) =>
        new NumberArray(old).Differences(new NumberArray(now));

    private static List<int> ChangedBounds(LinearProgram old, LinearProgram now) =>
        [
            .. old.Columns.LowerArray.Differences(now.Columns.LowerArray),
            .. old.Columns.UpperArray.Differences(now.Columns.UpperArray),
            .. Differences(old.Rows.Lower, now.Rows.Lower).Select(row => now.ColumnCount + row),
            .. Differences(old.Rows.Upper, now.Rows.Upper).Select(row => now.ColumnCount + row),
        ];

    private static bool ReoptimizesCleanly(SimplexEngine engine) =>
        engine.Reoptimize() == Verdict.Optimal && !engine.HasChangedCosts;

    /// <summary>
    /// Tells the engine what differs. True if only bounds do, so that the dual simplex alone should do.
    /// </summary>
    private bool Update(SimplexEngine engine, LinearProgram program, List<int> changed, BasisStatus[] statuses)
    {
        foreach (int variable in changed)
        {
            engine.SetBounds(
                variable,
                FloatModel.Round(program.LowerOf(variable)),
                FloatModel.Round(program.UpperOf(variable))
            );
        }

        List<int> costs = _loaded!.Columns.CostArray.Differences(program.Columns.CostArray);
        costs.ForEach(column =>
            engine.SetCost(column, program.Sense * FloatModel.Round(program.Columns.CostArray[column]))
        );
        if (engine.Statuses.SequenceEqual(statuses))
        {
            return costs.Count == 0;
        }

        engine.LoadBasis(statuses);
        return false;
    }
}
