using System.Diagnostics;
using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// PRICE by rows [Hall2005]: computes a row of the tableau, <c>rho [A -I]</c>, over the variables that can enter. It
/// keeps A by rows, each with the entries of those variables first, so the work is in proportion to the rows that rho
/// touches and never goes to basic or fixed columns. Invariant: the front of each row holds exactly the entries of the
/// active columns, and the sums are zero between calls.
/// </summary>
internal sealed unsafe class PivotRow<T>
    where T : unmanaged, IReal<T>
{
    private const int ListedShare = 6;

    private static T Negligible => T.Threshold(1e-13);

    private readonly FloatMatrix<T> _matrix;
    private readonly bool[] _isActive;
    private readonly T[] _sums;

    // These stay empty until the first row is wanted, since many a basis is only evaluated.
    private int[] _starts = [];
    private int[] _activeEnds = [];
    private int[] _columns = [];
    private T[] _values = [];

    // Each entry's place by rows from its place by columns, and back, so that it moves in constant time.
    private int[] _placeByRow = [];
    private int[] _placeByColumn = [];

    /// <summary>Starts with no variable active.</summary>
    public PivotRow(FloatMatrix<T> matrix, int rowCount)
    {
        _matrix = matrix;
        _isActive = new bool[matrix.LineCount + rowCount];
        _sums = new T[matrix.LineCount];
        Entries = new PackedVector<T>(_isActive.Length);
    }

    /// <summary>The last row computed, by variable.</summary>
    public PackedVector<T> Entries { get; }

    /// <summary>A count of the operations of all rows so far, and of the ratio tests that read them.</summary>
    public long Work { get; private set; }

    private bool IsStored => _starts.Length > 0;

    public bool IsActive(int variable) => _isActive[variable];

    public void SetActive(int variable, bool isActive)
    {
        if (_isActive[variable] != isActive)
        {
            _isActive[variable] = isActive;
            if (variable < _sums.Length && IsStored)
            {
                MoveColumn(variable, isActive);
            }
        }
    }

    public void Compute(PackedVector<T> rho)
    {
        if (!IsStored)
        {
            StoreByRows();
        }

        int n = _sums.Length;
        fixed (
            int* rows = rho.Indices,
                starts = _starts,
                ends = _activeEnds,
                columns = _columns,
                indices = Entries.Indices
        )
        fixed (
            T* weights = rho.Values,
                values = _values,
                sums = _sums,
                packed = Entries.Values
        )
        fixed (bool* isActive = _isActive)
        {
            // While the row is short, list the columns as they are first met; after that a pass over all of them is
            // cheaper.
            nint count = 0,
                r = 0,
                rowCount = rho.Count;
            nint allowance = n / ListedShare;
            for (; r < rowCount; r++)
            {
                allowance -= ends[rows[r]] - starts[rows[r]];
                if (allowance < 0)
                {
                    break;
                }

                T weight = weights[r];
                for (nint k = starts[rows[r]], end = ends[rows[r]]; k < end; k++)
                {
                    int j = columns[k];
                    Debug.Assert(isActive[j], "The front of a row holds active columns only.");
                    indices[count] = j;
                    count += T.IsPositiveZero(sums[j]) ? 1 : 0;
                    sums[j] += weight * values[k];
                }
            }

            bool isListed = r == rowCount;
            nint products = (n / ListedShare) - allowance;
            for (; r < rowCount; r++)
            {
                T weight = weights[r];
                products += ends[rows[r]] - starts[rows[r]];
                for (nint k = starts[rows[r]], end = ends[rows[r]]; k < end; k++)
                {
                    sums[(uint)columns[k]] += weight * values[k];
                }
            }

            count = isListed ? PackListed(sums, indices, packed, count) : PackAll();
            for (r = 0; r < rowCount; r++)
            {
                int variable = n + rows[r];
                indices[count] = variable;
                packed[count] = -weights[r];
                count += ((byte*)isActive)[variable];
            }

            Debug.Assert(count < Entries.Indices.Length, "The row fits, with one spare entry.");
            Entries.Count = (int)count;
            Work += products + (isListed ? products : n / 2) + (5 * count);
        }
    }

    // A column whose sum passed through zero is listed twice; its second visit finds zero and is dropped.
    private static nint PackListed(T* sums, int* indices, T* packed, nint listed)
    {
        nint count = 0;
        for (nint k = 0; k < listed; k++)
        {
            int j = indices[k];
            T value = sums[j];
            indices[count] = j;
            packed[count] = value;
            sums[j] = 0;
            count += T.Abs(value) > Negligible ? 1 : 0;
        }

        return count;
    }

    private int PackAll()
    {
        int count = Packing.Pack(_sums, Negligible, Entries);
        Array.Clear(_sums);
        return count;
    }

    private void StoreByRows()
    {
        (int[] starts, int[] rows, T[] values) = _matrix;
        int count = _matrix.Count;
        _starts = SparseMatrix.CountStarts(rows.AsSpan(0, count), _isActive.Length - _sums.Length);
        _activeEnds = _starts[..^1];
        _columns = new int[count];
        _values = new T[count];
        _placeByRow = new int[count];
        _placeByColumn = new int[count];

        // Active entries fill a row from its front, and the others from its back.
        int[] backs = _starts[1..];
        for (int j = 0; j < _sums.Length; j++)
        {
            for (int k = starts[j], end = starts[j + 1]; k < end; k++)
            {
                int at = _isActive[j] ? _activeEnds[rows[k]]++ : --backs[rows[k]];
                _placeByRow[k] = at;
                _columns[at] = j;
                _values[at] = values[k];
                _placeByColumn[at] = k;
            }
        }
    }

    private void MoveColumn(int column, bool isActive)
    {
        fixed (
            int* rows = _matrix.Indices,
                ends = _activeEnds,
                columns = _columns,
                byRow = _placeByRow,
                byColumn = _placeByColumn
        )
        fixed (T* values = _values)
        {
            for (int k = _matrix.Starts[column], end = _matrix.Starts[column + 1]; k < end; k++)
            {
                int from = byRow[k],
                    to = isActive ? ends[rows[k]]++ : --ends[rows[k]],
                    other = byColumn[to];
                Debug.Assert(byColumn[from] == k && byRow[other] == to, "The two maps are inverses.");
                columns[from] = columns[to];
                columns[to] = column;
                (values[from], values[to]) = (values[to], values[from]);
                byColumn[from] = other;
                byColumn[to] = k;
                byRow[other] = from;
                byRow[k] = to;
            }
        }
    }
}
