using LpDsl.Numerics;
using LpDsl.Numerics.Factorization;
using LpDsl.Simplex;

namespace LpDsl.Interior.Crossover;

/// <summary>
/// The first basis of the crossover: a well-conditioned independent set among the variables that are furthest inside
/// their bounds, with row activities for the rows that those leave uncovered.
/// </summary>
internal static class StartingBasis
{
    private const double LeastPivot = 1e-4;

    /// <summary>The basic variables. The candidates come best first.</summary>
    public static int[] Choose(ScaledProblem<Float64> problem, ReadOnlySpan<int> candidates, Budget budget)
    {
        candidates = candidates[..Math.Min(candidates.Length, problem.RowCount)];
        LuRecord<Float64> lu = RankRevealingLu.Run(
            problem.ColumnsOf(candidates),
            problem.RowCount,
            LeastPivot,
            budget
        )!;
        var basic = new List<int>(problem.RowCount);
        for (int k = 0; k < problem.RowCount; k++)
        {
            if (lu.ColumnSlots[k] >= 0)
            {
                basic.Add(candidates[k]);
            }

            if (lu.RowSlots[k] < 0)
            {
                basic.Add(problem.ColumnCount + k);
            }
        }

        return [.. basic];
    }
}
