using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;

namespace LpDsl.Derivations;

/// <summary>
/// Adds up multiples of left sides exactly, for the writer of a proof. The factors mostly come from doubles, so each
/// denominator is taken as an odd part and a power of two, and the common one needs few gcds. Each column's sum is kept
/// in place, in two's complement, in as many words as the largest can need. The verifier does not use this class.
/// </summary>
internal sealed class LineSum(int columnCount, Budget budget)
{
    /// <summary>A line of sums with more words than this takes longer than a look at the budget.</summary>
    private const int WordsToPoll = 8;

    private readonly List<Line> _lines = [];
    private readonly List<int> _columns = [];
    private readonly List<(int Column, BigInteger Numerator)> _total = [];

    // By column: one more than its place among the sums, or zero. Both arrays are all zero between calls.
    private readonly int[] _places = new int[Math.Max(1, columnCount)];
    private ulong[] _sums = [];
    private ulong[] _weight = new ulong[2];
    private int _width;

    public void Add(Terms terms, Ratio factor) =>
        Add(terms, factor.Numerator, factor.Denominator, terms.Coefficients.Denominator);

    /// <summary>Adds a product of two numbers, as a term of the first column.</summary>
    public void Add(Ratio left, Ratio right) =>
        Add(Terms.FirstColumn, Ratio.Product(left.Numerator, right.Numerator), left.Denominator, right.Denominator);

    /// <summary>Ends a sum of products.</summary>
    public Ratio TotalOfProducts() =>
        Total(out BigInteger denominator) is [var only] ? new Ratio(only.Numerator, denominator) : Ratio.Zero;

    /// <summary>
    /// Ends the sum, and gives its nonzero terms by rising column. They hold until the next sum ends.
    /// </summary>
    public ReadOnlySpan<(int Column, BigInteger Numerator)> Total(out BigInteger denominator)
    {
        BigInteger odd = BigInteger.One;
        int twos = 0;
        long bits = 0;
        foreach (ref readonly Line line in CollectionsMarshal.AsSpan(_lines))
        {
            if (!line.Odd.IsOne && line.Odd != odd)
            {
                Ratio.Poll(odd, budget);
                odd = BigIntegers.Lcm(odd, line.Odd);
            }
            twos = Math.Max(twos, line.Twos);
            bits = Math.Max(bits, line.Bits);
        }

        // The spare word holds the sign, and the carries of any number of lines.
        _width = checked((int)((bits + odd.GetBitLength() + twos) / 64) + 2);
        foreach (ref readonly Line line in CollectionsMarshal.AsSpan(_lines))
        {
            PollIfWide();
            BigInteger weight =
                line.Odd == odd ? line.Numerator : line.Numerator * (line.Odd.IsOne ? odd : odd / line.Odd);
            AddLine(line.Terms, weight, twos - line.Twos);
        }

        _lines.Clear();
        denominator = odd.IsOne ? Ratio.PowerOfTwo(twos) : odd << twos;
        return TakeSums();
    }

    /// <summary><c>sum += words * factor</c>.</summary>
    private static void Accumulate(Span<ulong> sum, ReadOnlySpan<ulong> words, long factor)
    {
        Int128 carry = 0;
        for (int k = 0; k < sum.Length && (k < words.Length || carry != 0); k++)
        {
            carry += sum[k];
            carry += k < words.Length ? (Int128)words[k] * factor : 0;
            sum[k] = (ulong)carry;
            carry >>= 64;
        }
    }

    private static BigInteger ValueOf(Span<ulong> sum)
    {
        // Words that only repeat the sign add nothing.
        while (sum is [.., var below, var top] && (long)top == (long)below >> 63)
        {
            sum = sum[..^1];
        }

        if (sum is [var word])
        {
            return (long)word;
        }

        SwapIfBigEndian(sum);
        return new BigInteger(MemoryMarshal.AsBytes(sum));
    }

