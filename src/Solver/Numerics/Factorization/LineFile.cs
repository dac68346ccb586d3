using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LpDsl.Numerics.Factorization;

/// <summary>
/// Sparse lines that grow and shrink in one shared store. A line that runs out of room moves to the end of the store.
/// </summary>
internal sealed class LineFile<T>(int lineCount)
    where T : unmanaged
{
    public readonly Line[] Lines = new Line[lineCount];
    public int[] Indices = [];
    public T[] Values = [];

    /// <summary>How much of the store the lines take, with their spare room.</summary>
    public int Used { get; private set; }

    public int Length(int line) => Lines[line].End - Lines[line].Start;

    public Span<int> IndicesOf(int line) => Indices.AsSpan(Lines[line].Start, Length(line));

    public Span<T> ValuesOf(int line) => Values.AsSpan(Lines[line].Start, Length(line));

    /// <summary>Empties all lines, and makes room for so many entries and some more.</summary>
    public void Clear(int expected = 0)
    {
        Array.Clear(Lines);
        Used = 0;
        if (expected > Indices.Length)
        {
            Grow(expected + (expected / 2));
        }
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

    /// <summary>
    /// Closes the gaps that lines have left, if the store is nearly full and mostly holds such gaps.
    /// </summary>
    /// <param name="entryCount">The entries of all lines.</param>
    public void CompactIfWasteful(long entryCount)
    {
        if (Used < 0.75 * Indices.Length || Used < (3 * entryCount) + (8L * Lines.Length))
        {
            return;
        }

        int[] order = [.. Enumerable.Range(0, Lines.Length)];
        Array.Sort(Array.ConvertAll(Lines, line => line.Start), order);
        Used = 0;
        foreach (int line in order)
        {
            Line old = Lines[line];
            int length = old.End - old.Start;
            Relocate(line, Math.Min(old.Limit - old.Start, length + (length / 2) + 4));
        }
    }

    private void Move(int line) => Relocate(line, (2 * Length(line)) + 4);

    /// <summary>Opens the line anew, with its entries.</summary>
    private void Relocate(int line, int capacity)
    {
        int start = Lines[line].Start;
        int length = Length(line);
        Open(line, capacity);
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
            (int[] indices, T[] values) = (Indices, Values);
            Indices = new int[capacity];
            Values = new T[capacity];
            Array.Copy(indices, Indices, Used);
            Array.Copy(values, Values, Used);
        }
    }
}
