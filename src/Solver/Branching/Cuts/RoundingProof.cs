using LpDsl.Branching.Bounding;
using LpDsl.Branching.Proofs;
using LpDsl.Derivations;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// Proves a cut of <see cref="MixedIntegerRounding"/>, in its notation, as a split cut [Eifler2023]. Let w be g rounded
/// up where its fractional part exceeds f, and else down, on the integer variables. If <c>w.t &lt;= floor(b)</c>, the
/// cut follows because h is at most w. Otherwise it is <c>1 / (1 - f)</c> times <c>g.t &lt;= b</c> plus
/// <c>f / (1 - f)</c> times <c>-w.t &lt;= -floor(b) - 1</c>. What is left over is multiples of <c>t &gt;= 0</c>.
/// </summary>
/// <param name="log">The round's lemmas.</param>
/// <param name="model">The round's rows.</param>
/// <param name="scale">What the sum of equations is multiplied by to give g.</param>
/// <param name="floor">The whole part of b.</param>
/// <param name="fraction">f.</param>
internal sealed class RoundingProof(CutLog log, RoundedModel model, double scale, double floor, double fraction)
{
    private readonly List<Term> _terms = [];
    private readonly List<(int Variable, double Value)> _activities = [];

    /// <summary>
    /// Notes a variable, which is <c>bound + sign * t</c>, with its g if it is an integer and its coefficient in the
    /// cut.
    /// </summary>
    public void Add(int variable, double sign, double bound, double? scaled, double value)
    {
        double whole = scaled is not { } g ? 0 : Math.Floor(g) + (g - Math.Floor(g) > fraction ? 1 : 0);
        // A column that is not in the split is left to its bounds.
        if (whole != 0 || variable >= model.ColumnCount)
        {
            _terms.Add(new Term(variable, bound, sign * whole, value));
        }
    }

    /// <summary>The lemma for the cut that the finisher has made by a multiple of the terms.</summary>
    public Lemma Finish(Cut cut, double multiple, RoundedSum sum)
    {
        foreach (int variable in sum.Support)
        {
            if (variable >= model.ColumnCount)
            {
                _activities.Add((variable, sum[variable]));
            }
        }

        return log.Proof.Log.Later(Inference.RoundingCut, () => Plan(cut, Roundoff.Exactly(multiple)));
    }

    private Lemma Plan(Cut cut, Number multiple)
    {
        Number f = Roundoff.Exactly(fraction);
        Number ofSplit = f / (1 - f);
        Number ofSum = Roundoff.Exactly(scale) / (1 - f);

        // The multipliers of the rows' upper sides in the two cases. Those of the columns' bounds follow from them.
        Dictionary<int, Number> below = [];
        Dictionary<int, Number> above = _activities.ToDictionary(
            row => row.Variable,
            row => -ofSum * Roundoff.Exactly(row.Value)
        );
        foreach (Term term in _terms.Where(term => term.Variable >= model.ColumnCount))
        {
            (Number value, Number whole) = (Roundoff.Exactly(term.Value), Roundoff.Exactly(term.Whole));
            below[term.Variable] = value - whole;
            above[term.Variable] += value + (ofSplit * whole);
        }

        Assumption isBelow = Split();
        Terms terms = log.TermsOf(cut);
        return isBelow.Cases(
            CutLog.Imply(cut, terms, [new(isBelow, multiple), .. Rows(below, multiple)], log.Bounds),
            CutLog.Imply(cut, terms, [new(isBelow.Opposite, multiple * ofSplit), .. Rows(above, multiple)], log.Bounds)
        );
    }

    /// <summary><c>w.t &lt;= floor(b)</c>, in the columns.</summary>
    private Assumption Split()
    {
        Dictionary<int, Number> coefficients = [];
        Number side = Roundoff.Exactly(floor);
        foreach (Term term in _terms.Where(term => term.Whole != 0))
        {
            Number whole = Roundoff.Exactly(term.Whole);
            side += whole * Roundoff.Exactly(term.Bound);
            foreach ((int column, Number value) in TermsOf(term.Variable))
            {
                coefficients[column] = coefficients.GetValueOrDefault(column) + (whole * value);
            }
        }

        return new Assumption(log.Proof.TermsOf(coefficients.Select(entry => (entry.Key, entry.Value))), -1, side);
    }

    private IEnumerable<(int Column, Number Value)> TermsOf(int variable)
    {
        int row = variable - model.ColumnCount;
        if (row < model.Program.RowCount)
        {
            return row < 0 ? [(variable, Number.One)] : model.Program.GetTerms(row);
        }

        SparseRow cut = model.Cuts[row - model.Program.RowCount].ToExact();
        return cut.Columns.Zip(cut.Values);
    }

    private IEnumerable<Summand> Rows(Dictionary<int, Number> multipliers, Ratio multiple) =>
        multipliers.Select(row => new Summand(
            log.RowOf(row.Key - model.ColumnCount, -row.Value.Sign),
            multiple * row.Value.Abs()
        ));

    /// <summary>A variable with its bound, and its coefficients in the split and in the cut.</summary>
    private readonly record struct Term(int Variable, double Bound, double Whole, double Value);
}
