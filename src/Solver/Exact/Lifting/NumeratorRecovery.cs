using System.Numerics;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Turns a lifted solution into numerators n over a denominator d that may lack a small factor. A numerator comes from
/// its digits, at a cost quadratic in its length, or where a <see cref="TearingOrder"/> allows from its equations, at a
/// linear cost. Invariant: each n found is congruent to d x modulo p^k, and so short that both sides of B n = d b are
/// at most p^k / 2 in size.
/// </summary>
internal sealed class NumeratorRecovery
{
    private readonly PadicExpansion _expansion;
    private readonly int _digitCount;
    private readonly long _slack;
    private readonly long _numeratorBits;
    private readonly long _denominatorBits;
    private readonly Budget _budget;
    private readonly DigitProduct _product;
    private readonly BigInteger[] _numerators;
    private BigInteger _denominator;
    private BigInteger _modulus;

    // Each has room for p^k times a divisor, and for a sign.
    private readonly ulong[] _rest;
    private readonly ulong[] _total;
    private readonly ulong[] _room;

    // Numerators worked out in bulk over the first denominator, and the factor that the denominator has gained since.
    private BigInteger?[]? _tabled;
    private BigInteger _gained = BigInteger.One;

    /// <summary>
    /// The denominator may grow by <paramref name="slack"/> bits, and the digits must leave room for that.
    /// </summary>
    public NumeratorRecovery(
        PadicExpansion expansion,
        int digitCount,
        int normBits,
        BigInteger denominator,
        long slack,
        Budget budget
    )
    {
        _expansion = expansion;
        _digitCount = digitCount;
        _denominator = denominator;
        _slack = slack;
        _budget = budget;

        // p^k exceeds 2^(60 k - 1), and these limits keep both sides at or below 2^(60 k - 2).
        _numeratorBits = ((long)digitCount * Prime.Bits) - 2 - normBits - slack;
        _denominatorBits = denominator.GetBitLength() + slack - 1;
        _numerators = new BigInteger[expansion.RightSide.Length];
        _rest = new ulong[digitCount + Limbs.FewLimbs + 1];
        _total = new ulong[_rest.Length];
        _room = new ulong[_rest.Length];
        _product = new DigitProduct(expansion.Prime, digitCount);
        _product.SetFactor(denominator);
    }

    private BigInteger Modulus =>
        _modulus.IsZero ? _modulus = BigInteger.Pow(_expansion.Prime.Value, _digitCount) : _modulus;

    /// <summary>The solution, or null if the denominator was false.</summary>
    public ExactVector? Run(TearingOrder? order)
    {
        if (order is not null)
        {
            MultiplyTorn(order);
        }

        for (int step = 0; step < _numerators.Length; step++)
        {
            if (_digitCount > 64 || step % 256 == 255)
            {
                _budget.ThrowIfSpent();
            }

            TearingStep next = order?.Steps[step] ?? new TearingStep(step);
            bool isFound = next.IsTorn ? TryFromDigits(next.Unknown) : TrySubstitute(next, order!);
            if (!isFound)
            {
                return null;
            }
        }

        return new ExactVector(_numerators, _denominator);
    }

    private void MultiplyTorn(TearingOrder order)
    {
        int[] torn = Array.FindAll(order.Torn, unknown => !_expansion.Digits.StartsWithZero(unknown));
        if (!TabledProduct.Suits(_digitCount, torn.Length))
        {
            return;
        }

        var table = new TabledProduct(_expansion, _digitCount, Modulus, _denominator, _budget);
        _tabled = new BigInteger?[_numerators.Length];
        foreach (int[] unknowns in torn.Chunk(TabledProduct.MostUnknowns))
        {
            _budget.ThrowIfSpent();
            table.Multiply(unknowns, _tabled);
        }
    }

