namespace LpDsl.Numerics.Factorization;

/// <summary>
/// Pivots on the triangular part of a basis, which needs no arithmetic and makes no fill: row activities, then column
/// singletons, then row singletons. What is left is the nucleus. See [Suhl1990].
/// </summary>
internal sealed class SingletonPeeler<T>(FloatMatrix<T> matrix, int size, LuRecord<T> lu)
    where T : unmanaged, IReal<T>
{
    private readonly int[] _rowStarts = new int[size + 1];
    private readonly int[] _queue = new int[size];
    private int[] _rowColumns = [];

    /// <summary>The entries of each row in columns without a pivot.</summary>
    public int[] RowCounts { get; } = new int[size];

    /// <summary>The entries of each column in rows without a pivot.</summary>
    public int[] ColumnCounts { get; } = new int[size];

    public void Peel(int[] basic)
    {
        int n = matrix.LineCount;
        for (int column = 0; column < size; column++)
        {
            if (basic[column] >= n)
            {
                lu.AddPivot(basic[column] - n, column, -1);
            }
        }

        IndexRows(basic);
        PeelColumns(basic);
        PeelRows(basic);
    }

    private void IndexRows(int[] basic)
    {
        (int[] starts, int[] rows, _) = matrix;
        int[] rowSlots = lu.RowSlots;
        int[] rowCounts = RowCounts;
        int[] rowStarts = _rowStarts;
        Array.Clear(rowCounts);
        for (int column = 0; column < size; column++)
        {
            int j = basic[column],
                count = 0;
            if (j < starts.Length - 1)
            {
                for (int k = starts[j], end = starts[j + 1]; k < end; k++)
                {
                    rowCounts[rows[k]]++;

                    // The sign bit is set for a row that has no pivot yet.
                    count += rowSlots[rows[k]] >>> 31;
                }
            }

            ColumnCounts[column] = count;
        }

        int total = 0;
        for (int i = 0; i < size; i++)
        {
            total += rowCounts[i];
            rowStarts[i] = total;
        }

        rowStarts[size] = total;
        lu.Work += (6L * total) + (10L * size);
        lu.Upper.EnsureCapacity(total);
        if (_rowColumns.Length < total)
        {
            _rowColumns = new int[2 * total];
        }

        // Each start begins at the end of its row, and moves back as the row is filled.
        int[] rowColumns = _rowColumns;
        for (int column = 0; column < size; column++)
        {
            int j = basic[column];
            if (j < starts.Length - 1)
            {
                for (int k = starts[j], end = starts[j + 1]; k < end; k++)
                {
                    rowColumns[--rowStarts[rows[k]]] = column;
                }
            }
        }
    }

    private void PeelColumns(int[] basic)
    {
        (int[] starts, int[] rows, T[] values) = matrix;
        int[] rowSlots = lu.RowSlots;
        int[] counts = ColumnCounts;
        int queued = 0;
        for (int column = 0; column < size; column++)
        {
            if (counts[column] == 1)
            {
                _queue[queued++] = column;
            }
        }

        for (int next = 0; next < queued; next++)
        {
            int column = _queue[next],
                j = basic[column],
                at = starts[j];
            if (counts[column] != 1)
            {
                continue;
            }

            while (rowSlots[rows[at]] >= 0)
            {
                at++;
            }

            if (T.Abs(values[at]) < lu.SmallestPivot)
            {
                continue;
            }

            Record(j, column, at);
            for (int k = _rowStarts[rows[at]], end = _rowStarts[rows[at] + 1]; k < end; k++)
            {
                if (--counts[_rowColumns[k]] == 1)
                {
                    _queue[queued++] = _rowColumns[k];
                }
            }
        }
    }

    private void PeelRows(int[] basic)
    {
        (int[] starts, int[] rows, T[] values) = matrix;
        int[] rowSlots = lu.RowSlots;
        int[] columnSlots = lu.ColumnSlots;
        int[] counts = RowCounts;
        int queued = 0;
        for (int i = 0; i < size; i++)
        {
            if (counts[i] == 1 && rowSlots[i] < 0)
            {
                _queue[queued++] = i;
            }
        }

        for (int next = 0; next < queued; next++)
        {
            int row = _queue[next],
                inRow = _rowStarts[row];
            if (counts[row] != 1)
            {
                continue;
            }

            while (columnSlots[_rowColumns[inRow]] >= 0)
            {
                inRow++;
            }

            int column = _rowColumns[inRow],
                j = basic[column],
                at = Array.IndexOf(rows, row, starts[j]);
            if (T.Abs(values[at]) < lu.SmallestPivot)
            {
                continue;
            }

            Record(j, column, at);
            for (int k = starts[j], end = starts[j + 1]; k < end; k++)
            {
                if (rowSlots[rows[k]] < 0 && --counts[rows[k]] == 1)
                {
                    _queue[queued++] = rows[k];
                }
            }
        }
    }

    private void Record(int variable, int column, int pivotAt)
    {
        (int[] starts, int[] rows, T[] values) = matrix;
        int[] rowSlots = lu.RowSlots;
        for (int k = starts[variable], end = starts[variable + 1]; k < end; k++)
        {
            if (rowSlots[rows[k]] >= 0)
            {
                lu.Upper.Add(new FactorEntry<T>(rows[k], column, values[k]));
            }
            else if (k != pivotAt)
            {
                lu.Lower.Add(new FactorEntry<T>(rows[k], column, values[k] / values[pivotAt]));
            }
        }

        lu.AddPivot(rows[pivotAt], column, values[pivotAt]);
    }
}
