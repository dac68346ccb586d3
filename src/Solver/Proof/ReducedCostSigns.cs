using System.Numerics;

namespace LpDsl.Proof;

/// <summary>
/// The sign of each variable's reduced cost under multipliers y: of <c>c - y A</c> for the columns, and then of y for
/// the rows.
/// </summary>
internal static class ReducedCostSigns
{
    public static sbyte[] Of(LinearProgram program, NumberArray costs, ExactVector multipliers, Budget budget)
    {
        sbyte[] signs = new sbyte[program.VariableCount];
        SparseMatrix matrix = program.ByColumn;
        if (!TryInWords(matrix, costs, multipliers, signs))
        {
            var product = new LinearForm(multipliers, budget);
            for (int j = 0; j < matrix.LineCount; j++)
            {
                product.Clear();
                for (int k = matrix.Starts[j]; k < matrix.Starts[j + 1]; k++)
                {
                    product.Add(matrix.Values[k], matrix.Indices[k]);
                }

                signs[j] = (sbyte)-product.CompareTo(costs[j]);
            }
        }

        for (int i = 0; i < multipliers.Length; i++)
        {
            signs[matrix.LineCount + i] = (sbyte)multipliers.SignAt(i);
        }

        return signs;
    }

    /// <summary>
    /// With c, y and A over the denominators C, Y and D, a reduced cost has the sign of <c>c Y D - (y C) A</c>. False
    /// if such a sum could pass a word.
    /// </summary>
    private static bool TryInWords(SparseMatrix matrix, NumberArray costs, ExactVector multipliers, sbyte[] signs)
    {
        if (
            multipliers.IsSplit
            || multipliers.Denominator > int.MaxValue
            || matrix.ShortValues is not { } entries
            || costs.Short is not { } shortCosts
        )
        {
            return false;
        }

        // A column has at most one entry for each multiplier.
        long costFactor = (long)multipliers.Denominator * entries.Denominator;
        BigInteger allMultipliers = multipliers.Numerators.Aggregate(BigInteger.Zero, (sum, y) =>
            sum + BigInteger.Abs(y)
        );
        BigInteger largestSum =
            ((BigInteger)shortCosts.Largest * costFactor)
            + (allMultipliers * shortCosts.Denominator * Math.Max(1, entries.Largest));
        if (largestSum > long.MaxValue)
        {
            return false;
        }

        long[] weights = Array.ConvertAll(multipliers.Numerators, y => (long)y * shortCosts.Denominator);
        Price(matrix, entries.Numerators, weights, shortCosts.Numerators, costFactor, signs);
        return true;
    }

    private static void Price(
        SparseMatrix matrix,
        int[] entries,
        long[] weights,
        int[] costs,
        long costFactor,
        sbyte[] signs
    )
    {
        int[] starts = matrix.Starts;
        int[] rows = matrix.Indices;
        for (int j = 0, k = 0; j < costs.Length; j++)
        {
            long sum = costs[j] * costFactor;
            for (int end = starts[j + 1]; k < end; k++)
            {
                sum -= entries[k] * weights[rows[k]];
            }

            signs[j] = (sbyte)Math.Sign(sum);
        }
    }
}
