using System.Diagnostics;
using System.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Solves a nonsingular integer system B x = b by Dixon's p-adic lifting [Dixon1982]: each solve modulo p gives one
/// more digit of x in base p, and the residual is divided by p. Lifting stops as soon as rational reconstruction finds
/// a denominator d, so the cost follows the size of the answer. The answer n / d is certain: B n = d b holds modulo p^k
/// by construction, and both sides are checked to be smaller than p^k / 2. Threads may share a solver.
/// </summary>
internal sealed class DixonSolver
{
    private const int DigitsOfLongSolution = 32;

    /// <summary>
    /// The probe's denominator lacks a prime q of the common one with a chance of 1 / q. In a long solution it is
    /// cheaper to put in the small ones at once than to multiply all numerators later.
    /// </summary>
    private const long LikelyLacking = 256L * 81 * 125 * 49 * 11 * 13 * 17 * 19 * 23;

    private readonly IntegerMatrix _matrix;
    private readonly ModularElimination _elimination;
    private readonly bool _isTransposed;
    private readonly ModularFactors _factors;
    private readonly LiftedEquations _equations;

    public DixonSolver(IntegerMatrix matrix, ModularElimination elimination, bool transposed)
    {
        _matrix = matrix;
        _elimination = elimination;
        _isTransposed = transposed;
        _factors = new ModularFactors(elimination, transposed);
        _equations = new LiftedEquations(matrix, elimination, transposed);
    }

    /// <summary>Equations and unknowns are numbered by pivot.</summary>
    public ExactVector Solve(BigInteger[] rightSide, Budget budget) => TrySolve(rightSide, givesUp: null, budget)!;

    /// <summary>
    /// The same, but asks <paramref name="givesUp"/> once the solution proves long, and is null if it does.
    /// </summary>
    public ExactVector? TrySolve(BigInteger[] rightSide, Func<bool>? givesUp, Budget budget)
    {
        var expansion = new PadicExpansion(_elimination.Prime, _factors, _equations, rightSide);
        if (expansion.RightSideBits == 0)
        {
            return ExactVector.Zeros(rightSide.Length);
        }

        // Reconstruction can find a false denominator by chance. Each time it does, the safety margin is doubled, and
        // once that exceeds the length of the true denominator no false one is left.
        long slack = 16;
        while (true)
        {
            if (expansion.Digits.Count >= DigitsOfLongSolution && givesUp?.Invoke() == true)
            {
                return null;
            }

            expansion.LiftTo(NextAttempt(expansion.Digits.Count), budget);
            // Beside a long solution a wide margin costs nothing, and a second recovery much.
            slack = Math.Max(slack, Math.Min(expansion.Digits.Count, 64));
            BigInteger probe = expansion.Probe % expansion.Modulus;
            if (
                RationalReconstruction.Find(probe, expansion.Modulus, 2 * slack, budget)
                is not var (numerator, denominator)
            )
            {
                continue;
            }

            if (expansion.Digits.Count > 2 * DigitStore.DigitsKeptForAll)
            {
                (numerator, denominator) = (numerator * LikelyLacking, denominator * LikelyLacking);
            }

            // Lift until p^k exceeds both sides of B n = d b, then recover the numerators.
            long bits = Math.Max(
                numerator.GetBitLength() + _equations.NormBits,
                denominator.GetBitLength() + expansion.RightSideBits
            );
            int digitCount = (int)((bits + (3 * slack) + 4) / Prime.Bits) + 1;
            expansion.LiftTo(digitCount, budget);
            var recovery = new NumeratorRecovery(
                expansion,
                digitCount,
                _equations.NormBits,
                denominator,
                slack,
                budget
            );
            if (recovery.Run(digitCount > DigitStore.DigitsKeptForAll ? _equations.TearingOrder : null) is { } solution)
            {
                Debug.Assert(HoldsModuloAnotherPrime(solution, rightSide), "B n = d b.");
                return solution;
            }

            slack *= 2;
        }
    }

    /// <summary>
    /// Tests <c>B n = d b</c> modulo 2^31 - 1, which the lifting never uses. It costs about one digit.
    /// </summary>
    private bool HoldsModuloAnotherPrime(ExactVector solution, BigInteger[] rightSide)
    {
        const int Modulus = int.MaxValue;
        long denominator = Residue(solution.Denominator);
        long[] numerators = Array.ConvertAll(solution.Numerators, Residue);
        long[] residuals = Array.ConvertAll(rightSide, side => Residue(side) * denominator % Modulus);
        for (int k = 0; k < _matrix.Rows.Length; k++)
        {
            int row = _elimination.StepOfRow[_matrix.Rows[k]];
            int column = _elimination.StepOfColumn[_matrix.Columns[k]];
            if (row >= 0 && column >= 0)
            {
                (int equation, int unknown) = _isTransposed ? (column, row) : (row, column);
                long term = Residue(_matrix.Value<BigInteger>(k)) * numerators[unknown];
                residuals[equation] = (residuals[equation] - term) % Modulus;
            }
        }

        return !residuals.ContainsAnyExcept(0);

        static long Residue(BigInteger value) => (long)(value % Modulus);
    }

    // Attempts are spaced so that they cost about as much as the digits that may be lifted in vain between them.
    private int NextAttempt(int digitCount)
    {
        double digitCost = _factors.EntryCount + _equations.EntryCount + (8.0 * _factors.Size) + 100;
        double attemptCost = digitCount * (100.0 + digitCount);
        return digitCount == 0
            ? 2
            : digitCount + 1 + (int)Math.Min(digitCount / 2, Math.Sqrt(digitCount * attemptCost / digitCost));
    }
}
