using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace LpDsl.Numerics.Factorization;

// Reading the nonzeros out: by the marks while those hold, and else by a pass over all slots.
internal sealed unsafe partial class SlotVector<T>
{
    /// <summary>Copies the nonzeros, by slot.</summary>
    public void CopyTo(PackedVector<T> target, int slotCount)
    {
        fixed (
            T* values = _values,
                packed = target.Values
        )
        fixed (int* indices = target.Indices)
        fixed (ulong* marks = _marks)
        {
            nint count = 0;
            if (_markAllowance < 0)
            {
                count = Packing.Pack(_values.AsSpan(0, slotCount), Negligible, target);
            }
            else
            {
                for (int word = 0, words = (slotCount + 63) >> 6; word < words; word++)
                {
                    for (ulong pending = marks[word]; pending != 0; pending &= pending - 1)
                    {
                        int slot = (word << 6) + BitOperations.TrailingZeroCount(pending);
                        count = Keep(indices, packed, count, slot, values[slot]);
                    }
                }
            }

            Debug.Assert(count < target.Indices.Length, "The nonzeros fit, with the spare entry that Keep writes.");
            target.Count = (int)count;
        }
    }

    /// <summary>
    /// Ends a solve: moves the nonzeros out, each times its slot's factor and under its slot's name, and leaves all
    /// zero.
    /// </summary>
    public void MoveTo(PackedVector<T> target, int slotCount, int[] names, T[] factors)
    {
        Debug.Assert(slotCount <= names.Length && slotCount <= factors.Length, "Each slot has a name and a factor.");
        fixed (
            T* values = _values,
                packed = target.Values,
                factor = factors
        )
        fixed (
            int* indices = target.Indices,
                name = names
        )
        fixed (ulong* marks = _marks)
        {
            nint count = 0;
            if (_markAllowance < 0)
            {
                count = Packing.Pack(_values.AsSpan(0, slotCount), Negligible, target, names, factors);
                Array.Clear(_values, 0, slotCount);

                Array.Clear(_marks);
            }
            else
            {
                for (int word = 0, words = _marks.Length; word < words; word++)
                {
                    for (ulong pending = marks[word]; pending != 0; pending &= pending - 1)
                    {
                        int slot = (word << 6) + BitOperations.TrailingZeroCount(pending);
                        count = Keep(indices, packed, count, name[slot], values[slot] * factor[slot]);
                        values[slot] = 0;
                    }

                    marks[word] = 0;
                }
            }

            Debug.Assert(count < target.Indices.Length, "The nonzeros fit, with the spare entry that Keep writes.");
            target.Count = (int)count;
            _markAllowance = slotCount;
        }
    }

    /// <summary>Writes the entry in any case, and counts it unless it is negligible. That avoids a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Keep(int* indices, T* packed, nint count, int index, T value)
    {
        indices[count] = index;
        packed[count] = value;
        return count + (T.Abs(value) > Negligible ? 1 : 0);
    }
}
