namespace LpDsl.Derivations;

/// <summary>A lemma's "at most" form, times a weight that is not negative.</summary>
internal readonly record struct Summand(Lemma Lemma, Ratio Weight)
{
    public Summand(Lemma lemma)
        : this(lemma, Ratio.One) { }
}
