using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace LpDsl.Numerics;

/// <summary>
/// A binary floating-point number with as many bits as <typeparamref name="TMantissa"/> has, and an exponent that no
/// model overflows: <c>sign * 0.mantissa * 2^exponent</c>. Results are cut and not rounded, so each is good to a few
/// units in the last place of the larger operand. Invariant: a finite number other than zero has its highest bit set,
/// and zero is all zeros.
/// </summary>
internal unsafe struct WideFloat<TMantissa> : IReal<WideFloat<TMantissa>>, IEquatable<WideFloat<TMantissa>>
    where TMantissa : unmanaged
{
    /// <summary>The exponent of an infinity, or with a sign of 0 that of NaN.</summary>
    private const int NotFinite = int.MaxValue;

    private const ulong HighestBit = 1UL << 63;
    private const int BitsOfDouble = 53;
    private const int BiasOfDouble = 1023;

#pragma warning disable IDE0044 // It is written through pointers.
    private TMantissa _mantissa;
#pragma warning restore IDE0044
    private int _exponent;
    private int _sign;

    private static int LimbCount => Mantissas<TMantissa>.LimbCount;

    private static int Bits => 64 * LimbCount;

    /// <summary>A double that acts as this number does beside a zero, an infinity or a NaN.</summary>
    private readonly double Kind => _exponent == NotFinite ? _sign * double.PositiveInfinity : _sign;

    private readonly bool IsNaN => _exponent == NotFinite && _sign == 0;

    public static implicit operator WideFloat<TMantissa>(double value)
    {
        WideFloat<TMantissa> result = default;
        if (value == 0)
        {
            return result;
        }

        result._sign = double.IsNaN(value) ? 0 : Math.Sign(value);
        result._exponent = NotFinite;
        if (double.IsFinite(value))
        {
            // A subnormal double is made normal first, so that its mantissa lacks just the highest bit.
            bool isNormal = double.IsNormal(value);
            ulong bits = BitConverter.DoubleToUInt64Bits(Math.Abs(isNormal ? value : value * HighestBit));
            result._exponent = (int)(bits >> (BitsOfDouble - 1)) - BiasOfDouble + 1 - (isNormal ? 0 : 63);
            ((ulong*)&result._mantissa)[LimbCount - 1] = HighestBit | (bits << (64 - BitsOfDouble));
        }

        return result;
    }

    public static WideFloat<TMantissa> operator +(WideFloat<TMantissa> left, WideFloat<TMantissa> right)
    {
        if (!IsFinite(left) || !IsFinite(right))
        {
            return left.Kind + right.Kind;
        }

        if (left._sign == 0 || right._sign == 0)
        {
            return left._sign == 0 ? right : left;
        }

        return CompareSizes(&left, &right) >= 0 ? AddSmaller(&left, &right) : AddSmaller(&right, &left);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideFloat<TMantissa> operator -(WideFloat<TMantissa> left, WideFloat<TMantissa> right) =>
        left + -right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideFloat<TMantissa> operator -(WideFloat<TMantissa> value) => value with { _sign = -value._sign };

    public static WideFloat<TMantissa> operator *(WideFloat<TMantissa> left, WideFloat<TMantissa> right)
    {
        if (!IsFinite(left) || !IsFinite(right))
        {
            return left.Kind * right.Kind;
        }

        if (left._sign == 0 || right._sign == 0)
        {
            return default;
        }

        if (IsPowerOfTwo(&right))
        {
            return left with { _sign = left._sign * right._sign, _exponent = left._exponent + right._exponent - 1 };
        }

        WideFloat<TMantissa> product = default;
        Mantissas<TMantissa>.Multiply((ulong*)&product._mantissa, (ulong*)&left._mantissa, (ulong*)&right._mantissa);
        product._sign = left._sign * right._sign;
        product._exponent = left._exponent + right._exponent;
        return Normalize(&product);
    }

    /// <summary>Newton's iteration for the reciprocal doubles the correct bits at each step.</summary>
    public static WideFloat<TMantissa> operator /(WideFloat<TMantissa> left, WideFloat<TMantissa> right)
    {
        if (!IsFinite(left) || !IsFinite(right) || left._sign == 0 || right._sign == 0)
        {
            return left.Kind / right.Kind;
        }

        WideFloat<TMantissa> reciprocal = 1 / ToDouble(right with { _exponent = 0 });
        reciprocal._exponent -= right._exponent;
        for (int correct = BitsOfDouble - 3; correct < Bits && !IsPowerOfTwo(&right); correct *= 2)
        {
            reciprocal += reciprocal * (1 - (right * reciprocal));
        }

        return left * reciprocal;
    }

    public static bool operator ==(WideFloat<TMantissa> left, WideFloat<TMantissa> right) =>
        Compare(&left, &right) == 0;

    public static bool operator !=(WideFloat<TMantissa> left, WideFloat<TMantissa> right) => !(left == right);

    public static bool operator <(WideFloat<TMantissa> left, WideFloat<TMantissa> right) => Compare(&left, &right) < 0;

    public static bool operator <=(WideFloat<TMantissa> left, WideFloat<TMantissa> right) =>
        Compare(&left, &right) <= 0;

    public static bool operator >(WideFloat<TMantissa> left, WideFloat<TMantissa> right) => Compare(&left, &right) > 0;

    public static bool operator >=(WideFloat<TMantissa> left, WideFloat<TMantissa> right) =>
        Compare(&left, &right) >= 0;

    public static WideFloat<TMantissa> FromFraction(BigInteger numerator, BigInteger denominator)
    {
        WideFloat<TMantissa> result = default;
        if (numerator.IsZero)
        {
            return result;
        }

        // With this exponent the quotient fills the mantissa, but for at most one bit.
        BigInteger size = BigInteger.Abs(numerator);
        result._sign = numerator.Sign;
        result._exponent = (int)(size.GetBitLength() - denominator.GetBitLength()) + 1;
        BigInteger quotient = (size << (Bits - result._exponent)) / denominator;
        for (int k = 0; k < LimbCount; k++)
        {
            ((ulong*)&result._mantissa)[k] = ulong.CreateTruncating(quotient >> (64 * k));
        }

        return Normalize(&result);
    }

    public static double ToDouble(WideFloat<TMantissa> value) =>
        IsFinite(value)
            ? value._sign * Math.ScaleB(((ulong*)&value._mantissa)[LimbCount - 1], value._exponent - 64)
            : value.Kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideFloat<TMantissa> Threshold(double forDoubles)
    {
        WideFloat<TMantissa> power = default;
        ((ulong*)&power._mantissa)[LimbCount - 1] = HighestBit;
        power._sign = 1;
        power._exponent = Math.ILogB(forDoubles) * Bits / BitsOfDouble;
        return power;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideFloat<TMantissa> Abs(WideFloat<TMantissa> value) => value with { _sign = value._sign & 1 };

    public static bool IsFinite(WideFloat<TMantissa> value) => value._exponent != NotFinite;

    public readonly bool Equals(WideFloat<TMantissa> other) => this == other;

    public override readonly bool Equals(object? obj) => obj is WideFloat<TMantissa> other && Equals(other);

    public override readonly int GetHashCode() => ToDouble(this).GetHashCode();

    /// <summary>As scale factors and many coefficients are. The number is finite and not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPowerOfTwo(WideFloat<TMantissa>* value)
    {
        ulong* limbs = (ulong*)&value->_mantissa;
        return limbs[LimbCount - 1] == HighestBit && !new Span<ulong>(limbs, LimbCount - 1).ContainsAnyExcept(0UL);
    }

    /// <summary>The sign of the difference; null, which fails every comparison, if there is a NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int? Compare(WideFloat<TMantissa>* left, WideFloat<TMantissa>* right) =>
        left->IsNaN || right->IsNaN ? null
        : left->_sign != right->_sign ? left->_sign - right->_sign
        : left->_sign * CompareSizes(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CompareSizes(WideFloat<TMantissa>* left, WideFloat<TMantissa>* right) =>
        left->_exponent != right->_exponent
            ? left->_exponent.CompareTo(right->_exponent)
            : Mantissas<TMantissa>.Compare((ulong*)&left->_mantissa, (ulong*)&right->_mantissa);

    /// <summary>Adds two finite numbers other than zero, and overwrites both.</summary>
    private static WideFloat<TMantissa> AddSmaller(WideFloat<TMantissa>* larger, WideFloat<TMantissa>* smaller)
    {
        ulong* sum = (ulong*)&larger->_mantissa;
        ulong* addend = (ulong*)&smaller->_mantissa;
        Debug.Assert(sum[LimbCount - 1] >= HighestBit && addend[LimbCount - 1] >= HighestBit, "Both are normalized.");
        Mantissas<TMantissa>.ShiftRight(addend, Math.Min(larger->_exponent - smaller->_exponent, Bits));
        if (larger->_sign != smaller->_sign)
        {
            Mantissas<TMantissa>.Subtract(sum, addend);
            return Normalize(larger);
        }

        if (Mantissas<TMantissa>.Add(sum, addend))
        {
            Mantissas<TMantissa>.ShiftRight(sum, 1);
            sum[LimbCount - 1] |= HighestBit;
            larger->_exponent++;
        }

        return *larger;
    }

    private static WideFloat<TMantissa> Normalize(WideFloat<TMantissa>* value)
    {
        int shift = Mantissas<TMantissa>.Normalize((ulong*)&value->_mantissa);
        value->_exponent -= shift;
        return shift < 0 ? default : *value;
    }
}
