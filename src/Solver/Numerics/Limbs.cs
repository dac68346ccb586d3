using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace LpDsl.Numerics;

/// <summary>
/// Long integers in place, as 64-bit limbs from the lowest up. Sums wrap round, so a negative number is its two's
/// complement.
/// </summary>
internal static class Limbs
{
    /// <summary>The most that a factor or a divisor may have.</summary>
    public const int FewLimbs = 4;

    /// <summary>Writes the absolute value of a number, which must fit, and returns the limbs that it takes.</summary>
    public static Span<ulong> FromSize(BigInteger value, Span<ulong> room)
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(room);
        BigInteger.Abs(value).TryWriteBytes(bytes, out int written, isUnsigned: true);
        Span<ulong> limbs = room[..((written + 7) / 8)];
        bytes[written..(8 * limbs.Length)].Clear();
        SwapIfBigEndian(limbs);
        return limbs;
    }

    /// <summary>Reads a two's complement, and may overwrite it.</summary>
    public static BigInteger ToBigInteger(Span<ulong> limbs)
    {
        SwapIfBigEndian(limbs);
        return new BigInteger(MemoryMarshal.AsBytes(limbs));
    }

    /// <summary>Adds the product of two words to a sum of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddProduct(ref ulong high, ref ulong low, ulong left, ulong right)
    {
        // Math.BigMul hands its low word back through memory, which takes longer than a second multiplication.
        ulong product = left * right;
        high += Bmi2.X64.IsSupported ? Bmi2.X64.MultiplyNoFlags(left, right) : Math.BigMul(left, right, out _);
        low += product;
        high += low < product ? 1UL : 0UL;
    }

    /// <summary><c>sum += size * factor</c>, where the sum is no shorter than the size.</summary>
    public static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> size, long factor) =>
        AddProduct(sum, size, (ulong)Math.Abs(factor), subtracts: factor < 0);

    /// <summary>
    /// <c>sum += value * factor</c>, for two's complements of one length and a factor of a few limbs.
    /// </summary>
    public static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> value, BigInteger factor)
    {
        Span<ulong> limbs = FromSize(factor, stackalloc ulong[FewLimbs]);
        for (int k = 0; k < limbs.Length; k++)
        {
            AddProduct(sum[k..], value[..^k], limbs[k], subtracts: factor.Sign < 0);
        }
    }

    /// <summary><c>value = value * factor + addend</c>, for a factor below 2^63 and an addend below 2^127.</summary>
    public static void MultiplyAdd(Span<ulong> value, ulong factor, UInt128 addend = default)
    {
        (ulong carry, ulong next) = ((ulong)addend, (ulong)(addend >> 64));
        foreach (ref ulong limb in value)
        {
            AddProduct(ref next, ref carry, limb, factor);
            (limb, carry, next) = (carry, next, 0);
        }
    }

    /// <summary>
    /// Divides by a positive number of a few limbs from the lowest limb up, multiplying by its inverse (Hensel). A
    /// division that is not exact gives false, or a result that is right only modulo the range and so far too long.
    /// </summary>
    public static bool TryDivide(Span<ulong> value, BigInteger divisor)
    {
        int twos = (int)BigInteger.TrailingZeroCount(divisor);
        for (int left = twos; left > 0; left -= 63)
        {
            if (BitOperations.TrailingZeroCount(value[0]) < Math.Min(left, 63))
            {
                return false;
            }

            ShiftRight(value, Math.Min(left, 63));
        }

        Span<ulong> odd = FromSize(divisor >> twos, stackalloc ulong[FewLimbs]);
        if (odd.Length > 1)
        {
            DivideByLimbs(value, odd);
        }
        else if (odd[0] > 1)
        {
            DivideByWord(value, odd[0]);
        }

        return true;
    }

    /// <summary>
    /// The inverse of an odd number modulo the range of its type. Newton's iteration doubles the right bits, from the
    /// three of the number itself.
    /// </summary>
    public static T WrappingInverse<T>(T odd)
        where T : IBinaryInteger<T>
    {
        T inverse = odd;
        while (inverse * odd != T.One)
        {
            inverse *= T.One + T.One - (inverse * odd);
        }

        return inverse;
    }

    private static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> size, ulong multiplier, bool subtracts)
    {
        // Subtracting is adding between two complements: s - v = ~(~s + v).
        ulong flip = subtracts ? ulong.MaxValue : 0;
        ulong carry = 0;
        Span<ulong> head = sum[..size.Length];
        for (int k = 0; k < head.Length; k++)
        {
            ulong high = 0,
                low = head[k] ^ flip;
            AddProduct(ref high, ref low, size[k], multiplier);
            low += carry;
            head[k] = low ^ flip;
            carry = high + (low < carry ? 1UL : 0UL);
        }

        for (int k = size.Length; k < sum.Length && carry != 0; k++)
        {
            ulong low = (sum[k] ^ flip) + carry;
            sum[k] = low ^ flip;
            carry = low < carry ? 1UL : 0UL;
        }
    }

    private static void DivideByWord(Span<ulong> value, ulong odd)
    {
        ulong inverse = WrappingInverse(odd);
        ulong borrow = 0;
        for (int k = 0; k < value.Length; k++)
        {
            ulong limb = value[k];
            ulong quotient = (limb - borrow) * inverse;
            value[k] = quotient;
            borrow = Math.BigMul(quotient, odd, out _) + (limb < borrow ? 1UL : 0UL);
        }
    }

    // Each limb of the quotient makes one more limb of its product with the divisor agree with the value.
    private static void DivideByLimbs(Span<ulong> value, ReadOnlySpan<ulong> odd)
    {
        ulong inverse = WrappingInverse(odd[0]);
        Span<ulong> ahead = stackalloc ulong[odd.Length];
        for (int k = 0; k < value.Length; k++)
        {
            ulong quotient = (value[k] - ahead[0]) * inverse;
            value[k] = quotient;
            ulong carry = 0;
            for (int j = 0; j < odd.Length; j++)
            {
                ulong low = ahead[j] + carry;
                carry = low < carry ? 1UL : 0UL;
                AddProduct(ref carry, ref low, odd[j], quotient);
                ahead[Math.Max(0, j - 1)] = low;
            }

            ahead[^1] = carry;
        }
    }

    private static void ShiftRight(Span<ulong> value, int bits)
    {
        for (int k = 0; k + 1 < value.Length; k++)
        {
            value[k] = (value[k] >> bits) | (value[k + 1] << (64 - bits));
        }

        value[^1] = (ulong)((long)value[^1] >> bits);
    }

    private static void SwapIfBigEndian(Span<ulong> limbs)
    {
        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(limbs, limbs);
        }
    }
}
