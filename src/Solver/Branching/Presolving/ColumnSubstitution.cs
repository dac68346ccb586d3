using LpDsl.Branching.State;

namespace LpDsl.Branching.Presolving;

/// <summary>
/// Uses an equation to remove a column: a column singleton, which is in no other row, or either column of a doubleton
/// equation. An integer column goes only if its definition keeps it whole. The only continuous column of an equation
/// that keeps it whole is an implied integer, and is marked so [Achterberg2020].
/// </summary>
internal static class ColumnSubstitution
{
    /// <summary>A substitution with a larger factor would leave the rows badly scaled.</summary>
    private const double LargestFactor = 1000;

    /// <summary><paramref name="counts"/> has, by column, at least the number of rows that it is in.</summary>
    public static void Apply(PresolveModel model, int[] counts)
    {
        foreach (PresolveRow row in model.Rows)
        {
            if (row.IsEquation && !model.IsInfeasible)
            {
                model.Refresh(row);
                UseEquation(model, row, counts);
            }
        }
    }

    private static void UseEquation(PresolveModel model, PresolveRow row, int[] counts)
    {
        int continuousCount = 0;
        int continuousTerm = -1;
        for (int k = 0; k < row.Count; k++)
        {
            if (!model.IsInteger[row.Columns[k]])
            {
                continuousCount++;
                continuousTerm = k;
            }
        }

        // A term whose coefficient divides all others and the side is whole whenever the other columns are.
        Number divisor =
            continuousCount <= 1
                ? Divisors.Common(Divisors.Common(row.Values.AsSpan(0, row.Count), model.Budget), row.Lower)
                : Number.Zero;

        // A certificate can round and split only the columns that the model declares to be integers.
        if (model.Log is null && continuousCount == 1 && row.Values[continuousTerm].Abs() == divisor)
        {
            model.MakeInteger(row.Columns[continuousTerm]);
            return;
        }

        for (int k = 0; k < row.Count; k++)
        {
            int column = row.Columns[k];

            // A binary column of a long equation is worth more to branch on than as the row's slack.
            bool isCheap =
                row.Count == 2
                    ? IsWellScaled(row.Values[1 - k] / row.Values[k])
                    : counts[column] == 1 && !model.IsBinary(column);
            if (isCheap && (!model.IsInteger[column] || (continuousCount == 0 && row.Values[k].Abs() == divisor)))
            {
                // The other column of a doubleton takes this one's place in its rows. For a singleton nothing is added.
                int other = row.Columns[k == 0 ? row.Count - 1 : 0];
                counts[other] += counts[column] - 1;
                model.SolveFor(row, k);
                return;
            }
        }
    }

    private static bool IsWellScaled(Number factor) =>
        Math.Abs(factor.ToDouble()) is >= 1 / LargestFactor and <= LargestFactor;
}
