using System.Numerics;
using System.Runtime.CompilerServices;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Residuals held in <typeparamref name="T"/>: long, Int128 or BigInteger. A residual never passes the sum of the sizes
/// of its equation's coefficients by more than p + 2. If that fits T, the sum on the way to it may overflow freely: the
/// division by p is exact, so it equals a multiplication by the inverse of p modulo the range of T.
/// </summary>
internal sealed class Residuals<T> : Residuals
    where T : struct, IBinaryInteger<T>
{
    private readonly Prime _prime;
    private readonly T _inverse;
    private readonly int[] _equations;
    private readonly int[] _starts;
    private readonly int[] _unknowns;
    private readonly T[] _coefficients;
    private T[] _residuals = [];

    /// <summary>Takes the listed equations; the two arrays give each entry's equation and unknown, or -1.</summary>
    public Residuals(
        Prime prime,
        IntegerMatrix matrix,
        int[] equations,
        int[] equationOf,
        int[] unknownOf,
        int[] lengths
    )
    {
        _prime = prime;
        _equations = equations;
        _inverse = typeof(T) == typeof(BigInteger) ? T.Zero : Limbs.WrappingInverse(T.CreateTruncating(prime.Value));
        _starts = new int[equations.Length + 1];
        int[] cursors = new int[lengths.Length];
        Array.Fill(cursors, -1);
        for (int i = 0; i < equations.Length; i++)
        {
            cursors[equations[i]] = _starts[i];
            _starts[i + 1] = _starts[i] + lengths[equations[i]];
        }

        _unknowns = new int[_starts[^1]];
        _coefficients = new T[_starts[^1]];
        for (int k = 0; k < equationOf.Length; k++)
        {
            if ((equationOf[k] | unknownOf[k]) >= 0 && cursors[equationOf[k]] >= 0)
            {
                int at = cursors[equationOf[k]]++;
                _unknowns[at] = unknownOf[k];
                _coefficients[at] = matrix.Value<T>(k);
            }
        }
    }

    public override Residuals Start()
    {
        var copy = (Residuals<T>)MemberwiseClone();
        copy._residuals = new T[_equations.Length];
        return copy;
    }

    public override void Advance(ReadOnlySpan<ulong> digits, ReadOnlySpan<long> incoming, Span<ulong> residues)
    {
        int[] equations = _equations;
        int[] starts = _starts;
        int[] unknowns = _unknowns;
        T[] coefficients = _coefficients;
        T[] residuals = _residuals;
        for (int i = 0; i < equations.Length; i++)
        {
            T residual = residuals[i];
            if (!digits.IsEmpty)
            {
                for (int k = starts[i], end = starts[i + 1]; k < end; k++)
                {
                    residual -= coefficients[k] * T.CreateTruncating(digits[unknowns[k]]);
                }

                residual =
                    typeof(T) == typeof(BigInteger) ? residual / T.CreateTruncating(_prime.Value) : residual * _inverse;
            }

            residual += T.CreateTruncating(incoming[equations[i]]);
            residuals[i] = residual;
            residues[equations[i]] = Residue(residual);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong Residue(T value) =>
        typeof(T) == typeof(long) ? _prime.Residue((long)(object)value)
        : typeof(T) == typeof(Int128) ? _prime.Residue((Int128)(object)value)
        : _prime.Residue((BigInteger)(object)value);
}
