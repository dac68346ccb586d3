using System.Numerics;
using LpDsl.Numerics;

namespace LpDsl.Tests.Numerics;

public sealed class Float64Tests() : RealTests(new Arithmetic<Float64>(bits: 53));

public sealed class DoubleDoubleTests() : RealTests(new Arithmetic<DoubleDouble>(bits: 104));

public sealed class Float192Tests() : RealTests(new Arithmetic<WideFloat<Bits192>>(bits: 192))
{
    [Theory]
    [InlineData(double.Epsilon)]
    [InlineData(-3e-310)]
    [InlineData(2.2250738585072014e-308)]
    [InlineData(0.1)]
    [InlineData(double.MinValue)]
    public void Every_double_converts_exactly(double value) => Assert.Equal(value, WideFloat<Bits192>.ToDouble(value));
}

public sealed class Float1024Tests() : RealTests(new Arithmetic<WideFloat<Bits1024>>(bits: 1024));

public abstract class RealTests
{
    private readonly IArithmetic _arithmetic;

    private protected RealTests(IArithmetic arithmetic) => _arithmetic = arithmetic;

    private protected interface IArithmetic
    {
        void CompareWithFractions(Number left, Number right);

        void CompareWithDoubles(double left, double right);
    }

    [Fact]
    public void Results_are_right_but_for_their_last_bits()
    {
        var random = new Random(1);
        for (int round = 0; round < 200; round++)
        {
            Number left = Draw();
            _arithmetic.CompareWithFractions(left, round % 4 == 0 ? left * Number.Parse("1.00000001") : Draw());
        }

        Number Draw() =>
            Number.Fraction(
                (BigInteger)(random.NextInt64() - (long.MaxValue / 2)) << random.Next(70),
                (BigInteger)random.NextInt64() << random.Next(70)
            );
    }

    [Theory]
    [InlineData("1")]
    [InlineData("-1024")]
    [InlineData("1/64")]
    public void Powers_of_two_multiply_and_divide_like_other_numbers(string power) =>
        _arithmetic.CompareWithFractions(Number.Fraction(-22, 7), Number.Parse(power));

    [Fact]
    public void Zeros_infinities_and_NaN_act_as_in_doubles()
    {
        double[] values = [0, 1, -1, 0.5, -8, double.PositiveInfinity, double.NegativeInfinity, double.NaN];
        foreach (double left in values)
        {
            Array.ForEach(values, right => _arithmetic.CompareWithDoubles(left, right));
        }
    }

    private protected sealed class Arithmetic<T>(int bits) : IArithmetic
        where T : unmanaged, IReal<T>
    {
        public void CompareWithFractions(Number left, Number right)
        {
            T a = Round(left);
            T b = Round(right);
            Assert.Equal(left.ToDouble(), T.ToDouble(a), Math.Abs(left.ToDouble()) * 1e-15);
            AssertNear(left + right, a + b, left.Abs() + right.Abs());
            AssertNear(left - right, a - b, left.Abs() + right.Abs());
            AssertNear(left * right, a * b, (left * right).Abs());
            AssertNear(left / right, a / b, (left / right).Abs());
            Assert.Equal(left < right, a < b);

            // The type really has these bits: it tells 1 from a number that differs in nearly the last of them.
            Assert.True(Round(1 + Number.Fraction(1, BigInteger.One << (bits - 3))) > 1);
        }

        public void CompareWithDoubles(double left, double right)
        {
            T a = left;
            T b = right;
            Assert.Equal(
                [left + right, left - right, left * right, left / right, Math.Abs(left)],
                Array.ConvertAll([a + b, a - b, a * b, a / b, T.Abs(a)], T.ToDouble)
            );
            Assert.Equal(
                [left < right, left <= right, left == right, left != right, left >= right, left > right],
                new[] { a < b, a <= b, a == b, a != b, a >= b, a > b }
            );
        }

        private static T Round(Number value) => T.FromFraction(value.Numerator, value.Denominator);

        private void AssertNear(Number expected, T actual, Number size) =>
            Assert.True(T.Abs(Round(expected) - actual) <= Round(size / (BigInteger.One << (bits - 6))), $"{expected}");
    }
}
