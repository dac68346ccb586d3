using System.Numerics;

namespace LpDsl.Derivations;

/// <summary>
/// A fraction with a positive denominator that is not reduced. The long fractions of a certificate nearly all share
/// their denominator, so sums of them need no gcd.
/// </summary>
internal readonly struct Ratio(BigInteger numerator, BigInteger denominator)
{
    private static readonly BigInteger[] PowersOfTwo = [.. Enumerable.Range(0, 256).Select(k => BigInteger.One << k)];

    public static Ratio One => new(BigInteger.One, BigInteger.One);

    public static Ratio Zero => new(BigInteger.Zero, BigInteger.One);

    public BigInteger Numerator { get; } = numerator;

    public BigInteger Denominator { get; } = denominator;

    public int Sign => Numerator.Sign;

    public bool IsInteger => (Numerator % Denominator).IsZero;

    public static implicit operator Ratio(Number value) => new(value.Numerator, value.Denominator);

    public static Ratio operator *(Ratio left, Ratio right) =>
        new(Product(left.Numerator, right.Numerator), Product(left.Denominator, right.Denominator));

    public static Ratio operator +(Ratio left, Ratio right)
    {
        if (left.Sign == 0 || right.Sign == 0)
        {
            return left.Sign == 0 ? right : left;
        }

        BigInteger common = BigIntegers.Lcm(left.Denominator, right.Denominator);
        return new Ratio(left.Over(common) + right.Over(common), common);
    }

    /// <summary>A product that copies no digits if a factor is 1 or -1, as most are.</summary>
    public static BigInteger Product(BigInteger left, BigInteger right) =>
        right.IsOne ? left
        : left.IsOne ? right
        : right == BigInteger.MinusOne ? -left
        : left * right;

    public static BigInteger PowerOfTwo(int exponent) =>
        exponent < PowersOfTwo.Length ? PowersOfTwo[exponent] : BigInteger.One << exponent;

    /// <summary>A positive number as an odd one times a power of two.</summary>
    public static (BigInteger Odd, int Twos) SplitOffTwos(BigInteger value)
    {
        if (!value.IsEven)
        {
            return (value, 0);
        }

        if (value <= long.MaxValue)
        {
            long word = (long)value;
            int zeros = BitOperations.TrailingZeroCount(word);
            return (word >> zeros, zeros);
        }

        int twos = (int)BigInteger.TrailingZeroCount(value);
        return (value.IsPowerOfTwo ? BigInteger.One : value >> twos, twos);
    }

    /// <summary>The exact value of a finite double.</summary>
    public static Ratio Of(double value)
    {
        int twos = value == 0 ? 0 : Math.Max(0, 52 - Math.ILogB(value));
        if (twos == 0)
        {
            return new Ratio(new BigInteger(value), BigInteger.One);
        }

        long mantissa = (long)Math.ScaleB(value, twos);
        int spare = Math.Min(twos, BitOperations.TrailingZeroCount(mantissa));
        return new Ratio(mantissa >> spare, PowerOfTwo(twos - spare));
    }

    /// <summary>Checks the budget if work on a number of this size takes longer than the check.</summary>
    public static void Poll(BigInteger size, Budget budget)
    {
        if (size.GetBitLength() > 512)
        {
            budget.ThrowIfSpent();
        }
    }

    public static Ratio At(ExactVector vector, int index) => new(vector.Numerators[index], vector.Denominator);

    public static ExactVector OverOneDenominator(IReadOnlyList<Ratio> values, Budget budget)
    {
        BigInteger common = BigInteger.One;
        for (int k = 0; k < values.Count; k++)
        {
            Poll(common, budget);
            common = values[k].Sign == 0 ? common : BigIntegers.Lcm(common, values[k].Denominator);
        }

        var numerators = new BigInteger[values.Count];
        for (int k = 0; k < numerators.Length; k++)
        {
            Poll(common, budget);
            numerators[k] = values[k].Sign == 0 ? BigInteger.Zero : values[k].Over(common);
        }

        return new ExactVector(numerators, common);
    }

    public int CompareTo(Ratio other) =>
        Denominator == other.Denominator
            ? Numerator.CompareTo(other.Numerator)
            : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <summary>The nearest whole number above (1) or below (-1).</summary>
    public Ratio Round(int direction)
    {
        (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(Numerator, Denominator);
        return new Ratio(remainder.Sign == direction ? quotient + direction : quotient, BigInteger.One);
    }

    /// <summary>The fraction times 1 or -1.</summary>
    public Ratio Signed(int sign) => sign < 0 ? new Ratio(-Numerator, Denominator) : this;

    /// <summary>One over the absolute value.</summary>
    public Ratio InverseOfSize() => new(Denominator, BigInteger.Abs(Numerator));

    /// <summary>Whether both parts fit a word.</summary>
    public bool IsShort => Denominator <= long.MaxValue && BigInteger.Abs(Numerator) <= long.MaxValue;

    public Number ToNumber() =>
        IsShort ? Number.Fraction((long)Numerator, (long)Denominator)
        : Denominator.IsOne ? Numerator
        : Number.Fraction(Numerator, Denominator);

    /// <summary>For messages: a long number is shown rounded.</summary>
    public override string ToString() =>
        Numerator.GetBitLength() + Denominator.GetBitLength() <= 200
            ? ToNumber().ToString()
            : FormattableString.Invariant($"about {Doubles.Nearest(Numerator, Denominator):R}");

    private BigInteger Over(BigInteger common) =>
        common == Denominator ? Numerator : Numerator * (common / Denominator);
}
