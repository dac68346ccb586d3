using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LpDsl.Numerics.Factorization;

/// <summary>
/// The LU factors of a basis, with FTRAN (<c>B x = b</c>), BTRAN (<c>y B = c</c>) and the Forrest-Tomlin update
/// [Forrest1972]. The basis is <c>B = L R^-1 U D</c>: unit triangles L and U, the pivots D, and the row etas R of the
/// updates. A slot is a place in the pivot order, and a position is an index into the list of basic variables. An
/// update retires the slot of the leaving column and opens a new last one, so no stored index is ever renamed.
/// Invariant: L is strictly lower and U strictly upper triangular in slot order.
/// </summary>
internal sealed class BasisFactor<T>
    where T : unmanaged, IReal<T>
{
    private readonly FloatMatrix<T> _matrix;
    private readonly int _size;
    private readonly LuRecord<T> _lu;
    private readonly SingletonPeeler<T> _peeler;
    private readonly Budget _budget;
    private readonly SlotVector<T> _work;
    private readonly PackedVector<T> _spike;
    private readonly PackedVector<T> _eliminatedRow;
    private readonly T[] _ones;
    private readonly int[] _counts;
    private readonly SolveDensity _enteringDensity;
    private readonly SolveDensity _ftranDensity;
    private readonly SolveDensity _leavingDensity;
    private readonly SolveDensity _btranDensity;
    private MarkowitzLu<T>? _markowitz;
    private double _threshold = 0.1;
    private long _updateEntries;
    private long _updateWork;
    private long _pastWork;

    public BasisFactor(FloatMatrix<T> matrix, int size, Budget budget)
    {
        _matrix = matrix;
        _size = size;
        _budget = budget;
        Factors = new Factors<T>(size, Math.Clamp(size / 4, 64, 1000));
        int slots = Factors.InversePivots.Length;
        _lu = new LuRecord<T>(size);
        _peeler = new SingletonPeeler<T>(matrix, size, _lu);
        _work = new SlotVector<T>(slots);
        _spike = new PackedVector<T>(size);
        _eliminatedRow = new PackedVector<T>(size);
        _counts = new int[size];
        _enteringDensity = new SolveDensity(size);
        _ftranDensity = new SolveDensity(size);
        _leavingDensity = new SolveDensity(size);
        _btranDensity = new SolveDensity(size);
        _ones = new T[slots];
        Array.Fill(_ones, 1);
    }

    /// <summary>
    /// Everything that FTRAN and BTRAN read. A caller may copy it out and back to return to a basis without
    /// factorizing.
    /// </summary>
    public Factors<T> Factors { get; }

    public int UpdateCount => Factors.UpdateCount;

    /// <summary>
    /// Whether there is no room for an update, or the updates have cost as much as factorizing would.
    /// </summary>
    public bool IsStale => UpdateCount == Factors.Retired.Length || _updateWork > _lu.Work + RestartWork;

    /// <summary>What else the caller does on each factorization, in operations.</summary>
    public long RestartWork { get; init; }

    /// <summary>A count of the operations of all factorizations and solves so far.</summary>
    public long Work => _pastWork + _work.Work;

    /// <summary>The entries of the factors that all solves so far have applied.</summary>
    public long AppliedEntries => _work.Work;

    private int SlotCount => _size + UpdateCount;

    /// <summary>Trades sparsity for accuracy in later factorizations.</summary>
    public void RaiseThreshold() => _threshold = Math.Min(0.9, _threshold * 2);

    /// <summary>
    /// Factorizes the columns of the basic variables. While they are dependent, it puts row activities in place of
    /// some, and tells <paramref name="replaced"/> of each variable that leaves and the one that enters.
    /// </summary>
    public void Factorize(int[] basic, Action<int, int> replaced)
    {
        Debug.Assert(_work.IsZero, "Each solve leaves the work vector at zero.");
        while (!TryEliminate(basic))
        {
            int row = 0;
            for (int position = 0; position < _size; position++)
            {
                if (_lu.ColumnSlots[position] < 0)
                {
                    row = Array.IndexOf(_lu.RowSlots, -1, row);
                    replaced(basic[position], _matrix.LineCount + row);
                    basic[position] = _matrix.LineCount + row;
                    row++;
                }
            }
        }

        Assemble();
    }

    /// <summary>Adds to the right-hand side of the next <see cref="Ftran"/>.</summary>
    public void AddToRow(int row, T value) => _work.Add(Factors.SlotOfRow[row], value);

    /// <summary>
    /// Adds a multiple of a variable's column to the right-hand side of the next <see cref="Ftran"/>.
    /// </summary>
    public void AddColumn(int variable, T factor)
    {
        (int[] starts, int[] rows, T[] values) = _matrix;
        if (variable >= starts.Length - 1)
        {
            AddToRow(variable - (starts.Length - 1), -factor);
            return;
        }

        SlotVector<T> work = _work;
        int[] slots = Factors.SlotOfRow;
        for (int k = starts[variable], end = starts[variable + 1]; k < end; k++)
        {
            work.Add(slots[rows[k]], factor * values[k]);
        }
    }

    /// <summary>Adds a vector over the rows to the right-hand side of the next <see cref="Ftran"/>.</summary>
    public void AddRows(PackedVector<T> vector)
    {
        SlotVector<T> work = _work;
        int[] slots = Factors.SlotOfRow;
        T[] values = vector.Values;
        ReadOnlySpan<int> rows = vector.Indices.AsSpan(0, vector.Count);
        for (int k = 0; k < rows.Length; k++)
        {
            work.Add(slots[rows[k]], values[k]);
        }
    }

    /// <summary>Adds to the right-hand side of the next <see cref="Btran"/>.</summary>
    public void AddToPosition(int position, T value)
    {
        int slot = Factors.SlotOfPosition[position];
        _work.Add(slot, value * Factors.InversePivots[slot]);
    }

    /// <summary>
    /// FTRAN: solves <c>B x = b</c>, with the result by position. For an entering column it also keeps the spike, for
    /// <see cref="Update"/>.
    /// </summary>
    public void Ftran(PackedVector<T> result, bool isEntering = false)
    {
        Factors<T> factors = Factors;
        SolveDensity density = isEntering ? _enteringDensity : _ftranDensity;
        _work.Solve(factors.LowerColumns, _size, isBackward: false, density);
        _work.ApplyRowEtas(factors.Etas, factors.Retired.AsSpan(0, UpdateCount), _size);
        if (isEntering)
        {
            _work.CopyTo(_spike, SlotCount);
        }

        _work.Solve(factors.UpperColumns, SlotCount, isBackward: true, density);
        _work.MoveTo(result, SlotCount, factors.PositionOfSlot, factors.InversePivots);
        density.Record(result.Count);
        _pastWork += (_updateEntries / 2) + CountPasses(result);
    }

    /// <summary>
    /// BTRAN: solves <c>y B = c</c>, with the result by row. For the unit vector of a leaving position it also keeps
    /// the row eta, for <see cref="Update"/>.
    /// </summary>
    public void Btran(PackedVector<T> result, bool isLeaving = false)
    {
        Factors<T> factors = Factors;
        SolveDensity density = isLeaving ? _leavingDensity : _btranDensity;

        // Updates leave the rows of U out of order, so they cannot be streamed.
        _work.SweepForward(factors.UpperRows, SlotCount);
        if (isLeaving)
        {
            _work.CopyTo(_eliminatedRow, SlotCount);
        }

        _work.ApplyRowEtasTransposed(factors.Etas, factors.Retired.AsSpan(0, UpdateCount), _size);
        _work.Solve(factors.LowerRows, _size, isBackward: true, density);
        _work.MoveTo(result, _size, factors.RowOfSlot, _ones);
        density.Record(result.Count);
        _pastWork += UpdateCount + CountPasses(result);
    }

    /// <summary>
    /// Replaces a position's column. Both solves of this pivot have been done, and <paramref name="pivot"/> is the
    /// entering result at the position.
    /// </summary>
    public void Update(int position, T pivot)
    {
        Factors<T> factors = Factors;
        Debug.Assert(UpdateCount < factors.Retired.Length, "A stale factorization takes no update.");
        int old = factors.SlotOfPosition[position];
        int update = factors.UpdateCount++;
        int slot = _size + update;
        T oldPivot = 1 / factors.InversePivots[old],
            inverse = 1 / (oldPivot * pivot);

        // Take the old slot out of U, and store the row eta that eliminates its row.
        factors.UpperColumns.Delete(old, factors.UpperRows);
        factors.UpperRows.Delete(old, factors.UpperColumns);

        factors.Etas.Open(update, _eliminatedRow.Count);
        for (int k = 0; k < _eliminatedRow.Count; k++)
        {
            Debug.Assert(_eliminatedRow.Indices[k] >= old, "A row of the inverse of U starts on the diagonal.");
            if (_eliminatedRow.Indices[k] != old)
            {
                factors.Etas.Append(update, _eliminatedRow.Indices[k], _eliminatedRow.Values[k] * oldPivot);
            }
        }

        // The spike becomes the last column of U.
        factors.UpperColumns.OpenLast(slot, _spike.Count);
        for (int k = 0; k < _spike.Count; k++)
        {
            int row = _spike.Indices[k];
            if (row != old)
            {
                T value = _spike.Values[k] * inverse;
                factors.UpperColumns.Append(slot, row, value);
                factors.UpperRows.Append(row, slot, value);
            }
        }

        factors.Retired[update] = old;
        factors.InversePivots[slot] = inverse;
        factors.SlotOfPosition[position] = slot;
        factors.PositionOfSlot[slot] = position;
        _updateEntries += 12 + (2 * _eliminatedRow.Count) + _spike.Count;
        _updateWork += _updateEntries;
    }

    /// <summary>Returns to factors that were copied from <see cref="Factors"/>.</summary>
    public void Restore(Factors<T> saved)
    {
        Factors.CopyFrom(saved);
        _updateEntries = _updateWork = 0;
    }

    // A solve walks its marks, and each entry of its result is found, packed and then used by the caller.
    private long CountPasses(PackedVector<T> result) => (_size / 16) + (12L * result.Count);

    private bool TryEliminate(int[] basic)
    {
        _lu.Reset();
        _peeler.Peel(basic);
        if (_lu.Rank < _size)
        {
            _markowitz ??= new MarkowitzLu<T>(_matrix, _size, _lu, _budget);
            _markowitz.Threshold = _threshold;
            _markowitz.Eliminate(basic, _peeler.RowCounts, _peeler.ColumnCounts);
        }

        return _lu.Rank == _size;
    }

    private void Assemble()
    {
        Factors<T> factors = Factors;
        int[] rowSlots = _lu.RowSlots;
        int[] columnSlots = _lu.ColumnSlots;
        for (int i = 0; i < _size; i++)
        {
            factors.SlotOfRow[i] = rowSlots[i];
            factors.RowOfSlot[rowSlots[i]] = i;
            factors.SlotOfPosition[i] = columnSlots[i];
            factors.PositionOfSlot[columnSlots[i]] = i;
            factors.InversePivots[i] = 1 / _lu.Pivots[i];
        }

        Span<FactorEntry<T>> lower = CollectionsMarshal.AsSpan(_lu.Lower),
            upper = CollectionsMarshal.AsSpan(_lu.Upper);
        foreach (ref FactorEntry<T> entry in lower)
        {
            entry = new FactorEntry<T>(rowSlots[entry.Row], columnSlots[entry.Column], entry.Value);
            Debug.Assert(entry.Row > entry.Column, "L is strictly lower triangular.");
        }

        foreach (ref FactorEntry<T> entry in upper)
        {
            int slot = columnSlots[entry.Column];
            entry = new FactorEntry<T>(rowSlots[entry.Row], slot, entry.Value * factors.InversePivots[slot]);
            Debug.Assert(entry.Row < entry.Column, "U is strictly upper triangular.");
        }

        factors.LowerColumns.Build(lower, byRow: false, _counts);
        factors.LowerRows.Build(lower, byRow: true, _counts);
        factors.UpperColumns.Build(upper, byRow: false, _counts);
        factors.UpperRows.Build(upper, byRow: true, _counts);
        factors.Etas.Clear();
        factors.UpdateCount = 0;
        _updateEntries = _updateWork = 0;
        _lu.Work += (8L * (lower.Length + upper.Length)) + (20L * _size);
        _pastWork += _lu.Work + RestartWork;
    }
}
