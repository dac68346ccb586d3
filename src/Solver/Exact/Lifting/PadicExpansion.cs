using System.Numerics;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// The digits in base p of the solution of B x = b, as far as they have been lifted, and of one random combination of
/// its entries, the probe, whose denominator is nearly always the common one up to a small factor. Invariant: after k
/// digits, <c>B x = b</c> modulo p^k.
/// </summary>
internal sealed class PadicExpansion
{
    private readonly ModularFactors _factors;
    private readonly List<Residuals> _residuals;
    private readonly ulong[] _weights;

    // The right-hand side enters a digit at a time, which keeps the residuals small however long it is.
    private readonly long[] _incoming;
    private readonly List<(int Equation, BigInteger Left)> _pending = [];
    private ulong[] _latest;
    private ulong[] _next;

    public PadicExpansion(Prime prime, ModularFactors factors, LiftedEquations equations, BigInteger[] rightSide)
    {
        Prime = prime;
        RightSide = rightSide;
        Digits = new DigitStore(equations);
        _factors = factors;
        _latest = new ulong[rightSide.Length];
        _next = new ulong[rightSide.Length];
        _residuals = equations.Start();
        _weights = new ulong[rightSide.Length];
        _incoming = new long[rightSide.Length];
        ulong random = 0;
        for (int i = 0; i < rightSide.Length; i++)
        {
            random = (random * 6364136223846793005) + 1442695040888963407;
            _weights[i] = (random >> 48) + 1;
            long bits = rightSide[i].IsZero ? 0 : rightSide[i].GetBitLength() + 1;
            RightSideBits = Math.Max(RightSideBits, bits);
            if (bits < Prime.Bits)
            {
                _incoming[i] = (long)rightSide[i];
            }
            else
            {
                _pending.Add((i, rightSide[i]));
            }
        }
    }

    public Prime Prime { get; }

    public BigInteger[] RightSide { get; }

    /// <summary>The size of each entry of b is below two to this power.</summary>
    public long RightSideBits { get; }

    public DigitStore Digits { get; }

    /// <summary>p to the number of digits.</summary>
    public BigInteger Modulus { get; private set; } = BigInteger.One;

    /// <summary>Congruent to the probe modulo <see cref="Modulus"/>.</summary>
    public BigInteger Probe { get; private set; }

    public void LiftTo(int digitCount, Budget budget)
    {
        var sums = new UInt128[Math.Max(0, digitCount - Digits.Count)];
        foreach (ref UInt128 sum in sums.AsSpan())
        {
            budget.ThrowIfSpent();
            LiftOneDigit();

            // The weights are so short that any number of these products fits.
            sum = Prime.SumOfProducts(_weights, _latest);
        }

        // The new digits of the probe are gathered apart, so that its long numbers change only once.
        ulong[] added = new ulong[sums.Length + 2];
        for (int k = sums.Length - 1; k >= 0; k--)
        {
            Limbs.MultiplyAdd(added.AsSpan(..^k), Prime.Value, sums[k]);
        }

        Probe += Modulus * Limbs.ToBigInteger(added);
        Modulus *= BigInteger.Pow(Prime.Value, sums.Length);
    }

    private void LiftOneDigit()
    {
        TakeIncomingDigits();
        foreach (Residuals group in _residuals)
        {
            group.Advance(Digits.Count > 0 ? _latest : default, _incoming, _next);
        }

        Array.Clear(_incoming);
        _factors.Solve(_next);
        (_latest, _next) = (_next, _latest);
        Digits.Add(_latest);
    }

    private void TakeIncomingDigits()
    {
        for (int k = _pending.Count - 1; k >= 0; k--)
        {
            (BigInteger left, BigInteger digit) = BigInteger.DivRem(_pending[k].Left, Prime.Value);
            _incoming[_pending[k].Equation] = (long)digit;
            _pending[k] = left.IsZero ? _pending[^1] : (_pending[k].Equation, left);
            if (left.IsZero)
            {
                _pending.RemoveAt(_pending.Count - 1);
            }
        }
    }
}
