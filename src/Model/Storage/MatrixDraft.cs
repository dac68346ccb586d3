namespace LpDsl;

/// <summary>The entries of a matrix as they arrive: in any order, and perhaps with repeats, which are summed.</summary>
internal sealed class MatrixDraft
{
    private int[] _rows = [];
    private int[] _columns = [];
    private Number[] _values = [];

    // Where the arrays count as full. Once a matrix shares them, that is at once, so that the next entry copies them.
    private int _capacity;

    public int Count { get; private set; }

    public void Add(int row, int column, in Number value)
    {
        if (Count == _capacity)
        {
            Reserve(Math.Max(16, Count * 2));
        }

        _rows[Count] = row;
        _columns[Count] = column;
        _values[Count++] = value;
    }

    public void Reserve(int capacity)
    {
        if (capacity > _capacity)
        {
            _rows = Copy(_rows, capacity);
            _columns = Copy(_columns, capacity);
            _values = Copy(_values, capacity);
            _capacity = capacity;
        }
    }

    /// <summary>The matrix by columns, and how many of its sums were zero.</summary>
    public (SparseMatrix Matrix, int Zeros) Compress(int rowCount, int columnCount)
    {
        int[] starts = SparseMatrix.CountStarts(_columns.AsSpan(0, Count), columnCount);
        if (3L * Count >= _values.Length && TrySortInPlace())
        {
            _capacity = Count;
            return (new SparseMatrix(starts, _rows, _values), 0);
        }

        return Merge(OrderByColumn(rowCount, starts), starts);
    }

    private T[] Copy<T>(T[] items, int capacity)
    {
        var copy = new T[capacity];
        Array.Copy(items, copy, Count);
        return copy;
    }

    /// <summary>
    /// Whether the entries came column by column without zeros or repeats, as in an MPS file. Each column is then left
    /// in order of rows.
    /// </summary>
    private bool TrySortInPlace()
    {
        for (int k = 0; k < Count; k++)
        {
            if (_values[k].IsZero || (k > 0 && _columns[k] < _columns[k - 1]))
            {
                return false;
            }
        }

        for (int start = 0, end = 0; start < Count; start = end)
        {
            while (end < Count && _columns[end] == _columns[start])
            {
                end++;
            }

            if (!AreRowsRising(start, end))
            {
                Array.Sort(_rows, _values, start, end - start);
                if (!AreRowsRising(start, end))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool AreRowsRising(int start, int end)
    {
        for (int k = start + 1; k < end; k++)
        {
            if (_rows[k] <= _rows[k - 1])
            {
                return false;
            }
        }

        return true;
    }

    // Two counting sorts order the entries by column and then row, so repeats are neighbours.
    private int[] OrderByColumn(int rowCount, int[] starts)
    {
        int[] byRow = new int[Count];
        int[] next = SparseMatrix.CountStarts(_rows.AsSpan(0, Count), rowCount);
        for (int k = 0; k < Count; k++)
        {
            byRow[next[_rows[k]]++] = k;
        }

        int[] order = new int[Count];
        next = (int[])starts.Clone();
        foreach (int k in byRow)
        {
            order[next[_columns[k]]++] = k;
        }

        return order;
    }

    /// <summary>Sums repeats and drops zeros, and moves the starts to match.</summary>
    private (SparseMatrix Matrix, int Zeros) Merge(int[] order, int[] starts)
    {
        int[] rows = new int[Count];
        var values = new Number[Count];
        int count = 0;
        int zeros = 0;
        for (int j = 0, at = 0; j < starts.Length - 1; j++)
        {
            int end = starts[j + 1];
            while (at < end)
            {
                int row = _rows[order[at]];
                Number value = _values[order[at++]];
                while (at < end && _rows[order[at]] == row)
                {
                    value += _values[order[at++]];
                }

                if (value.IsZero)
                {
                    zeros++;
                    continue;
                }

                rows[count] = row;
                values[count++] = value;
            }

            starts[j + 1] = count;
        }

        return (new SparseMatrix(starts, rows, values), zeros);
    }
}
