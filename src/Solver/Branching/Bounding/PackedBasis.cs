namespace LpDsl.Branching.Bounding;

/// <summary>
/// A basis at two bits a variable, since open nodes are what fills memory, with the cuts that its last variables stand
/// for.
/// </summary>
internal sealed class PackedBasis
{
    private readonly byte[] _bits;

    public PackedBasis(ReadOnlySpan<BasisStatus> statuses, Cut[] cuts)
    {
        Cuts = cuts;
        _bits = new byte[(statuses.Length + 3) / 4];
        for (int j = 0; j < statuses.Length; j++)
        {
            _bits[j >> 2] |= (byte)((int)statuses[j] << (2 * (j & 3)));
        }
    }

    public Cut[] Cuts { get; }

    public BasisStatus this[int variable] => (BasisStatus)((_bits[variable >> 2] >> (2 * (variable & 3))) & 3);

    public void CopyTo(Span<BasisStatus> statuses)
    {
        for (int j = 0; j < statuses.Length; j++)
        {
            statuses[j] = this[j];
        }
    }
}
