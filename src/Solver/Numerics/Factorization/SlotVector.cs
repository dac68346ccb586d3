using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace LpDsl.Numerics.Factorization;

/// <summary>
/// The work vector of FTRAN and BTRAN, indexed by slot. Most solves touch few slots (hypersparsity, [Hall2005]), so a
/// bit marks each slot that may be nonzero. Slots are in pivot order, so walking the bits visits the lines that matter
/// in a valid order, without a depth-first search. Once a solve has done more work than a pass over all slots would
/// take, it stops marking. Invariant: every nonzero is marked until then, and between solves all is zero.
/// </summary>
internal sealed unsafe partial class SlotVector<T>(int capacity)
    where T : unmanaged, IReal<T>
{
    private static T Negligible => T.Threshold(1e-14);

    private readonly T[] _values = new T[capacity];
    private readonly ulong[] _marks = new ulong[(capacity + 63) / 64];

    // How many more entries are worth marking; below zero the marks mean nothing.
    private int _markAllowance = capacity;

    /// <summary>Whether no solve is under way. This reads every slot, so it is for assertions.</summary>
    public bool IsZero => Array.TrueForAll(_values, value => value == 0) && !_marks.ContainsAnyExcept(0UL);

    /// <summary>The entries that sweeps have applied.</summary>
    public long Work { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int slot, T value)
    {
        _values[slot] += value;
        _marks[slot >> 6] |= 1UL << slot;
    }

    /// <summary>Solves with a triangle whose lines lie in order, in the way that suits the expected density.</summary>
    public void Solve(Triangle<T> triangle, int slotCount, bool isBackward, SolveDensity density)
    {
        if (density.FavoursStream(triangle))
        {
            Stream(triangle, isBackward);
        }
        else if (isBackward)
        {
            SweepBackward(triangle, slotCount);
        }
        else
        {
            SweepForward(triangle, slotCount);
        }
    }

    /// <summary>Solves with a triangle whose lines point to later slots.</summary>
    public void SweepForward(Triangle<T> triangle, int slotCount)
    {
        Debug.Assert(Fits(triangle, slotCount), "The pointers stay inside their arrays.");
        fixed (
            T* values = _values,
                entries = triangle.File.Values
        )
        fixed (
            ulong* marks = _marks,
                occupied = triangle.Occupied
        )
        fixed (int* indices = triangle.File.Indices)
        fixed (Line* lines = triangle.File.Lines)
        {
            int allowance = _markAllowance;
            for (int word = 0, words = (slotCount + 63) >> 6; word < words; word++)
            {
                ulong ahead = occupied[word],
                    pending;
                while ((pending = allowance < 0 ? ahead : ahead & marks[word]) != 0)
                {
                    int slot = (word << 6) + BitOperations.TrailingZeroCount(pending);

                    // Clear the bits up to and including this slot.
                    ahead &= ~(pending ^ (pending - 1));
                    if (T.Abs(values[slot]) > Negligible)
                    {
                        allowance = Apply(values, marks, indices, entries, lines + slot, values[slot], allowance);
                    }
                }
            }

            RecordWork(allowance);
        }
    }

    /// <summary>Solves with a triangle whose lines point to earlier slots.</summary>
    public void SweepBackward(Triangle<T> triangle, int slotCount)
    {
        Debug.Assert(Fits(triangle, slotCount), "The pointers stay inside their arrays.");
        fixed (
            T* values = _values,
                entries = triangle.File.Values
        )
        fixed (
            ulong* marks = _marks,
                occupied = triangle.Occupied
        )
        fixed (int* indices = triangle.File.Indices)
        fixed (Line* lines = triangle.File.Lines)
        {
            int allowance = _markAllowance;
            for (int word = (slotCount - 1) >> 6; word >= 0; word--)
            {
                ulong ahead = occupied[word],
                    pending;
                while ((pending = allowance < 0 ? ahead : ahead & marks[word]) != 0)
                {
                    int bit = 63 - BitOperations.LeadingZeroCount(pending),
                        slot = (word << 6) + bit;
                    ahead &= (1UL << bit) - 1;
                    if (T.Abs(values[slot]) > Negligible)
                    {
                        allowance = Apply(values, marks, indices, entries, lines + slot, values[slot], allowance);
                    }
                }
            }

            RecordWork(allowance);
        }
    }

    /// <summary>
    /// Applies every entry of a triangle in the order of its store, or in the reverse. That does more arithmetic than a
    /// sweep, but has no branch to mispredict, so it wins where lines are short and few values are zero.
    /// </summary>
    public void Stream(Triangle<T> triangle, bool isBackward)
    {
        fixed (
            T* values = _values,
                entries = triangle.File.Values
        )
        fixed (
            int* indices = triangle.File.Indices,
                owners = triangle.Owners
        )
        {
            nint count = triangle.File.Used;
            nint step = isBackward ? -1 : 1;
            nint end = isBackward ? -1 : count;
            for (nint k = isBackward ? count - 1 : 0; k != end; k += step)
            {
                values[(uint)indices[k]] -= entries[k] * values[(uint)owners[k]];
            }
        }

        Work += triangle.File.Used / 2;
        _markAllowance = -1;
    }

    /// <summary>
    /// Applies the row etas of the updates: update u moves slot <c>retired[u]</c>, plus a combination, to
    /// slot <c>first + u</c>.
    /// </summary>
    public void ApplyRowEtas(LineFile<T> etas, ReadOnlySpan<int> retired, int first)
    {
        Debug.Assert(first + retired.Length <= _values.Length, "Each update has a slot.");
        fixed (
            T* values = _values,
                entries = etas.Values
        )
        fixed (int* indices = etas.Indices)
        {
            for (int update = 0; update < retired.Length; update++)
            {
                T sum = values[retired[update]],
                    other = 0;
                values[retired[update]] = 0;
                nint k = etas.Lines[update].Start,
                    end = etas.Lines[update].End;
                for (; k + 1 < end; k += 2)
                {
                    sum += entries[k] * values[indices[k]];
                    other += entries[k + 1] * values[indices[k + 1]];
                }

                sum += k < end ? other + (entries[k] * values[indices[k]]) : other;
                int slot = first + update;
                values[slot] = sum;
                _marks[slot >> 6] |= (sum != 0 ? 1UL : 0UL) << slot;
            }
        }
    }

    /// <summary>The transpose of <see cref="ApplyRowEtas"/>.</summary>
    public void ApplyRowEtasTransposed(LineFile<T> etas, ReadOnlySpan<int> retired, int first)
    {
        Debug.Assert(first + retired.Length <= _values.Length, "Each update has a slot.");
        fixed (
            T* values = _values,
                entries = etas.Values
        )
        fixed (ulong* marks = _marks)
        fixed (int* indices = etas.Indices)
        fixed (Line* lines = etas.Lines)
        {
            int allowance = _markAllowance;
            for (int update = retired.Length - 1; update >= 0; update--)
            {
                T value = values[first + update];
                values[first + update] = 0;
                if (T.Abs(value) > Negligible)
                {
                    Add(retired[update], value);
                    allowance = Apply(values, marks, indices, entries, lines + update, -value, allowance);
                }
            }

            RecordWork(allowance);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Apply(T* values, ulong* marks, int* indices, T* entries, Line* line, T factor, int allowance)
    {
        nint k = line->Start,
            end = line->End;
        allowance -= (int)(end - k);
        if (allowance < 0)
        {
            for (; k < end; k++)
            {
                values[(uint)indices[k]] -= factor * entries[k];
            }
        }
        else
        {
            for (; k < end; k++)
            {
                uint slot = (uint)indices[k];
                values[slot] -= factor * entries[k];
                marks[slot >> 6] |= 1UL << (int)slot;
            }
        }

        return allowance;
    }

    private bool Fits(Triangle<T> triangle, int slotCount) =>
        slotCount <= _values.Length && slotCount <= triangle.File.Lines.Length;

    private void RecordWork(int allowance)
    {
        Work += _markAllowance - allowance;
        _markAllowance = allowance;
    }
}
