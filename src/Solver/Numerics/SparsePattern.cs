namespace LpDsl.Numerics;

/// <summary>Where the entries of a <see cref="SparseMatrix"/> are, without their values.</summary>
internal sealed record SparsePattern(int[] Starts, int[] Indices)
{
    public int LineCount => Starts.Length - 1;

    public static SparsePattern Of(SparseMatrix matrix) => new(matrix.Starts, matrix.Indices);

    public ReadOnlySpan<int> IndicesOf(int line) => Indices.AsSpan(Starts[line]..Starts[line + 1]);

    /// <summary>The entries of some lines compressed the other way, which has so many lines.</summary>
    public SparsePattern Transpose(int[] lines, int crossingCount)
    {
        int[] starts = new int[crossingCount + 1];
        foreach (int line in lines)
        {
            foreach (int crossing in IndicesOf(line))
            {
                starts[crossing + 1]++;
            }
        }

        for (int crossing = 0; crossing < crossingCount; crossing++)
        {
            starts[crossing + 1] += starts[crossing];
        }

        int[] next = [.. starts];
        int[] indices = new int[starts[^1]];
        foreach (int line in lines)
        {
            foreach (int crossing in IndicesOf(line))
            {
                indices[next[crossing]++] = line;
            }
        }

        return new SparsePattern(starts, indices);
    }
}
