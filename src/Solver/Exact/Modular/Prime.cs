using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Arithmetic modulo a prime p = 2^60 - gap. Since 2^60 is congruent to the small gap, a number is reduced by folding
/// its high part onto its low part, with no division; and the four spare bits let a sum of products be reduced once, at
/// its end.
/// </summary>
internal readonly struct Prime
{
    public const int Bits = 60;

    /// <summary>This many products of residues always fit in 127 bits.</summary>
    public const int ProductsPerSum = 128;

    private const ulong Mask = (1UL << Bits) - 1;

    private readonly ulong _gap;

    private Prime(ulong gap)
    {
        _gap = gap;
        Value = (1UL << Bits) - gap;
    }

    /// <summary>The greatest prime below 2^60.</summary>
    public static Prime First => new(93);

    public ulong Value { get; }

    /// <summary>The sum of at most <see cref="ProductsPerSum"/> products of residues, not reduced.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static UInt128 SumOfProducts(ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right)
    {
        ulong high = 0,
            low = 0;
        right = right[..left.Length];
        for (int k = 0; k < left.Length; k++)
        {
            Limbs.AddProduct(ref high, ref low, left[k], right[k]);
        }

        return new UInt128(high, low);
    }

    /// <summary>The next smaller prime.</summary>
    public Prime Next()
    {
        var candidate = new Prime(_gap + 2);
        while (!candidate.IsPrime())
        {
            candidate = new Prime(candidate._gap + 2);
        }

        return candidate;
    }

    /// <summary>The residue of <c>high * 2^64 + low</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Reduce(ulong high, ulong low)
    {
        ulong top = 0;
        Limbs.AddProduct(ref top, ref low, high, _gap << 4);
        return Trim((low & Mask) + (((top << 4) | (low >> Bits)) * _gap));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Residue(long value)
    {
        // The shift rounds down, so the low part is never negative and the sum is off by at most one p.
        long sum = (value & (long)Mask) + ((value >> Bits) * (long)_gap);
        return Trim((ulong)sum + ((ulong)(sum >> 63) & Value));
    }

    public ulong Residue(Int128 value)
    {
        var size = (UInt128)Int128.Abs(value);
        ulong residue = Reduce((ulong)(size >> 64), (ulong)size);
        return Int128.IsNegative(value) ? Negate(residue) : residue;
    }

    public ulong Residue(BigInteger value) => Residue((long)(value % Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Negate(ulong residue) => residue == 0 ? 0 : Value - residue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Multiply(ulong left, ulong right) => Reduce(Math.BigMul(left, right, out ulong low), low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong MultiplyAdd(ulong left, ulong right, ulong addend)
    {
        ulong high = 0;
        Limbs.AddProduct(ref high, ref addend, left, right);
        return Reduce(high, addend);
    }

    /// <summary>The residue of <c>start + left . right</c>.</summary>
    public ulong Dot(ulong start, ReadOnlySpan<ulong> left, ReadOnlySpan<ulong> right)
    {
        for (int at = 0; at < left.Length; at += ProductsPerSum)
        {
            UInt128 sum =
                start + SumOfProducts(left.Slice(at, Math.Min(ProductsPerSum, left.Length - at)), right[at..]);
            start = Reduce((ulong)(sum >> 64), (ulong)sum);
        }

        return start;
    }

    /// <summary>Adds <c>value / p</c> to the quotient and returns the remainder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Divide(UInt128 value, ref UInt128 quotient)
    {
        while (value >> 64 != 0)
        {
            UInt128 top = value >> Bits;
            quotient += top;
            value = ((ulong)value & Mask) + (top * _gap);
        }

        ulong last = (ulong)value >> Bits,
            rest = ((ulong)value & Mask) + (last * _gap);
        quotient += last + (rest >= Value ? 1UL : 0UL);
        return Trim(rest);
    }

    /// <summary>The inverse of a nonzero residue, by Euclid's algorithm.</summary>
    public ulong Inverse(ulong residue)
    {
        ulong a = Value;
        ulong b = residue;
        long s = 0;
        long t = 1;
        while (b > 1)
        {
            ulong quotient = a / b;
            (a, b, s, t) = (b, a - (quotient * b), t, s - ((long)quotient * t));
        }

        ulong inverse = Residue(t);
        Debug.Assert(Multiply(inverse, residue) == 1, "Only a nonzero residue has an inverse.");
        return inverse;
    }

    /// <summary>The inverses of nonzero residues, for the price of one inverse and three products each.</summary>
    public ulong[] Inverses(ReadOnlySpan<ulong> residues)
    {
        ulong[] inverses = new ulong[residues.Length];
        ulong product = 1;
        for (int k = 0; k < residues.Length; k++)
        {
            inverses[k] = product;
            product = Multiply(product, residues[k]);
        }

        product = Inverse(product);
        for (int k = residues.Length - 1; k >= 0; k--)
        {
            inverses[k] = Multiply(inverses[k], product);
            product = Multiply(product, residues[k]);
        }

        return inverses;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Trim(ulong value)
    {
        Debug.Assert(value < 2 * Value, "One subtraction is enough.");
        return value >= Value ? value - Value : value;
    }

    // The Miller-Rabin test with these bases makes no mistake below 2^64.
    private bool IsPrime()
    {
        int twos = BitOperations.TrailingZeroCount(Value - 1);
        foreach (int witness in (ReadOnlySpan<int>)[2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37])
        {
            ulong power = (ulong)BigInteger.ModPow(witness, (Value - 1) >> twos, Value);
            bool passes = power == 1;
            for (int k = 0; k < twos && !passes; k++)
            {
                passes = power == Value - 1;
                power = Multiply(power, power);
            }

            if (!passes)
            {
                return false;
            }
        }

        return true;
    }
}
