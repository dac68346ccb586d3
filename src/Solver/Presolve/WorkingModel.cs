using System.Diagnostics;
using LpDsl.Numerics;

namespace LpDsl.Presolve;

/// <summary>
/// The model as presolve changes it. Each entry is linked into its row and its column, so any one is added or removed
/// in constant time. Variables keep their original numbers, and a change marks the rows and columns that deserve
/// another look.
/// </summary>
internal sealed class WorkingModel
{
    private readonly int[] _first;
    private Entry[] _entries;
    private int _used;

    // Removed entries are chained through their PreviousInRow, to be used again.
    private int _firstSpare = -1;

    public WorkingModel(FloatModel model)
    {
        ColumnCount = model.ColumnCount;
        RowCount = model.RowCount;
        Costs = [.. model.Costs];
        Lower = [.. model.Lower];
        Upper = [.. model.Upper];
        int total = model.VariableCount;
        _first = new int[total];
        Lengths = new int[total];
        IsRemoved = new bool[total];
        IsDirty = new bool[total];
        HasActivity = new bool[RowCount];
        Array.Fill(_first, -1);
        Array.Fill(IsDirty, true);
        (int[] starts, int[] rows, double[] values) = model.Matrix;
        _entries = GC.AllocateUninitializedArray<Entry>(model.Matrix.Count + (model.Matrix.Count / 8) + 16);
        for (int j = ColumnCount - 1; j >= 0; j--)
        {
            for (int k = starts[j + 1] - 1; k >= starts[j]; k--)
            {
                Link(_used++, ColumnCount + rows[k], j, values[k]);
            }
        }
    }

    public int ColumnCount { get; }

    public int RowCount { get; }

    // By variable: a row goes by the number of its activity, ColumnCount + i, throughout presolve.
    public double[] Costs { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public int[] Lengths { get; }

    public bool[] IsRemoved { get; }

    public bool[] IsDirty { get; }

    /// <summary>
    /// By row from zero: whether the range that <see cref="ActivityBounds"/> holds for it is current.
    /// </summary>
    public bool[] HasActivity { get; }

    public ref Entry this[int entry] => ref _entries[entry];

    /// <summary>The first entry of a row or a column, or -1.</summary>
    public int First(int variable) => _first[variable];

    public bool IsFixed(int variable) => Lower[variable] == Upper[variable];

    public void Add(int row, int column, double value)
    {
        int index = _firstSpare >= 0 ? _firstSpare : _used++;
        if (index == _firstSpare)
        {
            _firstSpare = _entries[index].PreviousInRow;
        }
        else if (index == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * index);
        }

        Link(index, row, column, value);
        Touch(row, column);
    }

    /// <summary>Unlinks an entry. A walk may go on from it, until the next <see cref="Add"/>.</summary>
    public void Remove(int index)
    {
        ref Entry entry = ref _entries[index];
        ref int rowLink = ref entry.PreviousInRow < 0
            ? ref _first[entry.Row]
            : ref _entries[entry.PreviousInRow].NextInRow;
        ref int columnLink = ref entry.PreviousInColumn < 0
            ? ref _first[entry.Column]
            : ref _entries[entry.PreviousInColumn].NextInColumn;
        Debug.Assert(rowLink == index && columnLink == index, "The entry is linked into its row and its column.");
        rowLink = entry.NextInRow;
        columnLink = entry.NextInColumn;
        if (entry.NextInRow >= 0)
        {
            _entries[entry.NextInRow].PreviousInRow = entry.PreviousInRow;
        }

        if (entry.NextInColumn >= 0)
        {
            _entries[entry.NextInColumn].PreviousInColumn = entry.PreviousInColumn;
        }

        Lengths[entry.Row]--;
        Lengths[entry.Column]--;
        Touch(entry.Row, entry.Column);
        entry.PreviousInRow = _firstSpare;
        _firstSpare = index;
    }

