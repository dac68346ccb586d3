using System.Diagnostics;
using System.Numerics;
using LpDsl.Interior.Cholesky;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Multiplies many lifted unknowns by their denominator d modulo p^k, several times as fast as
/// <see cref="DigitProduct"/>. With a table of <c>d p^j mod p^k</c> in binary, an unknown with the digits x_j gives
/// <c>sum(x_j table_j)</c>. For eight unknowns at once that is a matrix product, which the vector kernels do in
/// doubles. Invariant: a digit is cut into pieces of 20 bits and the table into limbs of 24, so a sum of 256 products
/// is below 2^52, and nothing is rounded.
/// </summary>
internal sealed unsafe class TabledProduct
{
    public const int MostUnknowns = Tile.Height;

    private const int Pieces = TileProduct.MostTiles;
    private const int PieceBits = Prime.Bits / Pieces;
    private const int LimbBytes = 3;
    private const int ProductsPerSum = 256;

    private readonly DigitStore _digits;
    private readonly ulong[] _digitsOfOne;
    private readonly int _digitCount;
    private readonly int _tileSize;
    private readonly int _tileCount;
    private readonly AlignedArray _table;
    private readonly AlignedArray _pieces;
    private readonly AlignedArray _product = new(TileProduct.ResultSize);
    private readonly long[] _sums;
    private readonly byte[] _bytes;

    public TabledProduct(PadicExpansion expansion, int digitCount, BigInteger modulus, BigInteger factor, Budget budget)
    {
        _digits = expansion.Digits;
        _digitsOfOne = new ulong[digitCount];
        _digitCount = digitCount;
        _tileSize = digitCount * Tile.Height;
        _tileCount = Tile.CountFor((modulus.GetByteCount(isUnsigned: true) / LimbBytes) + 1);
        _table = new AlignedArray((long)_tileCount * _tileSize);
        _pieces = new AlignedArray(Pieces * _tileSize);
        _sums = new long[_tileCount * TileProduct.ResultSize];
        _bytes = new byte[(_tileCount * Tile.Height * LimbBytes) + 16];
        FillTable(factor % modulus, expansion.Prime.Value, modulus, budget);
    }

    /// <summary>Whether the table repays its making, and is no larger than about 100 MB.</summary>
    public static bool Suits(int digitCount, int unknownCount) => digitCount is >= 48 and <= 2200 && unknownCount >= 64;

    /// <summary>
    /// For up to eight unknowns, writes a number congruent to the product, at the unknown's own index.
    /// </summary>
    public void Multiply(ReadOnlySpan<int> unknowns, BigInteger?[] products)
    {
        Debug.Assert(unknowns.Length <= MostUnknowns, "The unknowns are the rows of one tile.");
        for (int lane = 0; lane < unknowns.Length; lane++)
        {
            CutIntoPieces(unknowns[lane], lane);
        }

        Array.Clear(_sums);
        for (int first = 0; first < _digitCount; first += ProductsPerSum)
        {
            int depth = Math.Min(ProductsPerSum, _digitCount - first);
            for (int t = 0; t < _tileCount; t++)
            {
                double* limbs = _table.Start + ((long)t * _tileSize) + (first * Tile.Height);
                TileProduct.Multiply(
                    _pieces.Start + (first * Tile.Height),
                    _tileSize,
                    Pieces,
                    limbs,
                    depth,
                    _product.Start
                );
                Accumulate(_sums.AsSpan(t * TileProduct.ResultSize, TileProduct.ResultSize), _product.Start);
            }
        }

        for (int lane = 0; lane < unknowns.Length; lane++)
        {
            products[unknowns[lane]] = Carry(lane);
        }
    }

    // Adding 2^52 to a whole number below it leaves that number in the low bits of the double.
    private static void Accumulate(Span<long> sums, double* block)
    {
        var shift = new Vector<double>(1L << 52);
        for (int k = 0; k < sums.Length; k += Vector<double>.Count)
        {
            Vector<long> whole = Vector.AsVectorInt64(Vector.Load(block + k) + shift) - Vector.AsVectorInt64(shift);
            (new Vector<long>(sums[k..]) + whole).CopyTo(sums[k..]);
        }
    }

    // Each entry is p times the last, less a multiple of the modulus that the leading limbs tell to within one. So
    // every entry is below twice the modulus.
    private void FillTable(BigInteger first, ulong prime, BigInteger modulus, Budget budget)
    {
        ulong[] entry = new ulong[(_bytes.Length / sizeof(ulong)) + 1];
        Limbs.FromSize(first, entry);
        ReadOnlySpan<ulong> modulusLimbs = Limbs.FromSize(modulus, new ulong[entry.Length]);
        int dropped = modulusLimbs.Length - 3;
        BigInteger divisor = (modulus >> (64 * dropped)) + 1;
        for (int j = 0; j < _digitCount; j++)
        {
            budget.ThrowIfSpent();
            Store(entry, j);
            Limbs.MultiplyAdd(entry, prime);
            BigInteger leading = Limbs.ToBigInteger(entry.AsSpan(dropped).ToArray());
            Limbs.AddProduct(entry, modulusLimbs, -(long)(leading / divisor));
        }
    }

    private void Store(ulong[] entry, int digit)
    {
        const int LimbBits = 8 * LimbBytes;
        for (int limb = 0, bit = 0; limb < _tileCount * Tile.Height; limb++, bit += LimbBits)
        {
            (int word, int offset) = (bit >> 6, bit & 63);
            ulong bits = (entry[word] >> offset) | (entry[word + 1] << 1 << (63 - offset));
            _table.Start[Tile.OffsetOf(limb, _digitCount) + (digit * Tile.Height)] = (int)bits & ((1 << LimbBits) - 1);
        }
    }

    private void CutIntoPieces(int unknown, int lane)
    {
        _digits.Read(unknown, _digitsOfOne);
        for (int j = 0; j < _digitCount; j++)
        {
            ulong digit = _digitsOfOne[j];
            for (int piece = 0; piece < Pieces; piece++, digit >>= PieceBits)
            {
                _pieces.Start[(piece * _tileSize) + (j * Tile.Height) + lane] = (int)digit & ((1 << PieceBits) - 1);
            }
        }
    }

    private BigInteger Carry(int lane)
    {
        UInt128 carry = 0;
        for (int limb = 0, at = 0; at + LimbBytes <= _bytes.Length; limb++, carry >>= 8 * LimbBytes)
        {
            if (limb < _tileCount * Tile.Height)
            {
                int place = (limb / Tile.Height * TileProduct.ResultSize) + (limb % Tile.Height * Tile.Height) + lane;
                carry += (ulong)_sums[place];
                carry += (UInt128)(ulong)_sums[place + Tile.Area] << PieceBits;
                carry += (UInt128)(ulong)_sums[place + (2 * Tile.Area)] << (2 * PieceBits);
            }

            _bytes[at++] = (byte)carry;
            _bytes[at++] = (byte)((uint)carry >> 8);
            _bytes[at++] = (byte)((uint)carry >> 16);
        }

        return new BigInteger(_bytes, isUnsigned: true);
    }
}
