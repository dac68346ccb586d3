using System.Diagnostics;
using System.Runtime.CompilerServices;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// The factors L D U, modulo a prime, of the square part of a matrix that got pivots, or of its transpose. Rows and
/// columns are numbered by pivot. L and U have a unit diagonal and are stored by row and negated, so that each unknown
/// is one sum of products.
/// </summary>
internal sealed class ModularFactors
{
    private const int Run = 16;

    private readonly Prime _prime;
    private readonly ulong[] _inversePivots;

    // Line k is row k of L, and line Size + k is row k of U.
    private readonly int[] _starts;
    private readonly int[] _indices;
    private readonly ulong[] _values;

    public ModularFactors(ModularElimination elimination, bool transposed)
    {
        _prime = elimination.Prime;
        ulong[] pivots = new ulong[elimination.Rank];
        for (int k = 0; k < pivots.Length; k++)
        {
            pivots[k] = elimination.Pivots[k].Value;
        }

        _inversePivots = _prime.Inverses(pivots);
        _starts = new int[(2 * Size) + 2];
        Count(elimination, elimination.Lower, transposed);
        Count(elimination, elimination.Upper, transposed);
        for (int line = 2; line < _starts.Length; line++)
        {
            _starts[line] += _starts[line - 1];
        }

        _indices = GC.AllocateUninitializedArray<int>(_starts[^1]);
        _values = GC.AllocateUninitializedArray<ulong>(_starts[^1]);
        Place(elimination, elimination.Lower, transposed);
        Place(elimination, elimination.Upper, transposed);
    }

    public int Size => _inversePivots.Length;

    public int EntryCount => _values.Length;

    /// <summary>Replaces a right-hand side with the solution.</summary>
    public unsafe void Solve(Span<ulong> vector)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(vector.Length, Size);
        Prime prime = _prime;
        int size = Size;
        fixed (
            ulong* x = vector,
                values = _values,
                inverses = _inversePivots
        )
        fixed (
            int* starts = _starts,
                indices = _indices
        )
        {
            for (int k = 0; k < size; k++)
            {
                if (starts[k] < starts[k + 1])
                {
                    x[k] = Sum(prime, 0, x[k], values, indices, x, starts[k], starts[k + 1]);
                }
            }

            for (int k = size - 1; k >= 0; k--)
            {
                ulong high = Math.BigMul(x[k], inverses[k], out ulong low);
                x[k] = Sum(prime, high, low, values, indices, x, starts[size + k], starts[size + k + 1]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe ulong Sum(
        Prime prime,
        ulong high,
        ulong low,
        ulong* values,
        int* indices,
        ulong* x,
        nint at,
        nint end
    )
    {
        // A long line goes in runs with two sums each, which need no test for overflow and do not wait for each other.
        for (; end - at >= Run; at += Run)
        {
            ulong otherHigh = 0;
            ulong otherLow = 0;
            for (nint k = at; k < at + Run; k += 2)
            {
                Limbs.AddProduct(ref high, ref low, values[k], x[(uint)indices[k]]);
                Limbs.AddProduct(ref otherHigh, ref otherLow, values[k + 1], x[(uint)indices[k + 1]]);
            }

            low += otherLow;
            high += otherHigh + (low < otherLow ? 1UL : 0UL);

            // Before the high word can overflow, take out a multiple of p.
            high -= (long)high < 0 ? prime.Value << 3 : 0;
        }

        for (; at < end; at++)
        {
            Debug.Assert(x[indices[at]] < prime.Value, "A product of residues adds less than 2^56 to the high word.");
            Limbs.AddProduct(ref high, ref low, values[at], x[(uint)indices[at]]);
        }

        return prime.Reduce(high, low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Row, int Column) Locate(ModularElimination elimination, ModularEntry entry, bool transposed)
    {
        int row = elimination.StepOfRow[entry.Row],
            column = elimination.StepOfColumn[entry.Column];
        return transposed ? (column, row) : (row, column);
    }

    private void Count(ModularElimination elimination, ReadOnlySpan<ModularEntry> entries, bool transposed)
    {
        foreach (ModularEntry entry in entries)
        {
            (int row, int column) = Locate(elimination, entry, transposed);
            if ((row | column) >= 0)
            {
                _starts[(column < row ? row : Size + row) + 2]++;
            }
        }
    }

    // The start of line k + 1 serves as the cursor of line k, and ends where it belongs.
    private void Place(ModularElimination elimination, ReadOnlySpan<ModularEntry> entries, bool transposed)
    {
        foreach (ModularEntry entry in entries)
        {
            (int row, int column) = Locate(elimination, entry, transposed);
            if ((row | column) >= 0)
            {
                Debug.Assert(row != column && Math.Max(row, column) < Size, "The factors are strictly triangular.");
                int at = _starts[(column < row ? row : Size + row) + 1]++;
                _indices[at] = column;
                _values[at] = _prime.Multiply(_prime.Value - entry.Value, _inversePivots[Math.Min(row, column)]);
            }
        }
    }
}
