using System.Diagnostics;
using System.Runtime.InteropServices;
using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// Mixed-integer rounding [Marchand2001] derives a cut from a sum of the equations <c>A x - r = 0</c>. With each
/// variable written as its distance t from a bound, the sum gives <c>g.t &lt;= b</c>. If f is the fractional part of b,
/// every integer point satisfies <c>h.t &lt;= floor(b)</c>, where <c>h = floor(g) + max(0, frac(g) - f) / (1 - f)</c>
/// for an integer variable and <c>min(0, g) / (1 - f)</c> for a continuous one. Since t is not negative, g and h are
/// rounded down and b up, which keeps the cut valid [Cook2009].
/// </summary>
internal sealed class MixedIntegerRounding(SeparationRound round)
{
    /// <summary>
    /// A side nearer than this to a whole number, both scaled and in the sum's own units, is taken to be whole.
    /// </summary>
    private const double LeastFraction = 0.02;
    private const double LeastScale = 1e-10;
    private const int MostScales = 6;

    private readonly CutFinisher _finisher = new(round);
    private readonly RoundedSum _form = round.Scratch.TakeSum(round.Model.ColumnCount);
    private readonly List<ShiftedTerm> _terms = round.Scratch.Terms;
    private readonly List<double> _scales = [];
    private double _side;

    // What the continuous terms add to the violation and to the squared norm, which the scale does not change.
    private double _continuousActivity;
    private double _continuousSquares;
    private int _integerCount;

    /// <summary>Gomory's cut: the sum is a row of the tableau, which is rounded without scaling.</summary>
    public bool TryUnscaled(RoundedSum sum) => SubstituteBounds(sum) && Efficacy(1) > 0 && round.Offer(Round(sum, 1));

    /// <summary>Searches for the scale and the bounds that give the cut with the greatest efficacy.</summary>
    public bool TryBestScale(RoundedSum sum)
    {
        if (!SubstituteBounds(sum))
        {
            return false;
        }

        double scale = 0;
        double efficacy = 0;
        foreach (double candidate in ListScales())
        {
            Consider(candidate, ref scale, ref efficacy);
        }

        if (scale == 0)
        {
            return false;
        }

        double first = scale;
        for (int factor = 2; factor <= 8; factor *= 2)
        {
            Consider(first * factor, ref scale, ref efficacy);
        }

        // Measure each inner integer variable from its other bound, and go back if that is no better.
        int tries = 0;
        for (int k = 0; k < _integerCount && tries < 20; k++)
        {
            bool isComplemented = _terms[k].Distance > Integrality.Tolerance && Complement(sum, k, ref tries);
            if (isComplemented && !Consider(scale, ref scale, ref efficacy))
            {
                Complement(sum, k, ref tries);
            }
        }

        return round.Offer(Round(sum, scale));
    }

    private static double RoundCoefficient(double value, double fraction)
    {
        double floor = Math.Floor(value);
        return floor + (Math.Max(0, value - floor - fraction) / (1 - fraction));
    }

    /// <summary>
    /// Writes the sum in distances from the nearer bounds, integer terms first. False if a variable has no bound.
    /// </summary>
    private bool SubstituteBounds(RoundedSum sum)
    {
        round.Work.Add(50L * sum.Support.Length);
        _terms.Clear();
        _side = 0;
        _continuousActivity = 0;
        _continuousSquares = 0;
        _integerCount = 0;
        foreach (int variable in sum.Support)
        {
            ShiftedTerm term = TermOf(sum, variable, round.IsNearerUpper(variable));
            if (!double.IsFinite(term.Bound))
            {
                return false;
            }

            AddToSide(sum, term, 1);
            if (round.Lower[variable] == round.Upper[variable])
            {
                continue;
            }

            if (round.Model.IsInteger[variable] && term.Bound == Math.Floor(term.Bound))
            {
                _terms.Add(term);
                _terms[^1] = _terms[_integerCount];
                _terms[_integerCount] = term;
                _integerCount++;
            }
            else if (term.Coefficient < 0)
            {
                _terms.Add(term);
                _continuousActivity += term.Coefficient * term.Distance;
                _continuousSquares += term.Coefficient * term.Coefficient;
            }
        }

        return _integerCount > 0;
    }

    private ShiftedTerm TermOf(RoundedSum sum, int variable, bool isFromUpper)
    {
        (double sign, double bound) = isFromUpper ? (-1, round.Upper[variable]) : (1, round.Lower[variable]);
        return new ShiftedTerm(
            variable,
            sign,
            bound,
            (sign * sum[variable]) - sum.ErrorOf(variable),
            sign * (round.Point[variable] - bound)
        );
    }

