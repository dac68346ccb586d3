using System.Diagnostics;
using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// Implied bound cuts and clique cuts, from what probing found [Savelsbergh1994]. If a literal z implies <c>x &lt;=
/// b</c>, and u is the upper bound of x, then <c>x + (u - b) z &lt;= u</c>. Of literals that exclude each other in
/// pairs, a clique, at most one is true. Cliques are grown greedily from each fractional literal.
/// </summary>
internal sealed class ImplicationSeparator(SeparationRound round) : ISeparator
{
    private readonly CutFinisher _finisher = new(round);
    private readonly RoundedSum _form = round.Scratch.TakeSum(round.Model.ColumnCount);

    // By literal, how many members of the growing clique exclude it; all zero between cliques.
    private readonly int[] _exclusions = new int[round.Implications.LiteralCount];

    public void Separate()
    {
        bool[] isCovered = new bool[round.Implications.LiteralCount];
        for (int literal = 0; literal < round.Implications.LiteralCount; literal++)
        {
            if (round.IsBinary(literal >> 1) && round.Slack(literal >> 1) > Integrality.Tolerance)
            {
                round.Budget.ThrowIfSpent();
                OfferImpliedBounds(literal);
                if (!isCovered[literal] && GrowClique(literal) is { } clique && OfferClique(clique))
                {
                    clique.ForEach(member => isCovered[member] = true);
                }
            }
        }

        Debug.Assert(
            !_exclusions.AsSpan().ContainsAnyExcept(0),
            "A count left over would admit a literal to the wrong clique."
        );
    }

    /// <summary>The literal that a change to a binary column makes false.</summary>
    private static int Excluded(BoundChange change) => (2 * change.Column) + (change.IsUpper ? 1 : 0);

    /// <summary>The literal's value at the point.</summary>
    private double Level(int literal) => (literal & 1) == 1 ? round.Point[literal >> 1] : 1 - round.Point[literal >> 1];

    /// <summary>Adds a multiple of a literal to the form, and returns the constant that it leaves over.</summary>
    private double AddLiteral(int literal, double weight)
    {
        _form.Add(literal >> 1, (literal & 1) == 1 ? weight : -weight);
        return (literal & 1) == 1 ? 0 : weight;
    }

    private void OfferImpliedBounds(int literal)
    {
        foreach ((int column, bool isUpper, double bound) in round.Implications.Of(literal))
        {
            (double sign, double loose) = isUpper ? (1, round.Upper[column]) : (-1, -round.Lower[column]);
            double drop = loose - (sign * bound);

            // A bound beyond the column's other one may give a cut without the column, which the cases cannot prove.
            bool isProvable =
                round.Log is null || (isUpper ? bound >= round.Lower[column] : bound <= round.Upper[column]);
            if (
                drop is > 0 and < 1e7
                && isProvable
                && !round.IsBinary(column)
                && (sign * round.Point[column]) + (drop * Level(literal)) > loose + 1e-4
            )
            {
                _form.Clear();
                _form.Add(column, sign);
                double constant = AddLiteral(literal, drop);
                double upper = loose - constant + Roundoff.OfSum(2, Math.Abs(loose) + drop);
                Offer(upper, [literal]);
            }
        }
    }

    /// <summary>
    /// Adds the literals that the first excludes, highest first, each if all members so far exclude it. Null if they
    /// sum to no more than one.
    /// </summary>
    private List<int>? GrowClique(int first)
    {
        var candidates = new List<int>();
        foreach (BoundChange change in round.Implications.Of(first))
        {
            if (
                round.IsBinary(change.Column)
                && change.Value == (change.IsUpper ? 0 : 1)
                && change.Column != first >> 1
            )
            {
                candidates.Add(Excluded(change));
                _exclusions[Excluded(change)] = 1;
            }
        }

        int[] order = [.. candidates];
        Array.Sort(Array.ConvertAll(order, literal => -Level(literal)), order);
        List<int> clique = [first];
        double total = Level(first);
        foreach (int literal in order)
        {
            if (_exclusions[literal] == clique.Count && (total > 1.01 || Level(literal) > Integrality.Tolerance))
            {
                CountExclusions(literal, clique.Count);
                clique.Add(literal);
                total += Level(literal);
            }
        }

        candidates.ForEach(literal => _exclusions[literal] = 0);
        return total > 1.01 ? clique : null;
    }

    private void CountExclusions(int member, int membersSoFar)
    {
        foreach (BoundChange change in round.Implications.Of(member))
        {
            if (_exclusions[Excluded(change)] == membersSoFar && change.Value == (change.IsUpper ? 0 : 1))
            {
                _exclusions[Excluded(change)]++;
            }
        }
    }

    private bool OfferClique(List<int> clique)
    {
        _form.Clear();
        double upper = 1;
        foreach (int literal in clique)
        {
            Debug.Assert(round.IsBinary(literal >> 1), "A clique has a column that is not binary.");
            upper -= AddLiteral(literal, 1);
        }

        return Offer(upper, clique);
    }

    /// <summary>Offers the form, which holds by what the literals imply.</summary>
    private bool Offer(double upper, List<int> literals)
    {
        Cut? cut = _finisher.Finish(_form, upper);
        cut?.Proof = round.Log?.ProveByCases(cut, literals, round.Implications);
        return round.Offer(cut);
    }
}
