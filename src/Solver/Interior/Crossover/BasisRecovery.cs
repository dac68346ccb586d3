using System.Diagnostics;
using LpDsl.Numerics;
using LpDsl.Simplex;

namespace LpDsl.Interior.Crossover;

/// <summary>
/// The crossover from a point on the optimal face to an optimal basis [Megiddo1991] [Bixby1994]. Dual pushes rid the
/// basic variables of their reduced costs, and then primal pushes take the nonbasic ones to their bounds. A push takes
/// at most one pivot and makes work for no other, so there are at most as many pivots as variables. Invariant: the
/// point stays complementary.
/// </summary>
internal static class BasisRecovery
{
    /// <summary>A basis that is optimal up to the errors of the point.</summary>
    public static BasisStatus[] Run(ScaledProblem<Float64> problem, ComplementaryPoint point, Budget budget)
    {
        int[] loosestFirst = [.. Enumerable.Range(0, point.Values.Length)];
        Array.Sort([.. point.Tightness], loosestFirst);
        int inside = point.Tightness.Count(tightness => tightness <= 1);
        if (inside == problem.RowCount)
        {
            // The point is all but surely a vertex already, and the simplex's own factorization will tell.
            return Statuses(point, isBasic: j => point.Tightness[j] <= 1);
        }

        int[] basic = StartingBasis.Choose(problem, loosestFirst.AsSpan(0, inside), budget);
        var basis = new PushBasis(problem, basic, budget);

        // A push that fails twice, the second time on fresh factors, is left to the simplex.
        var dual = new DualPush(basis, point);
        foreach (int variable in loosestFirst.AsSpan(inside))
        {
            _ = dual.TryPush(variable) || dual.TryPush(variable);
        }

        var primal = new PrimalPush(basis, point);
        for (int k = inside - 1; k >= 0; k--)
        {
            _ = primal.TryPush(loosestFirst[k]) || primal.TryPush(loosestFirst[k]);
        }

        Debug.Assert(Array.TrueForAll(loosestFirst, point.IsComplementary), "The point has stayed complementary.");

        return Statuses(point, isBasic: j => basis.PositionOf(j) >= 0);
    }

    private static BasisStatus[] Statuses(ComplementaryPoint point, Func<int, bool> isBasic) =>
        [
            .. Enumerable
                .Range(0, point.Values.Length)
                .Select(j => isBasic(j) ? BasisStatus.Basic : point.NearestRest(j).Status),
        ];
}
