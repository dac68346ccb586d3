using LpDsl.Interior.Ordering;
using LpDsl.Numerics;

namespace LpDsl.Interior.Barrier;

/// <summary>
/// The pattern of the normal equations, with its order. Each column of A joins its rows into a clique, so one long
/// column would make the whole factor dense. Such columns are left out of it.
/// </summary>
internal sealed class NormalPattern
{
    /// <summary>A larger factor would not fit in one array.</summary>
    private const long MostEntries = 1L << 30;

    private const int MostArcs = 1 << 28;

    private NormalPattern(int[] denseColumns, EliminationTree tree)
    {
        DenseColumns = denseColumns;
        Tree = tree;
    }

    /// <summary>The columns that are kept apart.</summary>
    public int[] DenseColumns { get; }

    public EliminationTree Tree { get; }

    /// <summary>Null if the factor would be too large to store.</summary>
    public static NormalPattern? Analyze(BarrierProblem problem, Budget budget)
    {
        (int rowCount, FloatMatrix matrix, _, _, _) = problem.Model;
        bool[] isDense = [.. Enumerable.Range(0, matrix.LineCount).Select(j => IsDense(matrix.Starts, j))];
        int[] denseColumns = [.. Enumerable.Range(0, matrix.LineCount).Where(j => isDense[j])];
        if (
            (long)denseColumns.Length * rowCount > MostEntries
            || BuildGraph(matrix, problem.ByRow, isDense, budget) is not { } graph
        )
        {
            return null;
        }

        var tree = new EliminationTree(graph, MinimumDegree.Order(graph, budget));
        return tree.EntryCount <= MostEntries ? new NormalPattern(denseColumns, tree) : null;
    }

    /// <summary>The products that it takes to form the matrix once, from where the columns of A start.</summary>
    public static double CountProducts(int[] starts)
    {
        double products = 0;
        for (int j = 0; j < starts.Length - 1; j++)
        {
            double length = starts[j + 1] - starts[j];
            products += IsDense(starts, j) ? length : length * (length + 1) / 2;
        }

        return products;
    }

    // A dense column is far longer than most, and its clique alone would outweigh the whole of A.
    private static bool IsDense(int[] starts, int column)
    {
        long length = starts[column + 1] - starts[column];
        (int columnCount, int entryCount) = (starts.Length - 1, starts[^1]);
        return length >= 40 && length * columnCount > 10L * entryCount && length * length > entryCount;
    }

    private static Graph? BuildGraph(FloatMatrix matrix, FloatMatrix byRow, bool[] isDense, Budget budget)
    {
        int rowCount = byRow.LineCount;
        int[] starts = new int[rowCount + 1];
        int[] neighbours = new int[matrix.Count];
        int[] lastMet = new int[rowCount];
        Array.Fill(lastMet, -1);
        for (int row = 0, count = 0; row < rowCount; starts[++row] = count)
        {
            if (count > MostArcs)
            {
                return null;
            }

            if (neighbours.Length < count + rowCount)
            {
                Array.Resize(ref neighbours, 2 * (count + rowCount));
            }

            lastMet[row] = row;
            foreach (int column in byRow.IndicesOf(row))
            {
                count = isDense[column] ? count : AddNew(matrix.IndicesOf(column), row, lastMet, neighbours, count);
            }

            if (row % 16 == 0)
            {
                budget.ThrowIfSpent();
            }
        }

        return new Graph(starts, neighbours);
    }

    // Each row is written in any case, and counted only if it is new. That avoids a branch.
    private static int AddNew(ReadOnlySpan<int> rows, int node, int[] lastMet, int[] neighbours, int count)
    {
        foreach (int row in rows)
        {
            neighbours[count] = row;
            count += lastMet[row] != node ? 1 : 0;
            lastMet[row] = node;
        }

        return count;
    }
}
