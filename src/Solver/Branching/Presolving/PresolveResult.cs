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
        var draft = new ProgramDraft { Header = source.Header with { ObjectiveConstant = model.Constant } };
        draft.ReserveEntries(model.Rows.Sum(row => row.Count));
        int[] positions = AddColumns(draft, model, source);
        List<bool> isLazy = AddRows(draft, model, source, positions);
        LinearProgram program = draft.Build();
        if (isLazy.Contains(true))
        {
            program = program.With(rows: program.Rows with { IsLazy = [.. isLazy] });
        }

        Subproblem reduced = parent.With(program, model.Postsolve);
        if (parent.Start is { } start)
        {
            int n = source.ColumnCount;
            reduced = reduced.StartingFrom([
                .. start.Where((_, v) => v < n ? !model.IsRemoved(v) : !model.Rows[v - n].IsFree),
            ]);
        }

        return model.Log?.Prove(reduced, model.Rows.Where(row => !row.IsFree)) ?? reduced;
    }

    /// <summary>Returns the new position of each column that is kept.</summary>
    private static int[] AddColumns(ProgramDraft draft, PresolveModel model, LinearProgram source)
    {
        int[] positions = new int[source.ColumnCount];
        for (int j = 0; j < positions.Length; j++)
        {
            if (model.IsRemoved(j))
            {
                continue;
            }

            Debug.Assert(model.Lower[j] < model.Upper[j], "A fixed or empty column is kept.");
            positions[j] = draft.AddColumn(source.Columns.Names[j]);
            ref ProgramDraft.DraftColumn column = ref draft.Column(positions[j]);
            column.Cost = model.Costs[j];
            column.Lower = model.Lower[j];
            column.Upper = model.Upper[j];
            column.IsInteger = model.IsInteger[j];
        }

        return positions;
    }

    /// <summary>Returns whether each row that is kept is lazy.</summary>
    private static List<bool> AddRows(ProgramDraft draft, PresolveModel model, LinearProgram source, int[] positions)
    {
        List<bool> isLazy = [];
        for (int i = 0; i < model.Rows.Length; i++)
        {
            PresolveRow row = model.Rows[i];
            model.Refresh(row);
            if (row.IsFree)
            {
                continue;
            }

            int position = draft.AddRow(source.Rows.Names[i], row.Lower, row.Upper);
            isLazy.Add(source.Rows.IsLazy?[i] == true);
            for (int k = 0; k < row.Count; k++)
            {
                Debug.Assert(
                    !model.IsRemoved(row.Columns[k]) && !row.Values[k].IsZero,
                    "A refreshed row has a dead term."
                );
                draft.AddEntry(position, positions[row.Columns[k]], row.Values[k]);
            }
        }

        return isLazy;
    }
}
