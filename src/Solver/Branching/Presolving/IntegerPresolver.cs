using LpDsl.Branching.State;

namespace LpDsl.Branching.Presolving;

/// <summary>
/// Shrinks and tightens an integer program in exact arithmetic [Achterberg2020]. Every integer point of the result is
/// one of the source with the same value, and for every integer point of the source the result has one that is no
/// worse.
/// </summary>
internal static class IntegerPresolver
{
    private const int MostRounds = 20;

    /// <summary>The reduced subproblem, or null if it has no integer point.</summary>
    public static Subproblem? Reduce(Subproblem problem, Reductions reductions, Budget budget)
    {
        using Budget.PhaseTimer timer = budget.Time(Phase.Presolve);
        var model = new PresolveModel(problem, budget);
        bool isDual = reductions == Reductions.All;
        if (isDual && !model.IsInfeasible)
        {
            DuplicateColumns.Apply(model);
        }

        // Implied bounds on continuous columns hide that a column is free to move, so they come after the column
        // reductions.
        if (
            reductions != Reductions.Rounding
            && RunRounds(model, new RowTightener(model, boundsContinuous: false), isDual)
        )
        {
            if (isDual)
            {
                DualTightening.Apply(model, 1);
                DualTightening.Apply(model, -1);
            }

            RunRounds(model, new RowTightener(model, boundsContinuous: true), isDual);
        }

        foreach (PresolveRow row in model.Rows)
        {
            if (!model.IsInfeasible && model.Refresh(row))
            {
                RowRounding.Apply(model, row);
            }
        }

        return model.IsInfeasible ? null : PresolveResult.Build(model, problem);
    }

    private static bool RunRounds(PresolveModel model, RowTightener tightener, bool isDual)
    {
        // Rows that have not changed may still bound a continuous column, if that was not allowed before.
        bool looksAtAll = tightener.BoundsContinuous && Array.IndexOf(model.IsInteger, false) >= 0;
        long clock = 0;
        for (int round = 0; round < MostRounds && clock < model.Clock; round++)
        {
            clock = model.Clock;
            foreach (PresolveRow row in model.Rows)
            {
                if (!model.IsInfeasible && !row.IsFree && (model.Refresh(row) || looksAtAll))
                {
                    model.Budget.ThrowIfSpent();
                    row.SeenAt = model.Clock;
                    RowRounding.Apply(model, row);
                    tightener.Apply(row);
                }
            }

            if (model.IsInfeasible)
            {
                return false;
            }

            int[] counts = model.RefreshAndCountEntries();
            if (isDual)
            {
                DualFixing.Apply(model);
            }
            ColumnSubstitution.Apply(model, counts);
            looksAtAll = false;
        }

        return !model.IsInfeasible;
    }
}
