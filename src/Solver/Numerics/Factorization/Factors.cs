namespace LpDsl.Numerics.Factorization;

/// <summary>
/// The stored form of a <see cref="BasisFactor{T}"/>. L and U are each kept both ways, so that every solve can skip
/// zeros.
/// </summary>
internal sealed class Factors<T>(int size, int maxUpdates)
    where T : unmanaged, IReal<T>
{
    public Triangle<T> LowerColumns { get; } = new(size);

    public Triangle<T> LowerRows { get; } = new(size);

    public Triangle<T> UpperColumns { get; } = new(size + maxUpdates);

    public Triangle<T> UpperRows { get; } = new(size + maxUpdates, spare: 4);

    /// <summary>For each update, the combination of rows of U that cleared the retired one.</summary>
    public LineFile<T> Etas { get; } = new(maxUpdates);

    /// <summary>For each update, the slot that it retired.</summary>
    public int[] Retired { get; } = new int[maxUpdates];

    public T[] InversePivots { get; } = new T[size + maxUpdates];

    public int[] SlotOfRow { get; } = new int[size];

    public int[] RowOfSlot { get; } = new int[size + maxUpdates];

    public int[] SlotOfPosition { get; } = new int[size];

    public int[] PositionOfSlot { get; } = new int[size + maxUpdates];

    public int UpdateCount { get; set; }

    public void CopyFrom(Factors<T> other)
    {
        LowerColumns.CopyFrom(other.LowerColumns);
        LowerRows.CopyFrom(other.LowerRows);
        UpperColumns.CopyFrom(other.UpperColumns);
        UpperRows.CopyFrom(other.UpperRows);
        Etas.CopyFrom(other.Etas);
        other.Retired.CopyTo(Retired, 0);
        other.InversePivots.CopyTo(InversePivots, 0);
        other.SlotOfRow.CopyTo(SlotOfRow, 0);
        other.RowOfSlot.CopyTo(RowOfSlot, 0);
        other.SlotOfPosition.CopyTo(SlotOfPosition, 0);
        other.PositionOfSlot.CopyTo(PositionOfSlot, 0);
        UpdateCount = other.UpdateCount;
    }
}
