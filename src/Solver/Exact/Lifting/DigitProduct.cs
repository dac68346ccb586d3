using System.Numerics;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Multiplies lifted unknowns by their denominator modulo p^k. In base p that is half a schoolbook product with no
/// division, and Horner's rule then turns the digits into binary. Only the finished numerator is allocated.
/// </summary>
internal sealed class DigitProduct
{
    private readonly Prime _prime;
    private readonly ulong[] _factor;
    private readonly ulong[] _reversed;
    private readonly ulong[] _product;
    private readonly ulong[] _limbs;
    private BigInteger _unconverted;
    private int _factorLength;

    public DigitProduct(Prime prime, int digitCount)
    {
        _prime = prime;
        _factor = new ulong[digitCount];
        _reversed = new ulong[digitCount];
        _product = new ulong[digitCount];
        _limbs = new ulong[digitCount + 1];
    }

    /// <summary>Sets the factor, which is positive. It is turned into digits only once a product needs them.</summary>
    public void SetFactor(BigInteger factor) => _unconverted = factor;

    /// <summary>The factor times an unknown, as a number of about the least size in its class modulo p^k.</summary>
    public BigInteger Times(DigitStore digits, int unknown)
    {
        digits.Read(unknown, _reversed);
        if (!_reversed.ContainsAnyExcept(0UL))
        {
            return BigInteger.Zero;
        }

        if (!_unconverted.IsZero)
        {
            ConvertFactor();
        }

        Array.Reverse(_reversed);
        Convolve();
        return ToBinary();
    }

    private void ConvertFactor()
    {
        for (_factorLength = 0; !_unconverted.IsZero && _factorLength < _factor.Length; _factorLength++)
        {
            (_unconverted, BigInteger digit) = BigInteger.DivRem(_unconverted, _prime.Value);
            _factor[_factorLength] = (ulong)digit;
        }

        _unconverted = BigInteger.Zero;
    }

    private void Convolve()
    {
        Prime prime = _prime;
        UInt128 carry = 0;
        for (int k = 0; k < _product.Length; k++)
        {
            ReadOnlySpan<ulong> left = _factor.AsSpan(0, Math.Min(k + 1, _factorLength)),
                right = _reversed.AsSpan(_product.Length - 1 - k);
            UInt128 sum = carry;
            carry = 0;
            for (int at = 0; at < left.Length; at += Prime.ProductsPerSum)
            {
                int count = Math.Min(Prime.ProductsPerSum, left.Length - at);
                sum += Prime.SumOfProducts(left.Slice(at, count), right[at..]);
                sum = prime.Divide(sum, ref carry);
            }

            _product[k] = (ulong)sum;
        }
    }

    // A value v above p^k / 2 stands for v - p^k. Replacing each digit d with p - 1 - d gives p^k - 1 - v, and the
    // bitwise complement of that is v - p^k.
    private BigInteger ToBinary()
    {
        ulong p = _prime.Value;
        bool negative = _product[^1] > p / 2;
        int length = 0;
        for (int k = _product.Length - 1; k >= 0; k--)
        {
            _limbs[length] = 0;
            Limbs.MultiplyAdd(_limbs.AsSpan(0, length + 1), p, negative ? p - 1 - _product[k] : _product[k]);
            length += _limbs[length] != 0 ? 1 : 0;
        }

        if (length <= 1 && (long)_limbs[0] >= 0)
        {
            return (long)(negative ? ~_limbs[0] : _limbs[0]);
        }

        _limbs[length] = 0;
        Span<ulong> limbs = _limbs.AsSpan(0, length + 1);
        foreach (ref ulong limb in limbs)
        {
            limb = negative ? ~limb : limb;
        }

        return Limbs.ToBigInteger(limbs);
    }
}
