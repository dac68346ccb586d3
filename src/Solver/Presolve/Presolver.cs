using LpDsl.Numerics;

namespace LpDsl.Presolve;

/// <summary>
/// Shrinks a model in doubles, and turns a basis of the result into a basis of the original. It never concludes
/// anything: what looks infeasible or unbounded is left in place. The reductions are those of [Andersen1995].
/// </summary>
internal sealed class Presolver
{
    private const int MaxRounds = 50;

    private readonly PostsolveStack _postsolve;
    private readonly MergedColumns _merged;
    private readonly int[] _originals;
    private readonly int _variableCount;

    public Presolver(FloatModel original, Budget budget)
    {
        var model = new WorkingModel(original);
        _variableCount = original.VariableCount;
        _postsolve = new PostsolveStack(model);
        var activities = new ActivityBounds(model);
        var aggregator = new Aggregator(model, _postsolve);
        var rows = new RowReductions(model, activities, aggregator, _postsolve);
        var columns = new ColumnReductions(model, activities, aggregator, _postsolve);

        _merged = new MergedColumns(model);

        // Substitutions add entries, so they wait until the other reductions find nothing more.
        ReduceLines(substitute: false);
        model.IsDirty.AsSpan(0, model.ColumnCount).Fill(true);
        ReduceLines(substitute: true);

        // These each take a pass over the whole model, and so run once.
        var parallel = new ParallelLines(model, budget);
        if (parallel.AreCommon(model.ColumnCount, model.IsRemoved.Length))
        {
            parallel.Visit(model.ColumnCount, model.IsRemoved.Length, rows.RemoveDuplicate);
        }

        bool hasParallelColumns = parallel.AreCommon(0, model.ColumnCount);
        if (hasParallelColumns)
        {
            parallel.Visit(0, model.ColumnCount, columns.FixDominatedDuplicate);
        }

        new DominatedColumns(model, columns, budget).Fix();
        ReduceLines(substitute: true);
        foreach (int row in DependentEquations.Find(model, budget))
        {
            rows.RemoveRedundantRow(row);
        }

        if (hasParallelColumns)
        {
            parallel.Visit(0, model.ColumnCount, _merged.TryMerge);
        }

        (Reduced, _originals) = HasReduced ? model.Extract() : (original, []);

        void ReduceLines(bool substitute)
        {
            for (int round = 0; round < MaxRounds && model.IsDirty.AsSpan().Contains(true); round++)
            {
                activities.Refresh();
                Sweep(model, model.ColumnCount, model.IsDirty.Length, rows.Reduce, budget);
                Sweep(model, 0, model.ColumnCount, column => columns.Reduce(column, substitute), budget);
            }
        }
    }

    public FloatModel Reduced { get; }

    public bool HasReduced => !_postsolve.IsEmpty || !_merged.IsEmpty;

    /// <summary>The basis of the original model, from one of <see cref="Reduced"/> with its values and duals.</summary>
    public BasisStatus[] Postsolve(ReadOnlySpan<BasisStatus> statuses, double[] values, double[] duals)
    {
        int n = Reduced.ColumnCount;
        var states = new VariableState[_variableCount];
        for (int j = 0; j < statuses.Length; j++)
        {
            double reducedCost =
                statuses[j] == BasisStatus.Basic ? 0
                : j < n ? Reduced.Costs[j] - Reduced.Matrix.Dot(j, duals)
                : duals[j - n];
            states[_originals[j]] = new VariableState(statuses[j], values[j], reducedCost);
        }

        _merged.Undo(states);
        return _postsolve.Undo(states);
    }

    private static void Sweep(WorkingModel model, int start, int end, Action<int> reduce, Budget budget)
    {
        int visited = 0;
        for (int j = start; j < end; j++)
        {
            if (model.IsDirty[j])
            {
                model.IsDirty[j] = false;
                if (!model.IsRemoved[j])
                {
                    reduce(j);
                }

                visited++;
                if (visited % 256 == 0)
                {
                    budget.ThrowIfSpent();
                }
            }
        }
    }
}
