using System.Diagnostics;
using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// A triangular crash basis [Bixby1992]: it has columns in place of the activities of equations, each of which would
/// otherwise take a pivot to remove. A column joins only if no earlier one has an entry in its pivot row, so the basis
/// is triangular, and only if it costs nothing, so the duals stay zero. Freer and shorter columns go first.
/// </summary>
internal static class Crash<T>
    where T : unmanaged, IReal<T>
{
    private const double LeastRelativePivot = 0.1;
    private const int LengthsToldApart = 32;

    public static BasisStatus[] Choose(ScaledProblem<T> problem)
    {
        int n = problem.ColumnCount,
            m = problem.Costs.Length - n;
        var statuses = new BasisStatus[n + m];
        statuses.AsSpan(n).Fill(BasisStatus.Basic);

        // The length of each row that can still take a pivot, else zero.
        int[] openLengths = new int[m];
        foreach (int row in problem.Matrix.Indices.AsSpan(0, problem.Matrix.Count))
        {
            openLengths[row] += problem.Lower[n + row] == problem.Upper[n + row] ? 1 : 0;
        }

        foreach (int column in Candidates(problem))
        {
            if (PivotRow(problem.Matrix, column, openLengths) is >= 0 and int row)
            {
                statuses[column] = BasisStatus.Basic;
                statuses[n + row] = BasisStatus.AtLower;
                for (int k = problem.Matrix.Starts[column]; k < problem.Matrix.Starts[column + 1]; k++)
                {
                    openLengths[problem.Matrix.Indices[k]] = 0;
                }
            }
        }

        Debug.Assert(statuses.AsSpan().Count(BasisStatus.Basic) == m, "Each column replaces one row.");
        return statuses;
    }

    // Scaling has brought each column's largest entry near one.
    private static int PivotRow(FloatMatrix<T> matrix, int column, int[] openLengths)
    {
        int best = -1;
        for (int k = matrix.Starts[column]; k < matrix.Starts[column + 1]; k++)
        {
            int row = matrix.Indices[k];
            if (
                openLengths[row] > 0
                && T.Abs(matrix.Values[k]) >= LeastRelativePivot
                && (best < 0 || openLengths[row] < openLengths[best])
            )
            {
                best = row;
            }
        }

        return best;
    }

    private static ReadOnlySpan<int> Candidates(ScaledProblem<T> problem)
    {
        const int Unfit = 3 * LengthsToldApart;
        int n = problem.ColumnCount;
        int[] ranks = new int[n],
            order = new int[n];
        for (int j = 0; j < n; j++)
        {
            int bounds = (T.IsFinite(problem.Lower[j]) ? 1 : 0) + (T.IsFinite(problem.Upper[j]) ? 1 : 0);
            int length = Math.Min(problem.Matrix.Starts[j + 1] - problem.Matrix.Starts[j], LengthsToldApart - 1);
            ranks[j] =
                problem.Costs[j] != 0 || problem.Lower[j] == problem.Upper[j]
                    ? Unfit
                    : (bounds * LengthsToldApart) + length;
        }

        int[] next = SparseMatrix.CountStarts(ranks, Unfit + 1);
        for (int j = 0; j < n; j++)
        {
            order[next[ranks[j]]++] = j;
        }

        return order.AsSpan(0, next[Unfit - 1]);
    }
}