    /// <summary>
    /// Moves a term's value at its bound to the side, or back for direction -1. The side only ever errs upward.
    /// </summary>
    private void AddToSide(RoundedSum sum, ShiftedTerm term, double direction)
    {
        if (term.Bound != 0)
        {
            _side -= direction * sum[term.Variable] * term.Bound;
            _side += (2 * sum.ErrorOf(term.Variable) * Math.Abs(term.Bound)) + Roundoff.OfSum(0, Math.Abs(_side));
        }
    }

    private bool Complement(RoundedSum sum, int k, ref int tries)
    {
        ShiftedTerm old = _terms[k],
            complemented = TermOf(sum, old.Variable, isFromUpper: old.Sign > 0);
        if (!(Math.Abs(complemented.Bound) < 1e6) || complemented.Bound != Math.Floor(complemented.Bound))
        {
            return false;
        }

        AddToSide(sum, old, -1);
        AddToSide(sum, complemented, 1);
        _terms[k] = complemented;
        tries++;
        return true;
    }

    /// <summary>
    /// For each integer variable that is off its bounds, the scale that makes its coefficient 1 in size.
    /// </summary>
    private List<double> ListScales()
    {
        _scales.Clear();
        foreach (ShiftedTerm term in CollectionsMarshal.AsSpan(_terms)[.._integerCount])
        {
            double scale = 1 / Math.Abs(term.Coefficient);
            bool isNew =
                (term.Distance > Integrality.Tolerance || term.Distance > Integrality.RowTolerance * scale)
                && scale is > LeastScale and < 1e7
                && _scales.Count < MostScales;
            for (int k = 0; isNew && k < _scales.Count; k++)
            {
                isNew = Math.Abs(_scales[k] - scale) > 1e-9 * scale;
            }

            if (isNew)
            {
                _scales.Add(scale);
            }
        }

        return _scales;
    }

    private bool Consider(double candidate, ref double scale, ref double efficacy)
    {
        double found = Efficacy(candidate);
        bool isBetter = found > efficacy * 1.0001;
        if (isBetter)
        {
            scale = candidate;
            efficacy = found;
        }

        return isBetter;
    }

    /// <summary>An estimate of the cut's violation over its norm.</summary>
    private double Efficacy(double scale)
    {
        double side = _side * scale;
        double fraction = side - Math.Floor(side);
        double margin = Math.Min(fraction, 1 - fraction);
        if (!(margin >= LeastFraction * Math.Min(1, scale)) || Math.Abs(side) > 1e9)
        {
            return 0;
        }

        double weight = scale / (1 - fraction);
        double violation = (weight * _continuousActivity) - Math.Floor(side);
        double squares = weight * weight * _continuousSquares;
        foreach (ShiftedTerm term in CollectionsMarshal.AsSpan(_terms)[.._integerCount])
        {
            double value = RoundCoefficient(term.Coefficient * scale, fraction);
            violation += value * term.Distance;
            squares += value * value;
        }

        return violation < 1e-4 * margin ? 0 : violation / Math.Sqrt(squares + 1e-12);
    }

    // A larger fraction stands for a larger side, so rounding it up is safe. The rounding function has a slope of at
    // most 1 / (1 - f).
    private Cut? Round(RoundedSum sum, double scale)
    {
        double side = Math.BitIncrement(_side * scale);
        double upper = Math.Floor(side);
        double fraction = Math.BitIncrement(side - upper);
        double sizes = Math.Abs(upper);
        if (!(fraction < 1 - (LeastFraction * LeastScale)))
        {
            return null;
        }

        RoundingProof? proof = round.Log is { } log
            ? new RoundingProof(log, round.Model, scale, upper, fraction)
            : null;
        _form.Clear();
        for (int k = 0; k < _terms.Count; k++)
        {
            (int variable, double sign, double bound, double coefficient, _) = _terms[k];
            bool isInteger = k < _integerCount;
            Debug.Assert(isInteger ? double.IsInteger(bound) : coefficient < 0, "A term is rounded by the wrong rule.");
            double scaled = coefficient * scale;
            double value = isInteger ? RoundCoefficient(scaled, fraction) : scaled / (1 - fraction);
            if (isInteger && value == 0 && scaled >= 0)
            {
                continue;
            }

            double error = Roundoff.OfSum(2, (Math.Abs(scaled) + (isInteger ? 1 : 0)) / (1 - fraction));
            value = sign * (value - error);
            value = Math.Abs(value) < Roundoff.Smallest ? -sign * Roundoff.Smallest : value;
            proof?.Add(variable, sign, bound, isInteger ? scaled : null, value);
            upper += value * bound;
            sizes += Math.Abs(value * bound);
            if (variable < round.Model.ColumnCount)
            {
                _form.Add(variable, value);
            }
            else
            {
                _form.AddTerms(round.Model, variable - round.Model.ColumnCount, value);
            }
        }

        Cut? cut = _finisher.Finish(_form, upper + Roundoff.OfSum(_terms.Count, sizes));
        cut?.Proof = proof?.Finish(cut, _finisher.Multiple, sum);
        return cut;
    }
}
