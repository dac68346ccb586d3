using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;

namespace LpDsl.Proof;

/// <summary>
/// The sizes of a vector's numerators, and last of its denominator, as 64-bit limbs from the lowest up.
/// </summary>
internal sealed class Magnitudes
{
    private readonly int[] _starts;
    private readonly ulong[] _limbs;

    public Magnitudes(ExactVector vector)
    {
        BigInteger[] numerators = vector.Numerators;
        _starts = new int[vector.Length + 2];
        for (int i = 0; i <= numerators.Length; i++)
        {
            BigInteger value = i < numerators.Length ? numerators[i] : vector.Denominator;
            int length = value.IsZero ? 0 : (int)((BigInteger.Abs(value).GetBitLength() + 63) / 64);
            _starts[i + 1] = checked(_starts[i] + length);
            MaxLength = Math.Max(MaxLength, length);
        }

        _limbs = new ulong[_starts[^1]];
        for (int i = 0; i <= numerators.Length; i++)
        {
            if (_starts[i] < _starts[i + 1])
            {
                Span<byte> bytes = MemoryMarshal.AsBytes(_limbs.AsSpan(_starts[i].._starts[i + 1]));
                BigInteger
                    .Abs(i < numerators.Length ? numerators[i] : vector.Denominator)
                    .TryWriteBytes(bytes, out _, isUnsigned: true);
            }
        }

        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(_limbs, _limbs);
        }
    }

    public int MaxLength { get; }

    public ReadOnlySpan<ulong> this[int index] => _limbs.AsSpan(_starts[index], _starts[index + 1] - _starts[index]);
}
