using System.Numerics;

namespace LpDsl.Proof;

/// <summary>
/// The sign of <c>constant + sum of coefficient * vector[index]</c>, which is all that the checker ever asks. The terms
/// are brought over one denominator; the positive and the negative ones are then added up apart, in place, and the two
/// sums are compared. If the coefficients' common denominator does not fit a word, BigInteger does the same. The
/// terms of a split vector each have their own denominator, and are added as fractions.
/// </summary>
internal sealed class LinearForm
{
    /// <summary>How many limb products may pass between looks at the budget.</summary>
    private const long WorkPerPoll = 100_000;

    /// <summary>Two limbs hold a scaled coefficient, and a third the carries of any number of terms.</summary>
    private const int SpareLimbs = 3;

    private readonly ExactVector _vector;
    private readonly FractionSum? _splitTerms;
    private readonly Magnitudes _magnitudes;
    private readonly Budget _budget;
    private readonly ulong[] _positive;
    private readonly ulong[] _negative;
    private readonly List<(Number Coefficient, int Index)> _large = [];
    private (long Numerator, long Denominator, int Index)[] _terms = new (long, long, int)[8];
    private int _count;
    private long _work;

    public LinearForm(ExactVector vector, Budget budget)
    {
        _vector = vector;
        _splitTerms = vector.IsSplit ? new FractionSum() : null;
        _magnitudes = new Magnitudes(vector.IsSplit ? ExactVector.Zeros(0) : vector);
        _budget = budget;

        _positive = new ulong[_magnitudes.MaxLength + SpareLimbs];
        _negative = new ulong[_magnitudes.MaxLength + SpareLimbs];
    }

    public void Clear()
    {
        _count = 0;
        _large.Clear();
        _splitTerms?.Clear();
    }

    public void Add(in Number coefficient, int index)
    {
        if (_vector.SignAt(index) == 0)
        {
            return;
        }

        if (_splitTerms is not null)
        {
            _splitTerms.Add(_vector.Unreduced(index).Times(coefficient));
            CountWork(100);
            return;
        }

        if (!coefficient.IsSmall)
        {
            _large.Add((coefficient, index));
            return;
        }

        if (_count + 1 == _terms.Length)
        {
            Array.Resize(ref _terms, 2 * _terms.Length);
        }

        _terms[_count++] = (coefficient.SmallNumerator, coefficient.SmallDenominator, index);
    }

    /// <summary>The sign of the terms less a number, which may be infinite.</summary>
    public int CompareTo(in Number value)
    {
        if (_splitTerms is not null && value.IsFinite)
        {
            return _splitTerms.Total.CompareTo(value);
        }

        if (!value.IsFinite || _count + _large.Count == 0)
        {
            return -value.Sign;
        }

        // The number becomes one more term. Its index is one past the entries, where Magnitudes keeps the denominator.
        _terms[_count] = (-value.SmallNumerator, value.SmallDenominator, _vector.Length);
        ReadOnlySpan<(long, long, int)> terms = _terms.AsSpan(0, _count + 1);
        CountWork(terms.Length);
        return value.IsSmall && _large.Count == 0 && TryCommonDenominator(terms, out long common)
            ? SignInLeadingWords(terms, common) ?? SignInWords(terms, common)
            : SignInBigIntegers(value);
    }

    private static bool TryCommonDenominator(ReadOnlySpan<(long, long, int)> terms, out long common)
    {
        common = 1;
        foreach ((_, long denominator, _) in terms)
        {
            if (
                denominator != 1
                && common % denominator != 0
                && !Words.TryMultiply(common, denominator / Words.Gcd(common, denominator), out common)
            )
            {
                return false;
            }
        }

        return true;
    }

