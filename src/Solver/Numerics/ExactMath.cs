using System.Numerics;

namespace LpDsl.Numerics;

/// <summary>
/// Exact dot products and the relative gap. Each sum is reduced once, at its end.
/// </summary>
internal static class ExactMath
{
    /// <summary>A sum that is no longer than this is kept on the stack.</summary>
    private const int StackLimbs = 8;

    public static Number Dot(ReadOnlySpan<Number> dense, ExactVector vector)
    {
        (int[] indices, ExactVector values) = vector.Pack();
        var coefficients = new Number[indices.Length];
        for (int k = 0; k < indices.Length; k++)
        {
            coefficients[k] = dense[indices[k]];
        }

        return Dot(coefficients, [], values).Reduce();
    }

    public static Number Dot(SparseMatrix matrix, int line, ExactVector vector) =>
        UnreducedDot(matrix, line, vector).Reduce();

    public static RawFraction UnreducedDot(SparseMatrix matrix, int line, ExactVector vector) =>
        Dot(matrix.ValuesOf(line), matrix.IndicesOf(line), vector);

    /// <summary>The value of a column or of a row's activity; see <see cref="LinearProgram.VariableCount"/>.</summary>
    public static RawFraction ValueOf(LinearProgram program, int variable, ExactVector point) =>
        variable < program.ColumnCount
            ? point.Unreduced(variable)
            : UnreducedDot(program.ByRow, variable - program.ColumnCount, point);

    /// <summary>See <see cref="SolveResult.Gap"/>.</summary>
    public static Number Gap(Number objective, Number bound) =>
        objective == bound ? Number.Zero : (objective - bound).Abs() / Number.Max(objective.Abs(), bound.Abs());

    /// <summary>Without indices, the coefficients are those of every entry in turn.</summary>
    private static RawFraction Dot(ReadOnlySpan<Number> coefficients, ReadOnlySpan<int> indices, ExactVector vector)
    {
        if (vector.IsSplit)
        {
            var terms = new FractionSum();
            for (int k = 0; k < coefficients.Length; k++)
            {
                terms.Add(vector.Unreduced(indices.IsEmpty ? k : indices[k]).Times(coefficients[k]));
            }

            return terms.Total;
        }

        if (TryDotInLimbs(coefficients, indices, vector) is { } product)
        {
            return product;
        }

        (BigInteger Numerator, BigInteger Denominator) sum = (0, 1);
        BigInteger[] numerators = vector.Numerators;
        for (int k = 0; k < coefficients.Length; k++)
        {
            Add(ref sum, coefficients[k], numerators[indices.IsEmpty ? k : indices[k]]);
        }

        return new RawFraction(sum.Numerator, sum.Denominator * vector.Denominator);
    }

    /// <summary>Sums in place. Null if the coefficients do not fit words over their common denominator.</summary>
    private static RawFraction? TryDotInLimbs(
        ReadOnlySpan<Number> coefficients,
        ReadOnlySpan<int> indices,
        ExactVector vector
    )
    {
        BigInteger[] numerators = vector.Numerators;
        Number scale = Number.One;
        long bits = 0;
        for (int k = 0; k < coefficients.Length && scale.IsSmall; k++)
        {
            if (numerators[indices.IsEmpty ? k : indices[k]] is { IsZero: false } value && !coefficients[k].IsZero)
            {
                Denominators.Include(ref scale, coefficients[k]);
                bits = Math.Max(bits, BigInteger.Abs(value).GetBitLength());
            }
        }

        // One limb more is for a coefficient, and another for the carries and the sign.
        int length = (int)((bits + 63) / 64) + 2;
        Span<ulong> room = length <= StackLimbs ? stackalloc ulong[2 * StackLimbs] : new ulong[2 * length];
        Span<ulong> sum = room[..length];
        for (int k = 0; k < coefficients.Length; k++)
        {
            if (numerators[indices.IsEmpty ? k : indices[k]] is { IsZero: false } value && !coefficients[k].IsZero)
            {
                if (!Denominators.TryClear(coefficients[k], scale, out long word))
                {
                    return null;
                }

                Limbs.AddProduct(sum, Limbs.FromSize(value, room[length..]), value.Sign * word);
            }
        }

        return new RawFraction(Limbs.ToBigInteger(sum), scale.Numerator * vector.Denominator);
    }

    private static void Add(
        ref (BigInteger Numerator, BigInteger Denominator) sum,
        Number coefficient,
        BigInteger value
    )
    {
        if (value.IsZero || coefficient.IsZero)
        {
            return;
        }

        // Most terms have a denominator that the sum has already.
        BigInteger denominator = coefficient.Denominator;
        (BigInteger multiple, BigInteger remainder) = BigInteger.DivRem(sum.Denominator, denominator);
        if (!remainder.IsZero)
        {
            BigInteger common = BigIntegers.Lcm(sum.Denominator, denominator);
            sum = (sum.Numerator * (common / sum.Denominator), common);
            multiple = common / denominator;
        }

        sum.Numerator += coefficient.Numerator * multiple * value;
    }
}
