using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LpDsl;

/// <summary>
/// An exact matrix compressed by lines, which are its columns or its rows. Line k holds the entries
/// Starts[k] up to Starts[k + 1], in rising order of index, without zeros or repeats. The arrays may be longer
/// than that, and nobody writes to them.
/// </summary>
internal sealed class SparseMatrix
{
    private StrongBox<ShortVector?>? _shortValues;

    public SparseMatrix(int[] starts, int[] indices, Number[] values)
    {
        Starts = starts;
        Indices = indices;
        Values = values;
        Debug.Assert(starts[0] == 0 && Count <= indices.Length && Count <= values.Length, "The arrays fit together.");
        Debug.Assert(HasSortedNonzeros(), "Each line has rising indices, and finite values other than zero.");
    }

    public int[] Starts { get; }

    public int[] Indices { get; }

    public Number[] Values { get; }

    /// <summary>The same values in their short form, if they have one.</summary>
    public ShortVector? ShortValues => (_shortValues ??= new(ShortVector.TryFrom(Values.AsSpan(0, Count)))).Value;

    public int LineCount => Starts.Length - 1;

    public int Count => Starts[LineCount];

    public ReadOnlySpan<int> IndicesOf(int line) => Indices.AsSpan(Starts[line], Starts[line + 1] - Starts[line]);

    public ReadOnlySpan<Number> ValuesOf(int line) => Values.AsSpan(Starts[line], Starts[line + 1] - Starts[line]);

    /// <summary>The same matrix compressed the other way, in which it has <paramref name="lineCount"/> lines.</summary>
    public SparseMatrix Transpose(int lineCount)
    {
        int[] starts = CountStarts(Indices.AsSpan(0, Count), lineCount);
        int[] next = (int[])starts.Clone();
        int[] indices = new int[Count];
        var values = new Number[Count];
        for (int line = 0; line < LineCount; line++)
        {
            for (int k = Starts[line]; k < Starts[line + 1]; k++)
            {
                int at = next[Indices[k]]++;
                indices[at] = line;
                values[at] = Values[k];
            }
        }

        return new SparseMatrix(starts, indices, values);
    }

    /// <summary>Where each line starts, given the line of every entry.</summary>
    public static int[] CountStarts(ReadOnlySpan<int> lines, int lineCount)
    {
        int[] starts = new int[lineCount + 1];
        foreach (int line in lines)
        {
            starts[line + 1]++;
        }

        for (int line = 0; line < lineCount; line++)
        {
            starts[line + 1] += starts[line];
        }

        return starts;
    }

    private bool HasSortedNonzeros()
    {
        for (int line = 0; line < LineCount; line++)
        {
            int previous = -1;
            for (int k = Starts[line]; k < Starts[line + 1]; k++)
            {
                if (Indices[k] <= previous || Values[k].IsZero || !Values[k].IsFinite)
                {
                    return false;
                }

                previous = Indices[k];
            }
        }

        return true;
    }
}
