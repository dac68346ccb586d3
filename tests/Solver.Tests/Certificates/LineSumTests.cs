using System.Numerics;
using System.Text;
using LpDsl.Derivations;
using LpDsl.Tests.Exact;

namespace LpDsl.Tests.Certificates;

public class LineSumTests
{
    private const int Columns = 4;

    private readonly Random _random = new(1);

    [Fact]
    public void A_sum_and_its_text_are_those_of_plain_fractions()
    {
        var sum = new LineSum(Columns, new Budget());
        for (int round = 0; round < 400; round++)
        {
            int bits = _random.Next(1, 200);
            var expected = new Number[Columns];
            for (int line = _random.Next(6); line > 0; line--)
            {
                Number[] coefficients = Array.ConvertAll(expected, _ => Fraction(bits).ToNumber());
                Ratio factor = Fraction(bits);
                sum.Add(Terms.Of(ExactVector.From(coefficients)), factor);
                expected = [.. expected.Zip(coefficients, (total, value) => total + (factor.ToNumber() * value))];
            }

            Terms terms = Terms.Of(sum.Total(out BigInteger denominator), denominator);

            Assert.Equal(Enumerable.Range(0, Columns).Where(j => !expected[j].IsZero), terms.Columns);
            Assert.Equal(
                expected.Select(value => value.ToString()),
                Enumerable.Range(0, Columns).Select(j => Text(terms.CoefficientOf(j)))
            );
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-6)]
    [InlineData(0.1)]
    [InlineData(-1e-70)]
    [InlineData(1e300)]
    [InlineData(double.Epsilon)]
    public void A_double_is_read_exactly(double value) =>
        Assert.Equal(Doubles.Exactly(value), Ratio.Of(value).ToNumber());

    private static string Text(Ratio value) => Encoding.UTF8.GetString(new ViprText(new Budget()).Append(value).Bytes);

    // Numbers next to a power of two fill their words, and so make carries.
    private BigInteger Whole(int bits) =>
        _random.Next(2) == 0
            ? RandomMatrices.Integer(_random, _random.Next(bits))
            : ((BigInteger.One << _random.Next(bits)) - _random.Next(2)) * ((2 * _random.Next(2)) - 1);

    private Ratio Fraction(int bits) =>
        new(Whole(bits), (BigInteger.Abs(Whole(_random.Next(1, bits))) + 1) << _random.Next(bits));
}
