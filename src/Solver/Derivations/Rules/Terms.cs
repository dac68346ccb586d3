using System.Numerics;

namespace LpDsl.Derivations;

/// <summary>The left side of a constraint: nonzero coefficients, in rising order of column.</summary>
internal sealed class Terms(int[] columns, ExactVector coefficients)
{
    private static readonly ExactVector Unit = new([1], 1);
    private static readonly long[] UnitWords = [1];

    private long[]? _words;
    private long? _bits;

    public static Terms None { get; } = new([], ExactVector.Zeros(0));

    public static Terms FirstColumn { get; } = Of(0);

    public int[] Columns { get; } = columns;

    public ExactVector Coefficients { get; } = coefficients;

    public int Count => Columns.Length;

    /// <summary>No numerator has more bits than this.</summary>
    public long Bits => _bits ??= LongestNumerator();

    /// <summary>The numerators, if each fits a word with a bit to spare.</summary>
    public long[]? Words =>
        Bits > 62 ? null : _words ??= Array.ConvertAll(Coefficients.Numerators, value => (long)value);

    public Ratio this[int place] => Ratio.At(Coefficients, place);

    /// <summary>One column with the coefficient 1.</summary>
    public static Terms Of(int column) => new([column], Unit) { _words = UnitWords };

    /// <summary>Takes nonzero numerators by rising column.</summary>
    public static Terms Of(ReadOnlySpan<(int Column, BigInteger Numerator)> terms, BigInteger denominator)
    {
        int[] columns = new int[terms.Length];
        var numerators = new BigInteger[terms.Length];
        for (int k = 0; k < terms.Length; k++)
        {
            (columns[k], numerators[k]) = terms[k];
        }

        return new Terms(columns, new ExactVector(numerators, denominator));
    }

    /// <summary>Takes distinct columns in any order, and drops zeros.</summary>
    public static Terms Of(IEnumerable<(int Column, Number Coefficient)> terms)
    {
        (int Column, Number Coefficient)[] kept =
        [
            .. terms.Where(term => !term.Coefficient.IsZero).OrderBy(term => term.Column),
        ];
        return new Terms(
            Array.ConvertAll(kept, term => term.Column),
            ExactVector.From(Array.ConvertAll(kept, term => term.Coefficient))
        );
    }

    /// <summary>The nonzero entries of a vector.</summary>
    public static Terms Of(ExactVector dense)
    {
        int[] columns = [.. Enumerable.Range(0, dense.Length).Where(j => !dense.Numerators[j].IsZero)];
        return new Terms(
            columns,
            new ExactVector(Array.ConvertAll(columns, j => dense.Numerators[j]), dense.Denominator)
        );
    }

    public static Terms ObjectiveOf(LinearProgram program) => Of(ExactVector.From(program.Columns.Costs));

    public Ratio CoefficientOf(int column) =>
        Array.BinarySearch(Columns, column) is >= 0 and int place ? this[place] : Ratio.Zero;

    /// <summary>The column of a term; past the last term, a number above all columns.</summary>
    public int ColumnAt(int place) => place < Count ? Columns[place] : int.MaxValue;

    /// <summary>The first column whose coefficients differ, or -1 if the two are equal.</summary>
    public int FirstDifference(Terms other)
    {
        for (int k = 0; !ReferenceEquals(this, other) && k < Math.Max(Count, other.Count); k++)
        {
            int mine = ColumnAt(k);
            int theirs = other.ColumnAt(k);
            if (mine != theirs || this[k].CompareTo(other[k]) != 0)
            {
                return Math.Min(mine, theirs);
            }
        }

        return -1;
    }

    /// <summary>
    /// The first column that is continuous or has a fractional coefficient, or -1 if the sum is always a whole number.
    /// </summary>
    public int FirstFractional(LinearProgram program)
    {
        for (int k = 0; k < Count; k++)
        {
            if (!program.Columns.IsInteger[Columns[k]] || !this[k].IsInteger)
            {
                return Columns[k];
            }
        }

        return -1;
    }

    public ExactVector ToDense(int length)
    {
        var dense = new ExactVector(new BigInteger[length], Coefficients.Denominator);
        for (int k = 0; k < Count; k++)
        {
            dense.Numerators[Columns[k]] = Coefficients.Numerators[k];
        }

        return dense;
    }

    private long LongestNumerator()
    {
        long bits = 0;
        foreach (BigInteger numerator in Coefficients.Numerators)
        {
            bits = Math.Max(bits, BigInteger.Abs(numerator).GetBitLength());
        }

        return bits;
    }
}
