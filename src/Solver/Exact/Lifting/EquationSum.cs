using System.Numerics;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// A weighted sum of a few equations that lack as many unknowns, in which all of those cancel but one (Cramer's rule).
/// </summary>
/// <param name="Equations">What is summed.</param>
/// <param name="Weights">By place among the equations.</param>
/// <param name="Divisor">The coefficient that the one unknown is left with. It is positive.</param>
internal sealed record EquationSum(int[] Equations, BigInteger[] Weights, BigInteger Divisor)
{
    /// <summary>Each adds a limb to the divisor, and more would seldom give more unknowns.</summary>
    public const int MostEquations = Limbs.FewLimbs;

    /// <summary>The sum that keeps the first unknown, or null if the prime divides its coefficient.</summary>
    /// <param name="equations">What to sum.</param>
    /// <param name="block">For each of them, its coefficients of the unknowns.</param>
    /// <param name="prime">That of the lifting.</param>
    public static EquationSum? TryCreate(int[] equations, long[][] block, Prime prime)
    {
        BigInteger[] weights = Cofactors(block, column: 0);
        BigInteger divisor = Expand(block, column: 0, weights);
        return prime.Residue(divisor) == 0
            ? null
            : new EquationSum(
                equations,
                Array.ConvertAll(weights, weight => weight * divisor.Sign),
                BigInteger.Abs(divisor)
            );
    }

    /// <summary>The cofactors of the first column of the square that starts at a column.</summary>
    private static BigInteger[] Cofactors(long[][] rows, int column)
    {
        if (rows.Length == 2)
        {
            return [rows[1][column + 1], -rows[0][column + 1]];
        }

        var cofactors = new BigInteger[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            long[][] others = [.. rows.AsSpan(0, i), .. rows.AsSpan(i + 1)];
            BigInteger minor = Expand(others, column + 1, Cofactors(others, column + 1));
            cofactors[i] = i % 2 == 0 ? minor : -minor;
        }

        return cofactors;
    }

    private static BigInteger Expand(long[][] rows, int column, BigInteger[] cofactors)
    {
        BigInteger determinant = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            determinant += rows[i][column] * cofactors[i];
        }

        return determinant;
    }
}
