using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LpDsl.Branching.Bounding;

/// <summary>
/// A rigorous bound from multipliers that are only nearly right [Neumaier2004]. For any y,
/// <c>c.x = y.(A x) + (c - y A).x</c>, and each term is at least its value at a side of its row or a bound of its
/// column. Here each reduced cost is an interval that allows for the rounding of the model and of the sums, and the
/// worse end is taken. With c left out, a bound above zero shows that no point exists.
/// </summary>
internal sealed class DualBound(Domain domain)
{
    /// <summary>
    /// A multiplier this far below the largest is noise; dropping it costs no rigour, since any y will do.
    /// </summary>
    private const double Noise = 1e-14;

    /// <summary>A logged bound gives up this share of its terms' sizes to spare a column's own bounds.</summary>
    private const double NegligibleLoss = 1e-10;

    /// <summary>It does so only if the reduced cost is below this share of its terms' sizes.</summary>
    private const double NegligibleCost = 1e-9;

    private readonly bool[] _isAsAtRoot = new bool[domain.Lower.Length];
    private readonly double[] _sizes = new double[domain.Lower.Length];
    private DualProof? _proof;

    /// <summary>
    /// By column, after a finite bound: the end of the reduced cost's interval that is nearer to zero, or zero if the
    /// sign is in doubt. The objective exceeds the bound by at least this per unit above the lower bound, if it is
    /// positive, or by its size per unit below the upper bound, if it is negative.
    /// </summary>
    public double[] ReducedCosts { get; } = new double[domain.Lower.Length];

    /// <summary>
    /// Whether the last multipliers were dual infeasible by more than rounding: a column has a clear reduced cost and
    /// lacks the bound that goes with it.
    /// </summary>
    public bool IsDualInfeasible { get; private set; }

    /// <summary>The bound, or negative infinity. Multipliers that cannot be used are set to zero.</summary>
    public double Compute(RoundedModel model, double[] multipliers, bool withCosts)
    {
        for (int j = 0; j < _sizes.Length; j++)
        {
            ReducedCosts[j] = withCosts ? model.Costs[j] : 0;
            _sizes[j] = Math.Abs(ReducedCosts[j]);
        }

        (double sum, double sizes, int rows) = SubtractRows(model, multipliers);
        double[] lower = domain.Lower;
        double[] upper = domain.Upper;
        double[] reducedCosts = ReducedCosts;
        double relativeError = Roundoff.OfSum(rows + 1, 1);
        RootBounds? root = domain.Log?.Root;
        double negligible = NegligibleLoss * sizes;
        _proof = null;
        IsDualInfeasible = false;
        for (int j = 0; j < reducedCosts.Length; j++)
        {
            double error = relativeError * _sizes[j];
            double least = reducedCosts[j] - error;
            double most = reducedCosts[j] + error;

            double term = LeastProduct(least, most, lower[j], upper[j]);
            if (term == double.NegativeInfinity)
            {
                IsDualInfeasible |= Math.Abs(reducedCosts[j]) > 1e-7 * _sizes[j];
            }

            reducedCosts[j] = double.MaxNative(least, 0) + double.MinNative(most, 0);
            if (root is not null)
            {
                // Most reduced costs that should be zero are not quite, and each takes a bound into the proof.
                double atRoot = LeastProduct(least, most, root.Lower[j], root.Upper[j]);
                _isAsAtRoot[j] = term - atRoot <= negligible && Math.Abs(reducedCosts[j]) <= NegligibleCost * _sizes[j];
                (term, reducedCosts[j]) = _isAsAtRoot[j] ? (atRoot, 0) : (term, reducedCosts[j]);
            }

            sum += term;
            sizes += Math.Abs(term);
        }

        double bound = sum - Roundoff.OfSum(rows + reducedCosts.Length, sizes);
        Debug.Assert(!double.IsFinite(bound) || HasBoundForEachReducedCost(), "A finite bound rests on a missing one.");
        return double.IsFinite(bound) ? bound : double.NegativeInfinity;
    }

    /// <summary>The proof of the bound that was just computed, if it is finite and a proof is being logged.</summary>
    public DualProof? Explain(double bound, RoundedModel model, double[] multipliers, bool withCosts) =>
        domain.Log is { } log && double.IsFinite(bound)
            ? _proof ??= new DualProof(log, model, multipliers, ReducedCosts, withCosts, _isAsAtRoot)
            : null;

    /// <summary>The least that d x can be, for d in an interval and x within bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double LeastProduct(double least, double most, double lower, double upper) =>
        least > 0 ? (lower >= 0 ? least : most) * lower
        : most < 0 ? (upper >= 0 ? least : most) * upper
        : least == most ? 0
        : Math.Min(least == 0 ? 0 : least * upper, most == 0 ? 0 : most * lower);

    private bool HasBoundForEachReducedCost()
    {
        for (int j = 0; j < ReducedCosts.Length; j++)
        {
            if (ReducedCosts[j] != 0 && !double.IsFinite(ReducedCosts[j] > 0 ? domain.Lower[j] : domain.Upper[j]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// Subtracts <c>y A</c> from the reduced costs. Returns y times the sides, with the sizes and the count of its
    /// terms.
    /// </summary>
    private (double Sum, double Sizes, int Rows) SubtractRows(RoundedModel model, double[] multipliers)
    {
        double largest = 0;
        double sum = 0;
        double sizes = 0;
        int rows = 0;
        foreach (double multiplier in multipliers)
        {
            largest = double.MaxNative(largest, Math.Abs(multiplier));
        }

        (int[] starts, int[] columns, double[] values) = model.Rows;
        double[] reducedCosts = ReducedCosts;
        double[] columnSizes = _sizes;
        for (int i = 0; i < multipliers.Length; i++)
        {
            double y = multipliers[i];
            double side = (y > 0 ? model.Lower : model.Upper)[model.ColumnCount + i];
            if (!(Math.Abs(y) > Noise * largest && Roundoff.IsInRange(y) && double.IsFinite(side)))
            {
                multipliers[i] = 0;
                continue;
            }

            sum += y * side;
            sizes += Math.Abs(y * side);
            rows++;
            for (int k = starts[i], end = starts[i + 1]; k < end; k++)
            {
                double product = y * values[k];
                reducedCosts[columns[k]] -= product;
                columnSizes[columns[k]] += Math.Abs(product);
            }
        }

        return (sum, sizes, rows);
    }
}