    /// <summary><c>sum += limbs * factor</c>.</summary>
    private static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> limbs, ulong factor)
    {
        ulong carry = 0;
        Span<ulong> head = sum[..limbs.Length];
        for (int k = 0; k < head.Length; k++)
        {
            ulong high = Math.BigMul(limbs[k], factor, out ulong low),
                partial = head[k] + low,
                total = partial + carry;
            carry = high + (partial < low ? 1UL : 0UL) + (total < partial ? 1UL : 0UL);
            head[k] = total;
        }

        for (int k = head.Length; carry != 0; k++)
        {
            sum[k] += carry;
            carry = sum[k] < carry ? 1UL : 0UL;
        }
    }

    /// <summary>
    /// The sign, if the leading limbs of long entries settle it. In units of the lowest limb that is kept, a term loses
    /// less than its coefficient, which is below 2^127, so all terms together lose less than 2^192.
    /// </summary>
    private int? SignInLeadingWords(ReadOnlySpan<(long, long, int)> terms, long common)
    {
        if (_magnitudes.Dropped == 0)
        {
            return null;
        }

        AddUp(terms, common, isWhole: false);

        // Sums that differ by two in their fourth limb or a higher one are more than 2^192 apart.
        (int limb, Int128 difference) = TakeHighestDifference(Magnitudes.LeadingLimbs + SpareLimbs);
        return limb >= 3 && Int128.Abs(difference) >= 2 ? Int128.Sign(difference) : null;
    }

    private int SignInWords(ReadOnlySpan<(long, long, int)> terms, long common)
    {
        AddUp(terms, common, isWhole: true);
        return Int128.Sign(TakeHighestDifference(_positive.Length).Difference);
    }

    /// <summary>
    /// Adds each term to the positive or the negative sum, with all limbs of its entry or the leading ones.
    /// </summary>
    private void AddUp(ReadOnlySpan<(long, long, int)> terms, long common, bool isWhole)
    {
        foreach ((long numerator, long denominator, int index) in terms)
        {
            Span<ulong> sum =
                numerator < 0 == (index < _vector.Length && _vector.Numerators[index].Sign < 0) ? _positive : _negative;
            ReadOnlySpan<ulong> limbs = isWhole ? _magnitudes.Whole(index) : _magnitudes.Leading(index);
            ulong high = Math.BigMul(
                (ulong)Math.Abs(numerator),
                (ulong)(denominator == 1 ? common : common / denominator),
                out ulong low
            );
            if (low != 0)
            {
                AddProduct(sum, limbs, low);
            }

            if (high != 0)
            {
                AddProduct(sum[1..], limbs, high);
            }
        }
    }

    /// <summary>
    /// The highest limb in which the sums differ, and by how much. Both are left at zero for the next time.
    /// </summary>
    private (int Limb, Int128 Difference) TakeHighestDifference(int length)
    {
        int limb = length - 1;
        while (limb > 0 && _positive[limb] == _negative[limb])
        {
            limb--;
        }

        Int128 difference = (Int128)_positive[limb] - _negative[limb];
        _positive.AsSpan(0, length).Clear();
        _negative.AsSpan(0, length).Clear();
        return (limb, difference);
    }

    private int SignInBigIntegers(Number value)
    {
        BigInteger sum = -value.Numerator * _vector.Denominator;
        BigInteger common = value.Denominator;
        foreach ((long numerator, long denominator, int index) in _terms.AsSpan(0, _count))
        {
            Include(numerator, denominator, index);
        }

        foreach ((Number coefficient, int index) in _large)
        {
            Include(coefficient.Numerator, coefficient.Denominator, index);
        }

        return sum.Sign;

        void Include(BigInteger numerator, BigInteger denominator, int index)
        {
            if (!(common % denominator).IsZero)
            {
                BigInteger missing = denominator / BigInteger.GreatestCommonDivisor(common, denominator);
                sum = sum * missing;
                common = common * missing;
            }

            sum += numerator * (common / denominator) * _vector.Numerators[index];
            CountWork(common.GetBitLength() + numerator.GetBitLength());
        }
    }

    private void CountWork(long passes)
    {
        _work += passes * _positive.Length;
        if (_work > WorkPerPoll)
        {
            _work = 0;
            _budget.ThrowIfSpent();
        }
    }
}
