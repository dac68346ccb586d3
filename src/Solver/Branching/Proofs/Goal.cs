using LpDsl.Derivations;

namespace LpDsl.Branching.Proofs;

/// <summary>
/// That a node has no point better than the incumbent. Its result is an absurdity, or a bound on the objective that the
/// incumbent does not beat. The search says how to prove it when it closes or splits the node.
/// </summary>
internal sealed class Goal(Goal? parent = null) : PlannedLemma
{
    private Lemma _plan = Missing;
    private int _openChildren;

    public Goal? Parent { get; } = parent;

    public bool IsClosed { get; private set; }

    /// <summary>
    /// Gives a proof from a dual bound if the incumbent has reached that by the time it is asked, and else null. A
    /// better incumbent so spares the proof a whole subtree.
    /// </summary>
    public Func<Lemma?>? Shortcut { get; set; } = parent?.Shortcut;

    /// <summary>The goals under an assumption and under its opposite.</summary>
    public (Goal First, Goal Second) Split(Assumption first)
    {
        (Goal First, Goal Second) children = (new Goal(this), new Goal(this));
        _plan = first.Cases(children.First, children.Second);
        _openChildren = 2;
        return children;
    }

    /// <summary>Closes this goal, and each above it whose other child is closed. Returns the highest of them.</summary>
    public Goal Close(Lemma proof)
    {
        _plan = proof;
        Goal highest = this;
        IsClosed = true;
        while (highest.Parent is { IsClosed: false } above && --above._openChildren == 0)
        {
            above.IsClosed = true;
            highest = above;
        }

        return highest;
    }

    protected override Lemma Plan(Prover prover)
    {
        Lemma plan = Shortcut?.Invoke() ?? _plan;
        (_plan, Shortcut) = (Missing, null);
        return plan;
    }
}
