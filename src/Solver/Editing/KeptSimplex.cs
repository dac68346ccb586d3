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

    private Loaded? _loaded;

    /// <summary>How many columns the pivots pass over at present.</summary>
    public int ParkedCount => _loaded?.Parked.Count ?? 0;

    public bool TryOptimize(LinearProgram program, BasisStatus[] statuses, Budget budget)
    {
        Loaded? kept =
            _loaded?.Program.ByColumn == program.ByColumn && _loaded.Program.Sense == program.Sense ? _loaded : null;
        List<int> changed = kept is null
            ? [.. Enumerable.Range(0, program.VariableCount)]
            : ChangedBounds(kept.Program, program);
        if (changed.Exists(variable => program.LowerOf(variable) > program.UpperOf(variable)))
        {
            return false;
        }

        using Budget.PhaseTimer timer = budget.Time(Phase.Simplex);
        long pivots = _relay.Iterations;
        _relay.Outer = budget;
        try
        {
            // A run that is stopped halfway leaves the engine in no state to go on from.
            _loaded = null;
            Loaded loaded = kept ?? Load(program, statuses);
            bool isOptimal =
                (kept is not null && Update(kept, program, changed, statuses) && Reoptimizes(kept)) || Solves(loaded);
            loaded.Engine.Statuses.CopyTo(statuses);
            if (isOptimal)
            {
                loaded.Parked.ParkIfDue();
            }

            _loaded = loaded with { Program = program };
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

    /// <summary>Whether the dual simplex alone reaches an optimum for the true costs and all the columns.</summary>
    private static bool Reoptimizes(Loaded loaded) =>
        loaded.Engine.Reoptimize() == Verdict.Optimal && !loaded.Engine.HasChangedCosts && loaded.Parked.AreStillDear();

    private static bool Solves(Loaded loaded)
    {
        loaded.Parked.Release();
        return loaded.Engine.Solve() == Verdict.Optimal;
    }

    /// <summary>
    /// Tells the engine what differs. True if only bounds do, so that the dual simplex alone should do.
    /// </summary>
    private static bool Update(Loaded loaded, LinearProgram program, List<int> changed, BasisStatus[] statuses)
    {
        (LinearProgram old, FloatModel model, SimplexEngine engine, ParkedColumns parked) = loaded;
        foreach (int variable in changed)
        {
            model.Lower[variable] = FloatModel.Round(program.LowerOf(variable));
            model.Upper[variable] = FloatModel.Round(program.UpperOf(variable));
            engine.SetBounds(variable, model.Lower[variable], model.Upper[variable]);
        }

        List<int> costs = old.Columns.CostArray.Differences(program.Columns.CostArray);
        foreach (int column in costs)
        {
            model.Costs[column] = program.Sense * FloatModel.Round(program.Columns.CostArray[column]);
            engine.SetCost(column, model.Costs[column]);
        }

        if (engine.Statuses.SequenceEqual(statuses))
        {
            return costs.Count == 0;
        }

        parked.Release();
        engine.LoadBasis(statuses);
        return false;
    }

    private Loaded Load(LinearProgram program, BasisStatus[] statuses)
    {
        var model = FloatModel.From(program);
        var engine = new SimplexEngine(model, _relay, statuses) { ProgressPhase = "simplex" };
        return new Loaded(program, model, engine, new ParkedColumns(engine, model));
    }

    /// <summary>A program, the same in doubles, and the simplex that holds it.</summary>
    private sealed record Loaded(LinearProgram Program, FloatModel Model, SimplexEngine Engine, ParkedColumns Parked);
}
