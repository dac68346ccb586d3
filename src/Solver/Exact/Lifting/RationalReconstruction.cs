using System.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Finds the fraction n/d behind a residue u modulo M. Euclid's algorithm on (M, u) yields pairs with <c>d u = ±n</c>
/// modulo M, and a pair with <c>n d</c> far below M shows as a huge quotient, which chance alone seldom gives. So no
/// bound on n or d is needed [Monagan2004]. Lehmer's method finds about 30 bits' worth of quotients from the leading
/// words, for each pass over the long numbers.
/// </summary>
internal static class RationalReconstruction
{
    /// <summary>A little less than a pass takes off the remainders, on average.</summary>
    private const int BitsPerPass = 28;

    /// <summary>
    /// The sizes of n and d at the first quotient of more than <paramref name="marginBits"/> bits (at least 32), or
    /// null.
    /// </summary>
    public static (BigInteger Numerator, BigInteger Denominator)? Find(
        BigInteger residue,
        BigInteger modulus,
        long marginBits,
        Budget budget
    )
    {
        // Most searches find nothing, so the steps are only noted, and d is worked out from them at the end.
        var remainders = new LimbPair(modulus, residue, modulus.GetBitLength());
        var steps = new List<Step>((int)(modulus.GetBitLength() / BitsPerPass));
        var quotients = new Queue<BigInteger>();
        for (long bits = remainders.FirstBits; bits > marginBits; bits = remainders.FirstBits)
        {
            if (bits - remainders.SecondBits > marginBits)
            {
                return (remainders.Second, Cofactor(steps, quotients, modulus.GetBitLength(), budget));
            }

            budget.Poll(steps.Count);
            (long x, long y) = remainders.ShiftedRight(Math.Max(0, bits - 62));
            Step step = LeadingSteps(x, y);
            if (step.V0 == 0)
            {
                BigInteger divisor = remainders.Second;
                (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(remainders.First, divisor);
                remainders.Set(divisor, remainder);
                quotients.Enqueue(quotient);
            }
            else
            {
                remainders.Reduce(step.U0, step.V0, step.U1, step.V1);
            }

            steps.Add(step);
        }

        return null;
    }

    // The cofactors of u alternate in sign, so their sizes only add.
    private static BigInteger Cofactor(List<Step> steps, Queue<BigInteger> quotients, long mostBits, Budget budget)
    {
        var sizes = new LimbPair(BigInteger.Zero, BigInteger.One, mostBits);
        for (int k = 0; k < steps.Count; k++)
        {
            budget.Poll(k);
            Step step = steps[k];
            if (step.V0 == 0)
            {
                BigInteger last = sizes.Second;
                sizes.Set(last, sizes.First + (quotients.Dequeue() * last));
            }
            else
            {
                sizes.Extend(
                    (ulong)Math.Abs(step.U0),
                    (ulong)Math.Abs(step.V0),
                    (ulong)Math.Abs(step.U1),
                    (ulong)Math.Abs(step.V1)
                );
            }
        }

        return sizes.Second;
    }

    /// <summary>
    /// The cofactors after the steps that the leading words settle (the condition of [Jebelean1993]). Each
    /// is below 2^31 in size.
    /// </summary>
    private static Step LeadingSteps(long x, long y)
    {
        long u0 = 1;
        long v0 = 0;
        long u1 = 0;
        long v1 = 1;
        long sign = 1;
        while (y > 0)
        {
            (long quotient, long remainder) = Math.DivRem(x, y);
            long u2 = u0 + (quotient * u1),
                v2 = v0 + (quotient * v1);
            if (remainder < v2 || y - remainder < v1 + v2)
            {
                break;
            }

            x = y;
            y = remainder;
            u0 = u1;
            v0 = v1;
            u1 = u2;
            v1 = v2;
            sign = -sign;
        }

        return new Step((int)(sign * u0), (int)(-sign * v0), (int)(-sign * u1), (int)(sign * v1));
    }

    /// <summary>A pass of Lehmer's, or if that settles nothing and V0 is zero, one long division.</summary>
    private readonly record struct Step(int U0, int V0, int U1, int V1);
}
