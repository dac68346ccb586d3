using System.Numerics;
using LpDsl.Numerics;
using LpDsl.Tests.Exact;

namespace LpDsl.Tests.Numerics;

public sealed class ExactMathTests
{
    // The kinds of coefficient lie on both sides of the size of a word, and the lengths on both sides of the stack's.
    [Fact]
    public void A_dot_product_is_what_fractions_give()
    {
        var random = new Random(1);
        for (int round = 0; round < 600; round++)
        {
            int bits = random.Next(1, 600);
            Number[] coefficients = [.. new int[random.Next(12)].Select(_ => RandomMatrices.Entry(random, round % 6))];
            BigInteger[] numerators =
            [
                .. coefficients.Select(_ => RandomMatrices.Integer(random, bits) * random.Next(2)),
            ];
            var vector = new ExactVector(numerators, random.Next(1, 1000));

            Assert.Equal(
                coefficients
                    .Select((coefficient, j) => coefficient * vector[j])
                    .Aggregate(Number.Zero, (a, b) => a + b),
                ExactMath.Dot(coefficients, vector)
            );
        }
    }
}
