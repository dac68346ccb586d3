using System.Diagnostics;

namespace LpDsl.Presolve;

/// <summary>
/// Solves an equation for one of its columns and puts the result into the other rows and the objective.
/// </summary>
internal sealed class Aggregator(WorkingModel model, PostsolveStack postsolve)
{
    // For each row of the column that is being changed, its entry there, plus one.
    private readonly int[] _entryInRow = new int[model.RowCount];

    /// <summary>
    /// The entry's row must be an equation, and its column's bounds must follow from the rest of the model.
    /// </summary>
    public void Substitute(int pivot)
    {
        int row = model[pivot].Row;
        int column = model[pivot].Column;
        double entry = model[pivot].Value;
        Debug.Assert(model.IsFixed(row), "Only an equation can define a column.");
        postsolve.Substitution(column, row, entry);
        model.Remove(pivot);
        MoveCost(column, row, entry);
        for (int e = model.First(row); e >= 0 && model.Lengths[column] > 0; e = model[e].NextInRow)
        {
            AddColumnMultiple(model[e].Column, column, -model[e].Value / entry);
        }

        model.RemoveColumn(column, model.Lower[row] / entry);
        model.RemoveRow(row);
    }

    /// <summary>Spreads a column's cost over the other columns of an equation.</summary>
    public void MoveCost(int column, int row, double entry)
    {
        double dual = model.Costs[column] / entry;
        for (int e = model.First(row); e >= 0 && dual != 0; e = model[e].NextInRow)
        {
            model.Costs[model[e].Column] = Tolerances.Sum(model.Costs[model[e].Column], -dual * model[e].Value);
        }
    }

    private void AddColumnMultiple(int target, int source, double factor)
    {
        int n = model.ColumnCount;
        for (int e = model.First(target); e >= 0; e = model[e].NextInColumn)
        {
            _entryInRow[model[e].Row - n] = e + 1;
        }

        for (int e = model.First(source); e >= 0; e = model[e].NextInColumn)
        {
            int row = model[e].Row,
                found = _entryInRow[row - n] - 1;

            // The table is never cleared, so check that the entry is the one wanted and still exists.
            if (found < 0 || model[found].Column != target || model[found].Row != row || model[found].Value == 0)
            {
                model.Add(row, target, factor * model[e].Value);
                continue;
            }

            model[found].Value = Tolerances.Sum(model[found].Value, factor * model[e].Value);
            if (model[found].Value == 0)
            {
                model.Remove(found);
            }
        }
    }
}
