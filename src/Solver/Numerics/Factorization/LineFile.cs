using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LpDsl.Numerics.Factorization;

/// <summary>
/// Sparse lines that grow and shrink in one shared store. A line that runs out of room moves to the end of the store.
/// </summary>
internal sealed class LineFile<T>(int lineCount)
    where T : unmanaged, IReal<T>
{
    public readonly Line[] Lines = new Line[lineCount];
    public int[] Indices = [];
    public T[] Values = [];

    /// <summary>How much of the store the lines take, with their spare room.</summary>
    public int Used { get; private set; }

    public int Length(int line) => Lines[line].End - Lines[line].Start;

    public Span<int> IndicesOf(int line) => Indices.AsSpan(Lines[line].Start, Length(line));

    public Span<T> ValuesOf(int line) => Values.AsSpan(Lines[line].Start, Length(line));

    public void Clear()
    {
        Array.Clear(Lines);
        Used = 0;
    }

    /// <summary>Makes a line empty, with room for <paramref name="capacity"/> entries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(int line, int capacity)
    {
        if (Used + capacity > Indices.Length)
        {
            Grow(Used + capacity);
        }

        Lines[line] = new Line
        {
            Start = Used,
            End = Used,
            Limit = Used + capacity,
        };
        Used += capacity;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(int line, int index, T value)
    {
        ref Line target = ref Lines[line];
        if (target.End == target.Limit)
        {
            Move(line);
        }

        Indices[target.End] = index;
        Values[target.End++] = value;
    }

    /// <summary>Removes an entry that the line has, and returns its value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Remove(int line, int index)
    {
        ref Line target = ref Lines[line];
        int offset = Indices.AsSpan(target.Start, target.End - target.Start).IndexOf(index);
        Debug.Assert(offset >= 0, "The line has the entry.");
        int at = target.Start + offset;
        int last = --target.End;
        T value = Values[at];
        Indices[at] = Indices[last];
        Values[at] = Values[last];
        Values[last] = default;
        return value;
    }

    public void CopyFrom(LineFile<T> other)
    {
        Used = 0;
        Grow(other.Used);
        Used = other.Used;
        other.Lines.CopyTo(Lines, 0);
        Array.Copy(other.Indices, Indices, Used);
        Array.Copy(other.Values, Values, Used);
    }

    private void Move(int line)
    {
        int start = Lines[line].Start,
            length = Length(line);
        Open(line, (2 * length) + 4);
        ref Line moved = ref Lines[line];
        Indices.AsSpan(start, length).CopyTo(Indices.AsSpan(moved.Start));
        Values.AsSpan(start, length).CopyTo(Values.AsSpan(moved.Start));
        moved.End += length;
    }

    private void Grow(int needed)
    {
        if (needed > Indices.Length)
        {
            int capacity = Math.Max(Math.Max(needed, Lines.Length), 2 * Indices.Length);
            Array.Resize(ref Indices, capacity);
            Array.Resize(ref Values, capacity);
        }
    }
}
