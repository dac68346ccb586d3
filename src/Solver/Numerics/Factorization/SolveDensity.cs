namespace LpDsl.Numerics.Factorization;

/// <summary>
/// The share of nonzeros in recent results of one kind of solve, which tells whether the next had better
/// <see cref="SlotVector{T}.Stream"/> a triangle than sweep it.
/// </summary>
internal sealed class SolveDensity(int size)
{
    // What each costs, beside one entry of a sweep. A stream leaves no marks, so all slots must be read after it.
    private const double PerSweptLine = 12;
    private const double PerStreamedEntry = 1.2;
    private const double PerSlot = 0.3;

    private double _share;

    public void Record(int count) => _share += 0.25 * (((double)count / size) - _share);

    /// <summary>Never in a wider type, whose arithmetic costs more than any branch.</summary>
    public bool FavoursStream<T>(Triangle<T> triangle)
        where T : unmanaged, IReal<T>
    {
        double sweep = _share * (triangle.File.Used + (PerSweptLine * triangle.LineCount));
        double stream = (PerStreamedEntry * triangle.File.Used) + (PerSlot * size);
        return typeof(T) == typeof(Float64) && stream < sweep;
    }
}
