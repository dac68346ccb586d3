namespace LpDsl.Derivations;

/// <summary>One side of a split: a sum that is always whole is at most k, or at least k + 1.</summary>
internal sealed class Assumption : Lemma
{
    private readonly Terms _terms;
    private readonly int _sense;
    private readonly Number _side;

    /// <summary>Assumes that the terms are at least (sense 1) or at most (-1) a whole number.</summary>
    public Assumption(Terms terms, int sense, Number side, Assumption? opposite = null)
    {
        _terms = terms;
        _sense = sense;
        _side = side;
        Opposite = opposite ?? new Assumption(terms, -sense, side - sense, this);
    }

    public Assumption Opposite { get; }

    /// <summary>Whether a statement rests on this assumption.</summary>
    public bool Supports(Statement statement) =>
        Result is not null && Array.BinarySearch(statement.Assumptions, Result.Number) >= 0;

    /// <summary>What follows both from this assumption and from its opposite, and so needs neither.</summary>
    public Lemma Cases(Lemma ifTrue, Lemma ifFalse) => new Join(this, ifTrue, ifFalse);

    /// <summary>The opposite, as a fact, because this assumption leads to an absurdity.</summary>
    public Lemma RefutedBy(Lemma absurdity) => Cases(absurdity, Opposite);

    protected override Lemma? Advance(Prover prover)
    {
        Result = prover.Proof.Assume(_terms, _sense, _side);
        return null;
    }

    /// <summary>
    /// A side whose proof does not use its assumption proves the whole, and the other is then skipped.
    /// </summary>
    private sealed class Join(Assumption assumption, Lemma ifTrue, Lemma ifFalse) : Lemma
    {
        protected override Lemma? Advance(Prover prover)
        {
            if (ifTrue.Result is not { } joined)
            {
                return ifTrue;
            }

            if (assumption.Supports(joined))
            {
                if (ifFalse.Result is not { } other)
                {
                    return ifFalse;
                }

                joined = assumption.Opposite.Supports(other)
                    ? prover.Proof.Unsplit(joined, assumption.Result!, other, assumption.Opposite.Result!)
                    : other;
            }

            Result = joined;
            (ifTrue, ifFalse) = (Missing, Missing);
            return null;
        }
    }
}
