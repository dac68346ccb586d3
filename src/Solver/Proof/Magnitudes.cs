using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;

namespace LpDsl.Proof;

/// <summary>
/// The sizes of a vector's numerators, and last of its denominator, as 64-bit limbs from the lowest up. Of a long
/// vector only the leading limbs are kept, since a copy of it all would cost more than reading an entry when it is
/// needed.
/// </summary>
internal sealed class Magnitudes
{
    public const int LeadingLimbs = 8;

    private readonly ExactVector _vector;
    private readonly int[] _starts;
    private readonly ulong[] _kept;
    private readonly ulong[] _scratch;

    public Magnitudes(ExactVector vector)
    {
        _vector = vector;
        _starts = new int[vector.Length + 2];
        Span<int> lengths = _starts.AsSpan(1);
        for (int i = 0; i < lengths.Length; i++)
        {
            lengths[i] = (int)((SizeOf(i).GetBitLength() + 63) / 64);
            MaxLength = Math.Max(MaxLength, lengths[i]);
        }

        Dropped = MaxLength < 4 * LeadingLimbs ? 0 : MaxLength - LeadingLimbs;
        for (int i = 0; i < lengths.Length; i++)
        {
            _starts[i + 1] = checked(_starts[i] + Math.Max(0, lengths[i] - Dropped));
        }

        _scratch = new ulong[MaxLength];
        _kept = new ulong[_starts[^1]];
        for (int i = 0; i < lengths.Length; i++)
        {
            if (_starts[i] < _starts[i + 1])
            {
                Read(i)[Dropped..].CopyTo(_kept.AsSpan(_starts[i]));
            }
        }
    }

    public int MaxLength { get; }

    /// <summary>How many of each entry's lowest limbs <see cref="Leading"/> leaves out.</summary>
    public int Dropped { get; }

    public ReadOnlySpan<ulong> Leading(int index) => _kept.AsSpan(_starts[index], _starts[index + 1] - _starts[index]);

    /// <summary>All limbs of an entry, which hold until the next call.</summary>
    public ReadOnlySpan<ulong> Whole(int index) => Dropped == 0 ? Leading(index) : Read(index);

    private BigInteger SizeOf(int index) =>
        index < _vector.Length ? BigInteger.Abs(_vector.Numerators[index]) : _vector.Denominator;

    private Span<ulong> Read(int index)
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(_scratch.AsSpan());
        SizeOf(index).TryWriteBytes(bytes, out int written, isUnsigned: true);
        Span<ulong> limbs = _scratch.AsSpan(0, (written + 7) / 8);
        bytes[written..(8 * limbs.Length)].Clear();
        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(limbs, limbs);
        }

        return limbs;
    }
}
