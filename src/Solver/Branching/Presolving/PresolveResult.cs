using System.Diagnostics;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Presolving;

/// <summary>Writes what is left of a <see cref="PresolveModel"/> as a subproblem.</summary>
internal static class PresolveResult
{
    /// <summary>The smaller subproblem, with what is left of its parent's start and proof.</summary>
    public static Subproblem Build(PresolveModel model, Subproblem parent)
    {
        LinearProgram source = parent.Program;
        Array.ForEach(model.Rows, row => model.Refresh(row));
        int[] columns = [.. Enumerable.Range(0, source.ColumnCount).Where(j => !model.IsRemoved(j))];
        int[] rows = [.. Enumerable.Range(0, source.RowCount).Where(i => !model.Rows[i].IsFree)];
        PresolveRow[] kept = Pick(model.Rows, rows);
        var program = new LinearProgram(
            source.Header with
            {
                ObjectiveConstant = model.Constant,
            },
            BuildColumns(model, source.Columns.Names, columns),
            BuildRows(kept, source.Rows, rows),
            BuildMatrix(model, kept, columns)
        );
        Subproblem reduced = parent.With(program, model.Postsolve);
        if (parent.Start is { } start)
        {
            reduced = reduced.StartingFrom([.. Pick(start, columns), .. Pick(start[source.ColumnCount..], rows)]);
        }

        return model.Log?.Prove(reduced, kept) ?? reduced;
    }

    private static T[] Pick<T>(T[] items, int[] places) => Array.ConvertAll(places, place => items[place]);

    private static NameList Pick(NameList names, int[] places) =>
        new(places.Length, () => Array.ConvertAll(places, place => names[place]));

    private static ColumnData BuildColumns(PresolveModel model, NameList names, int[] columns)
    {
        Debug.Assert(
            Array.TrueForAll(columns, j => model.Lower[j] < model.Upper[j]),
            "A fixed or empty column is kept."
        );
        int[] noLines = new int[columns.Length];
        return new ColumnData(
            Pick(names, columns),
            Pick(model.Costs, columns),
            Pick(model.Lower, columns),
            Pick(model.Upper, columns),
            Pick(model.IsInteger, columns),
            noLines,
            noLines
        );
    }

    private static RowData BuildRows(PresolveRow[] kept, RowData source, int[] rows) =>
        new(
            Pick(source.Names, rows),
            Array.ConvertAll(kept, row => row.Lower),
            Array.ConvertAll(kept, row => row.Upper),
            new int[rows.Length]
        )
        {
            IsLazy = source.IsLazy is { } all && Pick(all, rows) is var isLazy && isLazy.Contains(true) ? isLazy : null,
        };

    private static SparseMatrix BuildMatrix(PresolveModel model, PresolveRow[] rows, int[] columns)
    {
        // By the model's column: first its length, and then where its next entry goes.
        int[] next = new int[model.Costs.Length];
        foreach (PresolveRow row in rows)
        {
            foreach (int column in row.Columns.AsSpan(0, row.Count))
            {
                Debug.Assert(!model.IsRemoved(column), "A refreshed row has a dead term.");
                next[column]++;
            }
        }

        int[] starts = new int[columns.Length + 1];
        for (int j = 0; j < columns.Length; j++)
        {
            starts[j + 1] = starts[j] + next[columns[j]];
            next[columns[j]] = starts[j];
        }

        int[] indices = new int[starts[^1]];
        var values = new Number[indices.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            for (int k = 0; k < rows[i].Count; k++)
            {
                int at = next[rows[i].Columns[k]]++;
                indices[at] = i;
                values[at] = rows[i].Values[k];
            }
        }

        return new SparseMatrix(starts, indices, values);
    }
}
