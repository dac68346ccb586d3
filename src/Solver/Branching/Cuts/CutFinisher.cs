using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// Turns a valid inequality whose coefficients are known only within an error into a <see cref="Cut"/> with exact ones:
/// small whole numbers if a multiple of it is near such, else numbers on a binary grid. When a coefficient moves by d,
/// the right-hand side rises by the most that <c>d x</c> can be within the column's bounds, so the cut stays valid
/// [Cook2009].
/// </summary>
internal sealed class CutFinisher(SeparationRound round)
{
    private const double Grid = 1L << 36;
    private const long LargestWholeScale = 1000;

    /// <summary>
    /// A coefficient below this fraction of the largest is dropped, since it would make the bases ill-conditioned.
    /// </summary>
    private const double Negligible = 1e-6;

    private readonly List<int> _columns = round.Scratch.Columns;
    private readonly List<double> _values = round.Scratch.Values;

    /// <summary>What the form was multiplied by for the last cut.</summary>
    public double Multiple { get; private set; }

    /// <summary>
    /// The cut for <c>form . x &lt;= upper</c>, or null if a column lacks the bound that it would take.
    /// </summary>
    public Cut? Finish(RoundedSum form, double upper)
    {
        round.Work.Add(100L * form.Support.Length);
        double largest = 0;
        foreach (int j in form.Support)
        {
            if (round.Lower[j] < round.Upper[j] && form.IsSignificant(j))
            {
                largest = Math.Max(largest, Math.Abs(form[j]));
            }
        }

        if (!(largest is > 1e-20 and < 1e20))
        {
            return null;
        }

        form.Support.Sort();
        long whole = WholeScale(form, largest);
        Cut? wholeCut = whole > 0 ? Snap(form, upper, whole / largest, grid: 1, Negligible * whole) : null;
        return wholeCut ?? Snap(form, upper, 1 / largest, Grid, Negligible);
    }

    /// <summary>
    /// The least number that the largest coefficient can be if all are to be whole and on integer columns; zero if
    /// there is none.
    /// </summary>
    private long WholeScale(RoundedSum form, double largest)
    {
        long scale = 1;
        foreach (int j in form.Support)
        {
            double ratio = form[j] / largest;
            if (scale > 0 && Math.Abs(ratio) > Negligible && round.Lower[j] < round.Upper[j])
            {
                scale *= round.Model.IsInteger[j]
                    ? SimpleFractions.Denominator(ratio * scale, 1e-9 * scale, LargestWholeScale / scale)
                    : 0;
            }
        }

        return scale;
    }

    private Cut? Snap(RoundedSum form, double upper, double scale, double grid, double negligible)
    {
        Multiple = scale;
        _columns.Clear();
        _values.Clear();
        double side = upper * scale;
        double sizes = Math.Abs(upper * scale);
        bool isWhole = grid == 1;
        foreach (int j in form.Support)
        {
            double columnLower = round.Lower[j];
            double columnUpper = round.Upper[j];
            double value = form[j] * scale;
            double error = 2 * scale * form.ErrorOf(j);
            double snapped =
                columnLower == columnUpper || Math.Abs(value) <= negligible ? 0 : Math.Round(value * grid) / grid;
            if (!double.IsFinite(SideIncrease(snapped - value, error, columnLower, columnUpper)) && grid > 1)
            {
                snapped = Outward(value, error, isDownward: double.IsFinite(columnLower), negligible);
            }

            double increase = SideIncrease(snapped - value, error, columnLower, columnUpper);
            side += increase;
            sizes += Math.Abs(increase);
            if (snapped != 0)
            {
                _columns.Add(j);
                _values.Add(snapped);
                isWhole &= round.Model.IsInteger[j];
            }
        }

        side += Roundoff.OfSum(form.Support.Length, sizes);
        side = isWhole ? Math.Floor(side) : Math.Ceiling(side * Grid) / Grid;
        return _columns.Count > 0 && Math.Abs(side) < 1e9 ? new Cut([.. _columns], [.. _values], side, isWhole) : null;
    }

    /// <summary>
    /// The coefficient for a column with only one bound: a grid number beyond the error, in the direction that this
    /// bound makes up for. If it grows in size, it grows to more than negligible.
    /// </summary>
    private static double Outward(double value, double error, bool isDownward, double negligible)
    {
        double sign = isDownward ? -1 : 1;
        double moved = (sign * value) + (2 * error);
        return sign * Math.Ceiling((moved > 0 ? Math.Max(moved, negligible) : moved) * Grid) / Grid;
    }

    /// <summary>
    /// The most that <c>d x</c> can be, for d within the error of the change and x within its bounds.
    /// </summary>
    private static double SideIncrease(double change, double error, double lower, double upper)
    {
        error += Roundoff.OfSum(0, Math.Abs(change));
        double least = change - error;
        double most = change + error;
        return Math.Max(
            Math.Max(Times(least, lower), Times(least, upper)),
            Math.Max(Times(most, lower), Times(most, upper))
        );
    }

    /// <summary>A product in which zero times infinity is zero.</summary>
    private static double Times(double factor, double bound) => factor == 0 ? 0 : factor * bound;
}
