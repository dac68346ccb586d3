using System.Buffers;
using System.Buffers.Text;
using System.Globalization;
using System.Numerics;
using System.Text;

namespace LpDsl.Derivations;

/// <summary>
/// A piece of a certificate that is being written, in UTF-8. Numbers of thousands of digits are halved with powers of
/// ten, which is faster than BigInteger's own way at that size.
/// </summary>
internal sealed class ViprText(Budget budget)
{
    private const int LongText = 1 << 16;
    private const int PieceDigits = 144;
    private const int MostWordDigits = 20;
    private const ulong TenToTheNineteenth = 10_000_000_000_000_000_000;

    private readonly ArrayBufferWriter<byte> _bytes = new();

    // Entry k is ten to the power of PieceDigits * 2^k.
    private readonly List<BigInteger> _powers = [BigInteger.Pow(10, PieceDigits)];

    public ReadOnlySpan<byte> Bytes => _bytes.WrittenSpan;

    public void Clear() => _bytes.ResetWrittenCount();

    /// <summary>Writes the text to a stream and clears it. One that is not long may wait for more.</summary>
    public void MoveTo(Stream stream, bool onlyIfLong = false)
    {
        if (!onlyIfLong || Bytes.Length >= LongText)
        {
            stream.Write(Bytes);
            Clear();
        }
    }

    public ViprText Append(ReadOnlySpan<byte> text)
    {
        text.CopyTo(_bytes.GetSpan(text.Length));
        _bytes.Advance(text.Length);
        return this;
    }

    public ViprText Append(string text)
    {
        Encoding.UTF8.GetBytes(text, _bytes);
        return this;
    }

    /// <summary>A count or a position.</summary>
    public ViprText Append(int number)
    {
        AppendWord((ulong)number);
        return this;
    }

    /// <summary>
    /// The same text as <see cref="Number.ToString()"/>. The fraction is reduced, because GMP compares by parts and so
    /// other checkers may refuse what is not.
    /// </summary>
    public ViprText Append(Ratio value)
    {
        Append(value.Sign < 0 ? "-"u8 : ""u8);
        BigInteger numerator = BigInteger.Abs(value.Numerator);
        if (value.IsShort)
        {
            AppendShort((long)numerator, (long)value.Denominator);
            return this;
        }

        if (value.Denominator.IsOne || numerator.IsZero)
        {
            AppendWhole(numerator, twos: 0);
            return this;
        }

        // Most fractions of a proof come from doubles, so their denominators are mostly twos.
        Ratio.Poll(numerator, budget);
        (BigInteger odd, int twos) = Ratio.SplitOffTwos(value.Denominator);
        BigInteger divisor = odd.IsOne ? odd : BigInteger.GreatestCommonDivisor(numerator, odd);
        int sharedTwos = Math.Min(twos, (int)BigInteger.TrailingZeroCount(numerator));
        AppendWhole(divisor.IsOne ? numerator : numerator / divisor, -sharedTwos);
        if (divisor != odd || sharedTwos < twos)
        {
            Append("/"u8);
            AppendWhole(divisor.IsOne ? odd : odd / divisor, twos - sharedTwos);
        }

        return this;
    }

    /// <summary>A list: its length, and then each column with its coefficient.</summary>
    public ViprText Append(Terms terms)
    {
        Append(terms.Count);
        for (int k = 0; k < terms.Count; k++)
        {
            Append(" "u8).Append(terms.Columns[k]).Append(" "u8).Append(terms[k]);
        }

        return this;
    }

    private void AppendShort(long numerator, long denominator)
    {
        int twos = BitOperations.TrailingZeroCount(numerator | denominator);
        long odd = Words.Gcd(numerator, denominator >> BitOperations.TrailingZeroCount(denominator));
        (numerator, denominator) = ((numerator >> twos) / odd, (denominator >> twos) / odd);
        AppendWord((ulong)numerator);
        if (denominator != 1)
        {
            Append("/"u8).AppendWord((ulong)denominator);
        }
    }

    /// <summary>Writes a number times a power of two, which is whole.</summary>
    private void AppendWhole(BigInteger value, int twos)
    {
        if (value.GetBitLength() + Math.Max(0, twos) <= 128)
        {
            AppendWords(twos < 0 ? (UInt128)value >> -twos : (UInt128)value << twos);
        }
        else
        {
            AppendLong(value << twos, width: 0);
        }
    }

    private void AppendWords(UInt128 value)
    {
        if (value <= ulong.MaxValue)
        {
            AppendWord((ulong)value);
            return;
        }

        (UInt128 high, UInt128 low) = UInt128.DivRem(value, TenToTheNineteenth);
        AppendWords(high);
        AppendWord((ulong)low, new StandardFormat('D', 19));
    }

    private void AppendWord(ulong value, StandardFormat format = default)
    {
        Utf8Formatter.TryFormat(value, _bytes.GetSpan(MostWordDigits), out int digits, format);
        _bytes.Advance(digits);
    }

    private void AppendLong(BigInteger value, int width)
    {
        if (value < _powers[0])
        {
            Span<char> digits = stackalloc char[PieceDigits];
            value.TryFormat(digits, out int count, provider: CultureInfo.InvariantCulture);
            Append(count < width ? new string('0', width - count) : "");
            Encoding.UTF8.GetBytes(digits[..count], _bytes);
            return;
        }

        while (value >= _powers[^1])
        {
            _powers.Add(_powers[^1] * _powers[^1]);
        }

        int level = 0;
        while (_powers[level + 1] <= value)
        {
            level++;
        }

        int lowWidth = PieceDigits << level;
        (BigInteger high, BigInteger low) = BigInteger.DivRem(value, _powers[level]);
        AppendLong(high, Math.Max(0, width - lowWidth));
        AppendLong(low, lowWidth);
    }
}
