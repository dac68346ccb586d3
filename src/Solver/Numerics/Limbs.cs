using System.Buffers.Binary;
using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;

namespace LpDsl.Exact;

/// <summary>
/// Long integers in place, as 64-bit limbs from the lowest up. Sums wrap round, so a negative number is its two's
/// complement.
/// </summary>
internal static class Limbs
{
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

    /// <summary><c>sum += size * factor</c>, where the sum is longer than the size.</summary>
    public static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> size, long factor)
    {
        // Subtracting is adding between two complements: s - v = ~(~s + v).
        ulong flip = (ulong)(factor >> 63),
            multiplier = (ulong)Math.Abs(factor),
            carry = 0;
        Debug.Assert(sum.Length > size.Length, "The sum has a limb for the carry.");
        Span<ulong> head = sum[..size.Length];
        for (int k = 0; k < head.Length; k++)
        {
            ulong high = 0,
                low = head[k] ^ flip;
            Prime.AddProduct(ref high, ref low, size[k], multiplier);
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

    /// <summary>
    /// Divides by a positive word from the lowest limb up, multiplying by its inverse (Hensel). A division that is not
    /// exact gives false, or a result that is right only modulo the range and so far too long.
    /// </summary>
    public static bool TryDivide(Span<ulong> value, ulong divisor)
    {
        int twos = BitOperations.TrailingZeroCount(divisor);
        if (BitOperations.TrailingZeroCount(value[0]) < twos)
        {
            return false;
        }

        if (twos > 0)
        {
            ShiftRight(value, twos);
        }

        ulong odd = divisor >> twos,
            inverse = WrappingInverse(odd),
            borrow = 0;
        for (int k = 0; k < value.Length && odd > 1; k++)
        {
            ulong limb = value[k];
            ulong quotient = (limb - borrow) * inverse;
            value[k] = quotient;
            borrow = Math.BigMul(quotient, odd, out _) + (limb < borrow ? 1UL : 0UL);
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
