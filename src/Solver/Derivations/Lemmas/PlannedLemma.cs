namespace LpDsl.Derivations;

/// <summary>A lemma that stands for another, which it picks or makes only when it is needed.</summary>
internal abstract class PlannedLemma : Lemma
{
    private Lemma? _planned;

    /// <summary>What must be derived before the plan is made, if anything.</summary>
    protected virtual Lemma? Premise => null;

    /// <summary>It is called once, and lets go of what the plan was made from.</summary>
    protected abstract Lemma Plan(Prover prover);

    protected sealed override Lemma? Advance(Prover prover)
    {
        if (_planned is null && Premise is { Result: null } premise)
        {
            return premise;
        }

        _planned ??= Plan(prover);
        Result = _planned.Result;
        return _planned = Result is null ? _planned : null;
    }
}
