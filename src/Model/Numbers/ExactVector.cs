using System.Diagnostics;
using System.Numerics;

namespace LpDsl;

/// <summary>
/// Fractions over one positive denominator. An entry is reduced only when someone reads it, since gcds cost more than
/// the solve. Where entries have unrelated denominators, the common one is as long as all of those together. Such a
/// vector is split: it keeps each entry on its own, and finds the common form only for a reader who asks for it.
/// Likewise a sparse vector, such as a vertex of a wide model, keeps only the entries that may not be zero.
/// </summary>
internal sealed class ExactVector
{
    /// <summary>
    /// A vector is split if its common denominator passes this many bits, and far passes each entry's.
    /// </summary>
    private const int LeastBitsToSplit = 512;

    private const int GainToSplit = 8;

    private readonly Number[]? _entries;
    private readonly SparseForm? _sparse;
    private CommonForm? _common;

    public ExactVector(BigInteger[] numerators, BigInteger denominator) =>
        _common = new CommonForm(numerators, denominator);

    private ExactVector(Number[] entries) => _entries = entries;

    private ExactVector(SparseForm sparse) => _sparse = sparse;

    /// <summary>Those of a split or a sparse vector may not be written.</summary>
    public BigInteger[] Numerators => (_common ?? Common).Numerators;

    public BigInteger Denominator => _sparse?.Values.Denominator ?? Common.Denominator;

    public int Length => _entries?.Length ?? _sparse?.Length ?? Numerators.Length;

    /// <summary>Whether <see cref="Numerators"/> and <see cref="Denominator"/> are costly.</summary>
    public bool IsSplit => _entries is not null;

    private CommonForm Common =>
        _common ??= _sparse?.Scatter() ?? CommonForm.Of(_entries, LeastDenominator(_entries, long.MaxValue)!.Value);

    public Number this[int index] => _entries?[index] ?? Number.Fraction(NumeratorAt(index), Denominator);

    public static ExactVector Zeros(int length) => new(new BigInteger[length], BigInteger.One);

    /// <summary>Takes finite numbers. If they are not split, they go over their least common denominator.</summary>
    public static ExactVector From(ReadOnlySpan<Number> values)
    {
        long bits = 0;
        int count = 0;
        foreach (ref readonly Number value in values)
        {
            bits += value.IsSmall ? 0 : Words.BitLength(value.Denominator);
            count += value.IsZero ? 0 : 1;
        }

        long mostBits = Math.Max(LeastBitsToSplit, GainToSplit * bits / Math.Max(count, 1));
        return LeastDenominator(values, mostBits) is { } scale
            ? new ExactVector(CommonForm.Of(values, scale).Numerators, scale.Numerator)
            : new ExactVector(values.ToArray());
    }

    /// <summary>A vector that is zero but at some indices, which rise.</summary>
    public static ExactVector Sparse(int length, int[] indices, BigInteger[] numerators, BigInteger denominator)
    {
        Debug.Assert(
            indices.Skip(1).Select((index, k) => index - indices[k]).All(step => step > 0),
            "The indices rise."
        );
        return new ExactVector(new SparseForm(length, indices, new ExactVector(numerators, denominator)));
    }

    /// <summary>Rising indices outside which the vector is zero, and its entries at them.</summary>
    public (int[] Indices, ExactVector Values) Pack()
    {
        if (_sparse is not null)
        {
            return (_sparse.Indices, _sparse.Values);
        }

        int[] indices = [.. Enumerable.Range(0, Length).Where(k => SignAt(k) != 0)];
        ExactVector values = _entries is null
            ? new ExactVector(Array.ConvertAll(indices, NumeratorAt), Denominator)
            : new ExactVector(Array.ConvertAll(indices, k => _entries[k]));
        return (indices, values);
    }

    public int SignAt(int index) => _entries?[index].Sign ?? NumeratorAt(index).Sign;

    public RawFraction Unreduced(int index) =>
        _entries is null ? new RawFraction(NumeratorAt(index), Denominator) : RawFraction.Of(_entries[index]);

    public double[] ToDoubles() =>
        _entries is null
            ? Array.ConvertAll(Numerators, numerator => Doubles.Estimate(numerator, Denominator))
            : Array.ConvertAll(_entries, entry => entry.Estimate());

    /// <summary>The same entries where the test holds of their index, and zeros elsewhere.</summary>
    public ExactVector Keep(Func<int, bool> isKept) =>
        _entries is null
            ? new ExactVector([.. Numerators.Select((value, k) => isKept(k) ? value : BigInteger.Zero)], Denominator)
            : new ExactVector([.. _entries.Select((value, k) => isKept(k) ? value : Number.Zero)]);

    /// <summary>
    /// The smallest whole numbers in the same proportion, for a vector that matters only up to a positive factor.
    /// </summary>
    public ExactVector ToWhole() => new(BigIntegers.InLowestTerms(Numerators), BigInteger.One);

    /// <summary>Whether the two are equal, given that both are over their least denominator.</summary>
    public bool HasSameEntries(ExactVector other) =>
        IsSplit || other.IsSplit
            ? Length == other.Length && Enumerable.Range(0, Length).All(k => this[k] == other[k])
            : Denominator == other.Denominator && Numerators.AsSpan().SequenceEqual(other.Numerators);

    /// <summary>Every entry in lowest terms.</summary>
    public Number[] ToNumbers() => [.. Enumerable.Range(0, Length).Select(index => this[index])];

    /// <summary>Null once it passes the given length.</summary>
    private static Number? LeastDenominator(ReadOnlySpan<Number> values, long mostBits)
    {
        Number scale = Number.One;
        foreach (ref readonly Number value in values)
        {
            if (!value.IsInteger)
            {
                Denominators.Include(ref scale, value);
                if (!scale.IsSmall && Words.BitLength(scale.Numerator) > mostBits)
                {
                    return null;
                }
            }
        }

        return scale;
    }

    private BigInteger NumeratorAt(int index) =>
        _common is null ? _sparse!.NumeratorAt(index) : _common.Numerators[index];

    private sealed record SparseForm(int Length, int[] Indices, ExactVector Values)
    {
        public BigInteger NumeratorAt(int index) =>
            Array.BinarySearch(Indices, index) is >= 0 and int place ? Values.Numerators[place] : BigInteger.Zero;

        public CommonForm Scatter()
        {
            var numerators = new BigInteger[Length];
            for (int place = 0; place < Indices.Length; place++)
            {
                numerators[Indices[place]] = Values.Numerators[place];
            }

            return new CommonForm(numerators, Values.Denominator);
        }
    }

    private sealed record CommonForm(BigInteger[] Numerators, BigInteger Denominator)
    {
        public static CommonForm Of(ReadOnlySpan<Number> values, Number scale)
        {
            var numerators = new BigInteger[values.Length];
            for (int i = 0; i < values.Length; i++)
            {
                if (!values[i].IsZero)
                {
                    numerators[i] = Denominators.Clear(values[i], scale);
                }
            }

            return new CommonForm(numerators, scale.Numerator);
        }
    }
}
