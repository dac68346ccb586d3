namespace LpDsl.Numerics.Factorization;

/// <summary>
/// Picks independent columns from a matrix of any shape, by a sparse LU factorization that takes no small pivot. The
/// matrix is padded to a square with empty rows or columns.
/// </summary>
internal static class RankRevealingLu
{
    /// <summary>
    /// The record, in which a dependent column and an uncovered row have no slot; null if the work, or the entries
    /// that are left to eliminate, pass their limit.
    /// </summary>
    public static LuRecord<Float64>? Run(
        FloatMatrix matrix,
        int rowCount,
        double leastPivot,
        Budget budget,
        long workLimit = long.MaxValue,
        long entryLimit = long.MaxValue
    )
    {
        int size = Math.Max(rowCount, matrix.LineCount);
        var square = new FloatMatrix<Float64>(
            [.. matrix.Starts, .. Enumerable.Repeat(matrix.Count, size - matrix.LineCount)],
            matrix.Indices,
            Array.ConvertAll(matrix.Values, value => (Float64)value)
        );
        int[] columns = [.. Enumerable.Range(0, size)];
        var lu = new LuRecord<Float64>(size) { SmallestPivot = leastPivot };
        lu.Reset();
        var peeler = new SingletonPeeler<Float64>(square, size, lu);
        peeler.Peel(columns);
        var markowitz = new MarkowitzLu<Float64>(square, size, lu, budget)
        {
            WorkLimit = workLimit,
            EntryLimit = entryLimit,
        };
        markowitz.Eliminate(columns, peeler.RowCounts, peeler.ColumnCounts);
        return markowitz.IsPastLimit ? null : lu;
    }
}