    public void RemoveRow(int row)
    {
        for (int e = _first[row]; e >= 0; e = _entries[e].NextInRow)
        {
            Remove(e);
        }

        IsRemoved[row] = true;
    }

    /// <summary>Removes a column that stays at a value, which moves to the sides of its rows.</summary>
    public void RemoveColumn(int column, double value)
    {
        for (int e = _first[column]; e >= 0; e = _entries[e].NextInColumn)
        {
            ShiftSides(_entries[e].Row, -value * _entries[e].Value);
            Remove(e);
        }

        IsRemoved[column] = true;
    }

    public void ShiftSides(int row, double shift)
    {
        Lower[row] = Tolerances.Sum(Lower[row], shift);
        Upper[row] = Tolerances.Sum(Upper[row], shift);
    }

    public void SetColumnBounds(int column, double lower, double upper)
    {
        (Lower[column], Upper[column]) = (lower, upper);
        IsDirty[column] = true;
        for (int e = _first[column]; e >= 0; e = _entries[e].NextInColumn)
        {
            Touch(_entries[e].Row, column);
        }
    }

    public void SetRowSides(int row, double lower, double upper)
    {
        (Lower[row], Upper[row]) = (lower, upper);
        IsDirty[row] = true;
        for (int e = _first[row]; e >= 0; e = _entries[e].NextInRow)
        {
            IsDirty[_entries[e].Column] = true;
        }
    }

    public void Touch(int row, int column)
    {
        IsDirty[row] = IsDirty[column] = true;
        HasActivity[row - ColumnCount] = false;
    }

    /// <summary>What is left, and the original number of each of its variables.</summary>
    public (FloatModel Model, int[] Originals) Extract()
    {
        int[] originals = new int[IsRemoved.AsSpan().Count(false)],
            numbers = new int[IsRemoved.Length];
        int n = IsRemoved.AsSpan(0, ColumnCount).Count(false),
            total = originals.Length;
        double[] costs = new double[total],
            lower = new double[total],
            upper = new double[total];
        int[] starts = new int[n + 1];
        for (int j = 0, kept = 0; j < IsRemoved.Length; j++)
        {
            if (!IsRemoved[j])
            {
                originals[kept] = j;
                costs[kept] = Costs[j];
                lower[kept] = Lower[j];
                upper[kept] = Upper[j];
                numbers[j] = kept++;
                if (j < ColumnCount)
                {
                    starts[kept] = starts[kept - 1] + Lengths[j];
                }
            }
        }

        var matrix = new FloatMatrix(starts, new int[starts[n]], new double[starts[n]]);
        for (int j = 0, k = 0; j < n; j++)
        {
            for (int e = _first[originals[j]]; e >= 0; e = _entries[e].NextInColumn)
            {
                Debug.Assert(!IsRemoved[_entries[e].Row], "A removed row has no entries.");
                matrix.Indices[k] = numbers[_entries[e].Row] - n;
                matrix.Values[k++] = _entries[e].Value;
            }
        }

        return (new FloatModel(total - n, matrix, costs, lower, upper), originals);
    }

    private void Link(int index, int row, int column, double value)
    {
        int inRow = _first[row];
        int inColumn = _first[column];
        _entries[index] = new Entry
        {
            Row = row,
            Column = column,
            Value = value,
            NextInRow = inRow,
            NextInColumn = inColumn,
            PreviousInRow = -1,
            PreviousInColumn = -1,
        };
        if (inRow >= 0)
        {
            _entries[inRow].PreviousInRow = index;
        }

        if (inColumn >= 0)
        {
            _entries[inColumn].PreviousInColumn = index;
        }

        _first[row] = _first[column] = index;
        Lengths[row]++;
        Lengths[column]++;
    }

    internal struct Entry
    {
        public double Value;
        public int Row;
        public int Column;
        public int NextInRow;
        public int PreviousInRow;
        public int NextInColumn;
        public int PreviousInColumn;
    }
}