    /// <summary>
    /// The denominator times an unknown, as a number of about the least size in its class modulo p^k.
    /// </summary>
    private BigInteger Multiply(int unknown)
    {
        if (_tabled?[unknown] is not { } product)
        {
            return _product.Times(_expansion.Digits, unknown);
        }

        BigInteger residue = (_gained.IsOne ? product : product * _gained) % Modulus;
        return residue.GetBitLength() < Modulus.GetBitLength() ? residue : residue - Modulus;
    }

    // The prime does not divide the divisor, so that has an inverse modulo p^k and the quotient is congruent to what
    // the digits would give.
    private bool TrySubstitute(TearingStep step, TearingOrder order)
    {
        Span<ulong> rest = Isolate(step, order, out BigInteger divisor);
        if (Limbs.TryDivide(rest, divisor) && TryKeep(step.Unknown, Limbs.ToBigInteger(rest)))
        {
            return true;
        }

        // The part of the divisor that does not cancel is a factor that d lacks.
        BigInteger dividend = Limbs.ToBigInteger(Isolate(step, order, out _));
        return TryGain(divisor / BigInteger.GreatestCommonDivisor(dividend, divisor)) && TrySubstitute(step, order);
    }

    /// <summary>The numerator of a step's unknown, times a positive divisor.</summary>
    private Span<ulong> Isolate(TearingStep step, TearingOrder order, out BigInteger divisor)
    {
        if (step.Sum is not { } sum)
        {
            long coefficient = order.CoefficientOf(step.Unknown, step.Equation);
            divisor = Math.Abs(coefficient);
            return Rest(step.Equation, order, Math.Sign(coefficient));
        }

        Array.Clear(_total);
        for (int k = 0; k < sum.Equations.Length; k++)
        {
            Limbs.AddProduct(_total, Rest(sum.Equations[k], order, 1), sum.Weights[k]);
        }

        divisor = sum.Divisor;
        return _total;
    }

    /// <summary>A sign times what an equation leaves for its unknowns that have no numerators yet.</summary>
    private Span<ulong> Rest(int equation, TearingOrder order, int sign)
    {
        Array.Clear(_rest);
        if (_expansion.RightSide[equation] is { IsZero: false } side)
        {
            (BigInteger size, long factor) =
                side.GetBitLength() < 63 ? (_denominator, (long)side) : (side * _denominator, side.Sign);
            Limbs.AddProduct(_rest, Limbs.FromSize(size, _room), sign * factor);
        }

        foreach ((int other, long coefficient) in order.TermsOf(equation))
        {
            if (_numerators[other] is { IsZero: false } known)
            {
                Limbs.AddProduct(_rest, Limbs.FromSize(known, _room), -sign * known.Sign * coefficient);
            }
        }

        return _rest;
    }

    private bool TryFromDigits(int unknown)
    {
        BigInteger numerator = Multiply(unknown);
        while (!TryKeep(unknown, numerator))
        {
            // A numerator that is too long is the residue of a fraction, whose denominator is a factor that d lacks.
            if (
                RationalReconstruction.Find(BigInteger.Abs(numerator), Modulus, 2 * _slack, _budget)
                    is not var (_, factor)
                || !TryGain(factor)
            )
            {
                return false;
            }

            numerator = Multiply(unknown);
        }

        return true;
    }

    /// <summary>
    /// Multiplies the denominator and the numerators so far; false if that is no gain, or beyond the slack.
    /// </summary>
    private bool TryGain(BigInteger factor)
    {
        _denominator *= factor;
        _gained *= factor;
        if (factor.IsOne || _denominator.GetBitLength() > _denominatorBits)
        {
            return false;
        }

        _product.SetFactor(_denominator);
        foreach (ref BigInteger known in _numerators.AsSpan())
        {
            known = known.IsZero ? known : known * factor;
        }

        return true;
    }

    private bool TryKeep(int unknown, BigInteger numerator)
    {
        bool isShort = numerator.GetBitLength() <= _numeratorBits;
        _numerators[unknown] = isShort ? numerator : BigInteger.Zero;
        return isShort;
    }
}
