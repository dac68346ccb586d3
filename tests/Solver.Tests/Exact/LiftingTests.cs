using System.Numerics;
using LpDsl.Exact;
using LpDsl.Numerics;

namespace LpDsl.Tests.Exact;

public class LiftingTests
{
    [Theory]
    [InlineData(20, 3)]
    [InlineData(3, 400)]
    [InlineData(3000, 3000)]
    public void Reconstruction_finds_a_planted_fraction_once_the_modulus_has_room(
        int numeratorBits,
        int denominatorBits
    )
    {
        var random = new Random(numeratorBits);
        for (int round = 0; round < 10; round++)
        {
            Number planted = Number.Fraction(Positive(random, numeratorBits), Positive(random, denominatorBits));
            int digits = ((numeratorBits + denominatorBits) / Prime.Bits) + 3;

            Assert.Equal((planted.Numerator, planted.Denominator), Reconstruct(planted, digits));
            Assert.Equal((planted.Numerator, planted.Denominator), Reconstruct(-planted, digits));
        }
    }

    [Fact]
    public void Reconstruction_finds_nothing_while_the_modulus_is_too_short()
    {
        var random = new Random(1);

        Assert.Null(Reconstruct(Number.Fraction(Positive(random, 600), Positive(random, 600)), digits: 15));
    }

    [Fact]
    public void Limbs_multiply_and_divide_as_integers_do()
    {
        var random = new Random(2);
        for (int round = 0; round < 500; round++)
        {
            BigInteger value = Positive(random, random.Next(1, 300));
            long factor = (long)RandomMatrices.Integer(random, random.Next(1, 60)) << random.Next(3);
            ulong[] sum = new ulong[8];

            Limbs.AddProduct(sum, Limbs.FromSize(value, new ulong[6]), factor);

            Assert.Equal(value * factor, Limbs.ToBigInteger(sum.ToArray()));
            Assert.True(Limbs.TryDivide(sum, (ulong)Math.Max(1, Math.Abs(factor))));
            Assert.Equal(value * Math.Sign(factor), Limbs.ToBigInteger(sum));
        }
    }

    [Fact]
    public void Limbs_multiply_and_divide_by_several_words()
    {
        var random = new Random(3);
        for (int round = 0; round < 500; round++)
        {
            BigInteger value = RandomMatrices.Integer(random, random.Next(1, 300));
            BigInteger factor = Positive(random, random.Next(1, 170)) << random.Next(80);
            int sign = (2 * random.Next(2)) - 1;
            ulong[] limbs = new ulong[10];
            ulong[] sum = new ulong[10];
            Limbs.AddProduct(limbs, Limbs.FromSize(value, new ulong[6]), value.Sign);

            Limbs.AddProduct(sum, limbs, sign * factor);

            Assert.Equal(value * sign * factor, Limbs.ToBigInteger(sum.ToArray()));
            Assert.True(Limbs.TryDivide(sum, factor));
            Assert.Equal(value * sign, Limbs.ToBigInteger(sum));
        }
    }

    // The equations of a node share its unknowns and those of the node before, so none ever lacks just one.
    [Theory]
    [InlineData(2, 14)]
    [InlineData(3, 30)]
    [InlineData(4, 58)]
    public void A_chain_of_small_blocks_is_solved_by_sums_with_no_unknown_torn(int width, int bits)
    {
        var random = new Random(width);
        int size = width * 80;
        Number[][] matrix =
        [
            .. Enumerable
                .Range(0, size)
                .Select(i =>
                    Enumerable.Range(0, size).Select(j => (i / width) - (j / width) is 0 or 1 ? Draw() : 0).ToArray()
                ),
        ];
        Number[] sides = [.. matrix.Select(_ => Draw())];
        BasisSolver solver = RandomMatrices.Factor(matrix);
        int[] all = [.. Enumerable.Range(0, size)];
        var whole = new IntegerMatrix(solver.Program.ByColumn, all, all, size);

        var order = new TearingOrder(whole, whole.Rows, whole.Columns, size, Prime.First);
        ExactVector solution = solver.Solve(ExactVector.From(sides), new Budget());

        Assert.Empty(order.Torn);
        Assert.Equal(80 * (width - 1), order.Steps.Count(step => step.Sum is not null));
        Assert.True(solution.Denominator.GetBitLength() > DigitStore.DigitsKeptForAll * Prime.Bits);
        Assert.Equal(
            sides.Select(side => side.Numerator * solution.Denominator),
            matrix.Select(row => row.Zip(solution.Numerators, (a, x) => a.Numerator * x).Aggregate(BigInteger.Add))
        );

        Number Draw() => Positive(random, bits) * ((2 * random.Next(2)) - 1);
    }

