namespace LpDsl.Derivations;

/// <summary>A derivation with the two stacks that its lemmas work on. Both are empty between proofs.</summary>
internal sealed class Prover(Derivation proof)
{
    public Derivation Proof => proof;

    /// <summary>The lemmas that are under way. Each waits for the one above it.</summary>
    public Stack<Lemma> Open { get; } = [];

    /// <summary>The summands of the sums among them, in the same order.</summary>
    public List<Summand> Summands { get; } = [];

    /// <summary>For one sum at a time, once its summands are derived.</summary>
    public List<Premise> Premises { get; } = [];
}
