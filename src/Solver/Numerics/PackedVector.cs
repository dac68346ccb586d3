using System.Runtime.CompilerServices;

namespace LpDsl.Numerics;

/// <summary>The nonzeros of a vector as parallel arrays, in no order.</summary>
internal sealed class PackedVector<T>(int capacity)
    where T : unmanaged, IReal<T>
{
    // Branch-free packing writes a few entries past the last that it keeps.
    public readonly int[] Indices = new int[capacity + Packing.Width];
    public readonly T[] Values = new T[capacity + Packing.Width];
    public int Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, T value)
    {
        Indices[Count] = index;
        Values[Count++] = value;
    }

    public T At(int index) => Indices.AsSpan(0, Count).IndexOf(index) is >= 0 and int k ? Values[k] : 0;

    public T SquaredNorm()
    {
        T sum = 0;
        foreach (T value in Values.AsSpan(0, Count))
        {
            sum += value * value;
        }

        return sum;
    }

    public void ScatterTo(T[] dense)
    {
        ReadOnlySpan<int> indices = Indices.AsSpan(0, Count);
        T[] values = Values;
        for (int k = 0; k < indices.Length; k++)
        {
            dense[indices[k]] = values[k];
        }
    }

    /// <summary>Undoes <see cref="ScatterTo"/>.</summary>
    public void EraseFrom(T[] dense)
    {
        foreach (int index in Indices.AsSpan(0, Count))
        {
            dense[index] = 0;
        }
    }
}
