namespace LpDsl.Branching.Presolving;

/// <summary>
/// Drops the dearer of two binary columns that have the same coefficients, if some row lets only one of them be set
/// [Achterberg2020]. A point that sets the dearer one then has the other at zero, and swapping the two keeps every row
/// and costs no more. Models that choose among generated routes or shifts are full of such pairs.
/// </summary>
internal static class DuplicateColumns
{
    public static void Apply(PresolveModel model)
    {
        Array.ForEach(model.Rows, row => model.Refresh(row));
        PresolveRow[] choices = Array.FindAll(model.Rows, row => AllowsOnlyOne(model, row));
        if (choices.Length == 0)
        {
            return;
        }

        // By class: its cheapest column so far, plus one.
        (int[] classes, int classCount) = Classify(model, choices);
        int[] cheapest = new int[classCount];
        for (int j = 0; j < classes.Length; j++)
        {
            if (classes[j] == 0)
            {
                continue;
            }

            int other = cheapest[classes[j]] - 1;
            (int kept, int dropped) = other < 0 || model.Costs[j] < model.Costs[other] ? (j, other) : (other, j);
            cheapest[classes[j]] = kept + 1;
            if (dropped >= 0)
            {
                model.Restrict(dropped, Number.Zero, Number.Zero);
            }
        }
    }

    /// <summary>Whether the row is a sum of binary columns that is at most one.</summary>
    private static bool AllowsOnlyOne(PresolveModel model, PresolveRow row)
    {
        bool isChoice = row.Upper == 1 && row.Count > 1;
        for (int k = 0; k < row.Count && isChoice; k++)
        {
            isChoice = row.Values[k] == 1 && model.IsBinary(row.Columns[k]);
        }

        return isChoice;
    }

    /// <summary>
    /// Numbers the columns of the given rows from one, so that those with the same number have the same coefficients.
    /// They start as one class, and each row moves its columns to new classes by their old class and their coefficient.
    /// Only the first coefficient that a row has in a class is matched, so some duplicates may be missed.
    /// </summary>
    private static (int[] Classes, int Count) Classify(PresolveModel model, PresolveRow[] choices)
    {
        int[] classes = new int[model.Costs.Length];
        foreach (PresolveRow row in choices)
        {
            for (int k = 0; k < row.Count; k++)
            {
                classes[row.Columns[k]] = 1;
            }
        }

        // By class: the last row that split it, the term of that row that did, and the class that it went to.
        var splits = new (int Row, int Term, int Class)[2 + model.Rows.Sum(row => row.Count)];
        int count = 2;
        for (int i = 1; i <= model.Rows.Length; i++)
        {
            PresolveRow row = model.Rows[i - 1];
            for (int k = 0; k < row.Count; k++)
            {
                ref int own = ref classes[row.Columns[k]];
                if (own > 0)
                {
                    ref (int Row, int Term, int Class) split = ref splits[own];
                    split = split.Row == i ? split : (i, k, count++);
                    own = row.Values[k] == row.Values[split.Term] ? split.Class : count++;
                }
            }
        }

        return (classes, count);
    }
}
