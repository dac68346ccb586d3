using System.Numerics;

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
        // The new digits of the probe are gathered apart, so that its long numbers change only once.
        BigInteger added = BigInteger.Zero;
        BigInteger power = BigInteger.One;
        while (Digits.Count < digitCount)
        {
            budget.ThrowIfSpent();
            LiftOneDigit();

            // The weights are so short that any number of these products fits.
            added += power * Prime.SumOfProducts(_weights, _latest);
            power *= Prime.Value;
        }

        Probe += Modulus * added;
        Modulus *= power;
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
