namespace LpDsl.Branching.Bounding;

/// <summary>
/// A basis at two bits a variable and a byte for each steepest-edge weight, since open nodes are what fills memory,
/// with the cuts that its last variables stand for.
/// </summary>
internal sealed class PackedBasis
{
    // A weight keeps the first two bits of its mantissa, and six of its exponent, from 2^-20 on.
    private const int DroppedBits = 21;
    private const int LeastCode = (127 - 20) << 2;

    // The statuses come first, and then the weights of the basic variables in their order.
    private readonly byte[] _bytes;
    private readonly int _firstWeight;

    /// <summary>The weights are by variable, and only those of basic variables are read.</summary>
    public PackedBasis(ReadOnlySpan<BasisStatus> statuses, ReadOnlySpan<float> weights, Cut[] cuts)
    {
        Cuts = cuts;
        _firstWeight = (statuses.Length + 3) / 4;
        _bytes = new byte[_firstWeight + statuses.Count(BasisStatus.Basic)];
        int next = _firstWeight;
        for (int j = 0; j < statuses.Length; j++)
        {
            _bytes[j >> 2] |= (byte)((int)statuses[j] << (2 * (j & 3)));
            if (statuses[j] == BasisStatus.Basic)
            {
                int code = BitConverter.SingleToInt32Bits(weights[j]) >> DroppedBits;
                _bytes[next++] = (byte)Math.Clamp(code - LeastCode, 0, byte.MaxValue);
            }
        }
    }

    public Cut[] Cuts { get; }

    public BasisStatus this[int variable] => (BasisStatus)((_bytes[variable >> 2] >> (2 * (variable & 3))) & 3);

    /// <summary>Writes the statuses of the first variables, and the weights of those that are basic.</summary>
    public void CopyTo(Span<BasisStatus> statuses, Span<float> weights)
    {
        int next = _firstWeight;
        for (int j = 0; j < statuses.Length; j++)
        {
            statuses[j] = this[j];
            if (statuses[j] == BasisStatus.Basic)
            {
                weights[j] = BitConverter.Int32BitsToSingle((_bytes[next++] + LeastCode) << DroppedBits);
            }
        }
    }
}
