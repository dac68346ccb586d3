using System.Diagnostics;

namespace LpDsl.Numerics.Factorization;

/// <summary>
/// Factorizes the nucleus of a basis by threshold pivoting [Markowitz1957] [Suhl1990]. A pivot with r entries in its
/// row and c in its column causes at most (r - 1)(c - 1) fill-in, so the search takes a small such count among the
/// entries that are at least <see cref="Threshold"/> times the largest of their column. Once the rest is dense,
/// <see cref="DenseLu{T}"/> finishes it. Invariant: the rows and the columns hold the same pattern, that of the active
/// submatrix, and the buckets hold their lengths.
/// </summary>
internal sealed class MarkowitzLu<T>(FloatMatrix<T> matrix, int size, LuRecord<T> lu, Budget budget)
    where T : unmanaged, IReal<T>
{
    private const int LinesSearched = 4;
    private const int FarLonger = 16;
    private const double DenseShare = 0.4;
    private static T Cancelled => T.Threshold(1e-14);

    // Values are kept by column; the rows hold the pattern alone.
    private readonly LineFile<T> _columns = new(size);
    private readonly LineFile<byte> _rows = new(size);
    private readonly CountBuckets _columnBuckets = new(size, size);
    private readonly CountBuckets _rowBuckets = new(size, size);
    private readonly T[] _largest = new T[size];
    private readonly T[] _multipliers = new T[size];
    private readonly int[] _lastMet = new int[size];
    private readonly int[] _pivotRows = new int[size];
    private readonly DenseLu<T> _dense = new(size, lu, budget);
    private int _visit;
    private long _entryCount;

    public double Threshold { get; set; } = 0.1;

    /// <summary>The elimination is left unfinished once the record has counted more work.</summary>
    public long WorkLimit { get; init; } = long.MaxValue;

    /// <summary>It is also left once the active submatrix has more entries.</summary>
    public long EntryLimit { get; init; } = long.MaxValue;

    public bool IsPastLimit => lu.Work > WorkLimit || _entryCount > EntryLimit;

    /// <summary>Pivots until the basis is done or what is left is singular.</summary>
    public void Eliminate(int[] basic, int[] rowCounts, int[] columnCounts)
    {
        Load(basic, rowCounts, columnCounts);
        for (int left = size - lu.Rank; left > 0 && !IsPastLimit; left--)
        {
            if (left > 8 && _entryCount > DenseShare * left * left)
            {
                _dense.Eliminate(_columns);
                return;
            }

            (int row, int column) = FindPivot(left);
            if (row < 0)
            {
                return;
            }

            Pivot(row, column);
            _columns.CompactIfWasteful(_entryCount);
            _rows.CompactIfWasteful(_entryCount);
            if ((left & 127) == 0)
            {
                budget.ThrowIfSpent();
            }
        }
    }

    private void Load(int[] basic, int[] rowCounts, int[] columnCounts)
    {
        (int[] starts, int[] rows, T[] values) = matrix;
        int[] rowSlots = lu.RowSlots;
        int expected = 0;
        for (int column = 0; column < size; column++)
        {
            expected += lu.ColumnSlots[column] < 0 ? columnCounts[column] + 4 : 0;
        }

        _columns.Clear(expected);
        _rows.Clear(expected);
        _columnBuckets.Clear();
        _rowBuckets.Clear();
        Array.Clear(_lastMet);
        _visit = 0;
        _entryCount = 0;
        for (int i = 0; i < size; i++)
        {
            if (rowSlots[i] < 0)
            {
                _rows.Open(i, rowCounts[i] + 4);
                _rowBuckets.PutFirst(i, rowCounts[i]);
            }
        }

        for (int column = 0; column < size; column++)
        {
            if (lu.ColumnSlots[column] >= 0)
            {
                continue;
            }

            _columns.Open(column, columnCounts[column] + 4);
            _columnBuckets.PutFirst(column, columnCounts[column]);
            _largest[column] = -1;
            _entryCount += columnCounts[column];
            for (int k = starts[basic[column]], end = starts[basic[column] + 1]; k < end; k++)
            {
                if (rowSlots[rows[k]] < 0)
                {
                    _columns.Append(column, rows[k], values[k]);
                    _rows.Append(rows[k], column, 0);
                }
                else
                {
                    lu.Upper.Add(new FactorEntry<T>(rows[k], column, values[k]));
                }
            }
        }
    }

    private (int Row, int Column) FindPivot(int left)
    {
        (int Row, int Column) best = (-1, -1);
        long bestCost = long.MaxValue;
        int searched = 0;
        for (int count = 1; count <= left; count++)
        {
            // No entry that is still to be looked at can cost less than this.
            long floor = (long)(count - 1) * (count - 1);
            for (int column = _columnBuckets.First(count), next; column >= 0; column = next)
            {
                next = _columnBuckets.Next(column);
                T least = LeastPivot(column);
                if (_largest[column] < lu.SmallestPivot)
                {
                    Discard(column);
                    continue;
                }

                ReadOnlySpan<int> rows = _columns.IndicesOf(column);
                ReadOnlySpan<T> values = _columns.ValuesOf(column);
                for (int k = 0; k < rows.Length; k++)
                {
                    long cost = (long)(count - 1) * (_rows.Length(rows[k]) - 1);
                    if (cost < bestCost && T.Abs(values[k]) >= least)
                    {
                        best = (rows[k], column);
                        bestCost = cost;
                    }
                }

                if (bestCost <= floor || (++searched >= LinesSearched && best.Row >= 0))
                {
                    return best;
                }
            }

            for (int row = _rowBuckets.First(count), next; row >= 0; row = next)
            {
                next = _rowBuckets.Next(row);
                foreach (int column in _rows.IndicesOf(row))
                {
                    long cost = (long)(count - 1) * (_columns.Length(column) - 1);
                    if (
                        cost < bestCost
                        && T.Abs(_columns.ValuesOf(column)[_columns.IndicesOf(column).IndexOf(row)])
                            >= LeastPivot(column)
                    )
                    {
                        best = (row, column);
                        bestCost = cost;
                    }
                }

                // A row without a stable pivot is passed over until it changes. Its columns still lead to its entries.
                if (best.Row < 0)
                {
                    _rowBuckets.Set(row, 0);
                }

                if (bestCost <= floor + count - 1 || (++searched >= LinesSearched && best.Row >= 0))
                {
                    return best;
                }
            }
        }

        return best;
    }

    /// <summary>Empties a dependent column, which every later search would otherwise meet again.</summary>
    private void Discard(int column)
    {
        foreach (int row in _columns.IndicesOf(column))
        {
            _rows.Remove(row, column);
            _rowBuckets.PutFirst(row, _rows.Length(row));
        }

        _entryCount -= _columns.Length(column);
        _columns.Lines[column].End = _columns.Lines[column].Start;
        _columnBuckets.Set(column, 0);
    }

    private T LeastPivot(int column)
    {
        if (_largest[column] < 0)
        {
            T largest = 0;
            foreach (T value in _columns.ValuesOf(column))
            {
                largest = T.Max(largest, T.Abs(value));
            }

            _largest[column] = largest;
        }

        return T.Max(_largest[column] * Threshold, lu.SmallestPivot);
    }

    private void Pivot(int row, int column)
    {
        Debug.Assert(_columnBuckets.CountOf(column) == _columns.Length(column), "The column is in its bucket.");
        Debug.Assert(
            _rowBuckets.CountOf(row) is var count && (count == 0 || count == _rows.Length(row)),
            "So is the row, unless it is passed over."
        );
        _columnBuckets.Set(column, 0);
        _rowBuckets.Set(row, 0);
        T pivot = _columns.Remove(column, row);
        _rows.Remove(row, column);
        lu.AddPivot(row, column, pivot);

        // The pivot column becomes a column of L.
        Span<int> below = _pivotRows.AsSpan(0, _columns.Length(column));
        ReadOnlySpan<T> values = _columns.ValuesOf(column);
        _columns.IndicesOf(column).CopyTo(below);
        for (int k = 0; k < below.Length; k++)
        {
            int i = below[k];
            _multipliers[i] = values[k] / pivot;
            lu.Lower.Add(new FactorEntry<T>(i, column, _multipliers[i]));
            _rows.Remove(i, column);
        }

        // The pivot row becomes a row of U. It keeps its place in the store, though fill may reallocate the store.
        Line line = _rows.Lines[row];
        _entryCount -= below.Length + 1 + (line.End - line.Start);
        for (int k = line.Start; k < line.End; k++)
        {
            int other = _rows.Indices[k];
            T factor = _columns.Remove(other, row);
            lu.Upper.Add(new FactorEntry<T>(row, other, factor));
            if (FarLonger * below.Length < _columns.Length(other))
            {
                SubtractFew(other, factor, below);
            }
            else
            {
                Subtract(other, factor, below);
            }

            _largest[other] = -1;
            _columnBuckets.PutFirst(other, _columns.Length(other));
        }

        foreach (int i in below)
        {
            _multipliers[i] = 0;
            _rowBuckets.PutFirst(i, _rows.Length(i));
        }

        _columns.Lines[column] = _rows.Lines[row] = default;
        lu.Work += 100 + (20 * (below.Length + line.End - line.Start));
    }

    /// <summary>As <see cref="Subtract"/>, for a column so long that it is quicker to search it for each row.</summary>
    private void SubtractFew(int column, T factor, ReadOnlySpan<int> below)
    {
        int before = _columns.Length(column);
        foreach (int i in below)
        {
            int at = _columns.IndicesOf(column).IndexOf(i);
            if (at < 0)
            {
                _columns.Append(column, i, -factor * _multipliers[i]);
                _rows.Append(i, column, 0);
            }
            else if (T.Abs(_columns.Values[_columns.Lines[column].Start + at] -= factor * _multipliers[i]) < Cancelled)
            {
                _columns.Remove(column, i);
                _rows.Remove(i, column);
            }
        }

        _entryCount += _columns.Length(column) - before;
        lu.Work += below.Length * (10 + (before / 8));
    }

    /// <summary>Subtracts a multiple of the pivot column from another column.</summary>
    private unsafe void Subtract(int column, T factor, ReadOnlySpan<int> below)
    {
        int visit = ++_visit;
        ref Line line = ref _columns.Lines[column];
        int before = line.End - line.Start;
        fixed (
            int* rows = _columns.Indices,
                lastMet = _lastMet
        )
        fixed (
            T* values = _columns.Values,
                multipliers = _multipliers
        )
        {
            for (int k = line.End - 1, start = line.Start; k >= start; k--)
            {
                int i = rows[k];
                Debug.Assert(lu.RowSlots[i] < 0, "An active column has entries in active rows only.");
                lastMet[i] = visit;
                T value = values[k] - (factor * multipliers[i]);
                values[k] = value;
                if (T.Abs(value) < Cancelled && multipliers[i] != 0)
                {
                    rows[k] = rows[--line.End];
                    values[k] = values[line.End];
                    _rows.Remove(i, column);
                }
            }
        }

        foreach (int i in below)
        {
            if (_lastMet[i] != visit)
            {
                _columns.Append(column, i, -factor * _multipliers[i]);
                _rows.Append(i, column, 0);
            }
        }

        _entryCount += line.End - line.Start - before;
        lu.Work += 2 * (before + below.Length);
    }
}