    private static void SwapIfBigEndian(Span<ulong> words)
    {
        if (!BitConverter.IsLittleEndian)
        {
            BinaryPrimitives.ReverseEndianness(words, words);
        }
    }

    /// <summary>The numerator is over the product of the two denominators.</summary>
    private void Add(Terms terms, BigInteger numerator, BigInteger first, BigInteger second)
    {
        if (terms.Count > 0 && !numerator.IsZero)
        {
            (BigInteger firstOdd, int firstTwos) = Ratio.SplitOffTwos(first);
            (BigInteger secondOdd, int secondTwos) = Ratio.SplitOffTwos(second);
            _lines.Add(new Line(terms, numerator, Ratio.Product(firstOdd, secondOdd), firstTwos + secondTwos));
        }
    }

    private void PollIfWide()
    {
        if (_width > WordsToPoll)
        {
            budget.ThrowIfSpent();
        }
    }

    private void AddLine(Terms terms, BigInteger weight, int shift)
    {
        if (terms.Words is not { } coefficients)
        {
            for (int k = 0; k < terms.Count; k++)
            {
                PollIfWide();
                BigInteger product = Ratio.Product(weight, terms.Coefficients.Numerators[k]);
                Accumulate(SumOf(terms.Columns[k])[(shift / 64)..], Magnitude(product, shift % 64), product.Sign);
            }

            return;
        }

        ReadOnlySpan<ulong> words = Magnitude(weight, shift % 64);
        for (int k = 0, sign = weight.Sign; k < coefficients.Length; k++)
        {
            Accumulate(SumOf(terms.Columns[k])[(shift / 64)..], words, sign * coefficients[k]);
        }
    }

    /// <summary>The words of a number's size, moved up by less than a word.</summary>
    private Span<ulong> Magnitude(BigInteger value, int shift)
    {
        value = BigInteger.Abs(value);
        if (value <= ulong.MaxValue)
        {
            _weight[1] = Math.BigMul((ulong)value, 1UL << shift, out _weight[0]);
            return _weight.AsSpan(0, _weight[1] == 0 ? 1 : 2);
        }

        int length = (int)((value.GetBitLength() + shift + 63) / 64);
        _weight = length <= _weight.Length ? _weight : new ulong[2 * length];
        Span<ulong> words = _weight.AsSpan(0, length);
        words.Clear();
        value.TryWriteBytes(MemoryMarshal.AsBytes(words), out _, isUnsigned: true);
        SwapIfBigEndian(words);
        for (int k = length - 1; shift > 0 && k >= 0; k--)
        {
            words[k] = (words[k] << shift) | (k > 0 ? words[k - 1] >> (64 - shift) : 0);
        }

        return words;
    }

    private Span<ulong> SumOf(int column)
    {
        if (_places[column] == 0)
        {
            _columns.Add(column);
            _places[column] = _columns.Count;
            if (checked(_columns.Count * _width) > _sums.Length)
            {
                Array.Resize(ref _sums, checked(2 * _columns.Count * _width));
            }
        }

        return _sums.AsSpan((_places[column] - 1) * _width, _width);
    }

    private Span<(int Column, BigInteger Numerator)> TakeSums()
    {
        _total.Clear();
        _columns.Sort();
        foreach (int column in _columns)
        {
            Span<ulong> sum = SumOf(column);
            if (ValueOf(sum) is { IsZero: false } value)
            {
                _total.Add((column, value));
                sum.Clear();
            }

            _places[column] = 0;
        }

        _columns.Clear();
        return CollectionsMarshal.AsSpan(_total);
    }

    /// <summary>The numerators of some terms, times <c>Numerator / (Odd 2^Twos)</c>.</summary>
    private readonly record struct Line(Terms Terms, BigInteger Numerator, BigInteger Odd, int Twos)
    {
        /// <summary>No term has a size above two to this power.</summary>
        public long Bits => Numerator.GetBitLength() + Terms.Bits - (Odd.IsOne ? 0 : Odd.GetBitLength() - 1) - Twos;
    }
}
