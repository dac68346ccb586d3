namespace LpDsl.Derivations;

/// <summary>
/// An inequality with a plan for its proof. Making one takes no exact arithmetic: it is derived, once, when a
/// conclusion first needs it, and one that nothing needs is never derived at all. Invariant: what is derived has the
/// terms that were planned and a side that is at least as tight, or else it is <see cref="Statement.IsFinal"/>.
/// </summary>
internal abstract class Lemma
{
    /// <summary>What has no proof.</summary>
    public static Lemma Missing { get; } = Of(Statement.Missing);

    /// <summary>Null until the lemma is derived.</summary>
    public Statement? Result { get; protected set; }

    public static Lemma Of(Statement statement) => new Known(statement);

    /// <summary>A lemma that is not even planned until it is needed.</summary>
    public static Lemma Later(Func<Lemma> plan) => new Postponed(plan);

    /// <summary>A lemma that is planned from what this one turns out to state.</summary>
    public Lemma Then(Func<Statement, Lemma> plan) => new Consequence(this, plan);

    /// <summary>
    /// Derives the lemma after all that it rests on. A chain of lemmas may be too long for recursion.
    /// </summary>
    public Statement Prove(Derivation proof) => Prove(new Prover(proof));

    /// <inheritdoc cref="Prove(Derivation)"/>
    public Statement Prove(Prover prover)
    {
        prover.Open.Push(this);
        while (prover.Open.TryPeek(out Lemma? lemma))
        {
            if (lemma.Result is not null)
            {
                prover.Open.Pop();
            }
            else if (lemma.Advance(prover) is { } needed)
            {
                prover.Open.Push(needed);
            }
        }

        return Result!;
    }

    /// <summary>
    /// Returns a lemma that must be derived before this is called again. Otherwise it sets <see cref="Result"/>, lets
    /// go of its plan, and returns null.
    /// </summary>
    protected abstract Lemma? Advance(Prover prover);

    private sealed class Known : Lemma
    {
        public Known(Statement statement) => Result = statement;

        protected override Lemma? Advance(Prover prover) => null;
    }

    private sealed class Postponed(Func<Lemma>? plan) : PlannedLemma
    {
        protected override Lemma Plan(Prover prover)
        {
            Lemma planned = plan!();
            plan = null;
            return planned;
        }
    }

    private sealed class Consequence(Lemma premise, Func<Statement, Lemma>? plan) : PlannedLemma
    {
        protected override Lemma Premise => premise;

        protected override Lemma Plan(Prover prover)
        {
            Lemma planned = premise.Result!.IsFinal ? premise : plan!(premise.Result);
            plan = null;
            return planned;
        }
    }
}