    [Fact]
    public void Equations_whose_block_is_singular_modulo_the_prime_give_no_sum()
    {
        long half = (long)(Prime.First.Value / 2);

        Assert.Null(
            EquationSum.TryCreate(
                [0, 1],
                [
                    [2, 4],
                    [3, 6],
                ],
                Prime.First
            )
        );
        Assert.Null(
            EquationSum.TryCreate(
                [0, 1],
                [
                    [2, -1],
                    [1, half],
                ],
                Prime.First
            )
        );
        Assert.Equal(
            2,
            EquationSum
                .TryCreate(
                    [0, 1],
                    [
                        [1, 2],
                        [3, 4],
                    ],
                    Prime.First
                )
                .Divisor
        );
    }

    [Fact]
    public void Limbs_refuse_to_halve_an_odd_number() => Assert.False(Limbs.TryDivide([3, 0], 2));

    private static BigInteger Positive(Random random, int bits) =>
        BigInteger.Abs(RandomMatrices.Integer(random, bits)) + 1;

    private static (BigInteger, BigInteger)? Reconstruct(Number fraction, int digits)
    {
        // Newton's iteration doubles the digits of the denominator's inverse.
        Prime prime = Prime.First;
        BigInteger modulus = BigInteger.Pow(prime.Value, digits);
        BigInteger inverse = prime.Inverse(prime.Residue(fraction.Denominator));
        for (int known = 1; known < digits; known *= 2)
        {
            inverse = inverse * (2 - (inverse * fraction.Denominator)) % modulus;
        }

        BigInteger residue = ((fraction.Numerator * inverse % modulus) + modulus) % modulus;
        return RationalReconstruction.Find(residue, modulus, marginBits: 64, new Budget());
    }

    [Fact]
    public void A_dense_system_with_a_long_solution_is_recovered_through_the_table()
    {
        const int Size = 70;
        var random = new Random(4);
        Number[][] matrix = [.. Enumerable.Range(0, Size).Select(_ => Draw())];
        Number[] sides = Draw();
        ExactVector solution = RandomMatrices.Factor(matrix).Solve(ExactVector.From(sides), new Budget());

        Assert.True(TabledProduct.Suits((int)(solution.Denominator.GetBitLength() / Prime.Bits), Size - 1));
        Assert.Equal(
            sides.Select(side => side.Numerator * solution.Denominator),
            matrix.Select(row => row.Zip(solution.Numerators, (a, x) => a.Numerator * x).Aggregate(BigInteger.Add))
        );

        Number[] Draw() => [.. Enumerable.Range(0, Size).Select(_ => (Number)random.NextInt64(-1L << 45, 1L << 45))];
    }

    // Each prime is missing from the probe's denominator once in so many orders, and must then come from its equation.
    [Fact]
    public void A_long_triangular_system_finds_every_factor_of_its_denominator()
    {
        int[] primes =
        [
            .. Enumerable.Range(29, 1400).Where(k => Enumerable.Range(2, 37).All(q => k == q || k % q != 0)),
        ];
        var random = new Random(5);
        for (int round = 0; round < 8; round++)
        {
            random.Shuffle(primes);
            Number[][] matrix =
            [
                .. primes.Select((prime, i) => primes.Select((_, j) => (Number)(i == j ? prime : 0)).ToArray()),
            ];
            ExactVector solution = RandomMatrices
                .Factor(matrix)
                .Solve(ExactVector.From([.. primes.Select(_ => Number.One)]), new Budget());

            Assert.Equal(primes.Select(prime => Number.Fraction(1, prime)), primes.Select((_, i) => solution[i]));
        }
    }
}
