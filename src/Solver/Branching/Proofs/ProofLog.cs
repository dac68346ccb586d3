using System.Diagnostics;
using LpDsl.Derivations;

namespace LpDsl.Branching.Proofs;

/// <summary>
/// The proof of a search, which all its threads and restarts share. The search only plans lemmas. They are derived in
/// exact arithmetic, backwards from the closed nodes [Eifler2023]: at the end, or in batches if they would fill memory.
/// What is derived goes to a file, and its plan is forgotten. Invariant: each closed goal follows from the model, from
/// the splits above it, and from the assumptions that a better point is better by a step.
/// </summary>
/// <param name="program">The user's program.</param>
/// <param name="budget">That of the whole solve.</param>
internal sealed class ProofLog(LinearProgram program, Budget budget)
{
    /// <summary>About how many multipliers and bounds the nodes of one batch may hold.</summary>
    private const int BatchEntries = 4_000_000;

    private readonly List<Goal> _closed = [];
    private readonly List<(Assumption IsBetter, Lemma Otherwise)> _steps = [];
    private readonly long[] _uses = new long[Enum.GetValues<Inference>().Length];
    private Goal _root = new();

    public Derivation Derivation { get; } = new(program, budget);

    /// <summary>How many nodes are closed before they are derived.</summary>
    public int BatchSize { get; init; } = 100 + (BatchEntries / (1 + program.VariableCount));

    /// <summary>The value of the best incumbent that has closed a node, in the terms of the minimization.</summary>
    public Number Best { get; private set; } = Number.PositiveInfinity;

    /// <summary>The same as a value of <see cref="Derivation.Objective"/>.</summary>
    public Number BestObjective => (Best * program.Sense) - program.ObjectiveConstant;

    /// <summary>How many inferences of a kind have been derived.</summary>
    public long this[Inference kind] => _uses[(int)kind];

    /// <summary>The goal of a new tree, which takes the place of any before it.</summary>
    public Goal NewRoot()
    {
        _closed.Clear();
        return _root = new Goal();
    }

    /// <summary>A lemma that is planned, and counted, only if it is needed.</summary>
    public Lemma Later(Inference kind, Func<Lemma> plan) => Counted(kind, Lemma.Later(plan));

    /// <summary>A lemma that is counted if it is needed.</summary>
    public Lemma Counted(Inference kind, Lemma lemma) => new CountedLemma(this, kind, lemma);

    public void Count(Inference kind) => _uses[(int)kind]++;

    /// <summary>That the summands bound the objective so that no point beats <see cref="Best"/>.</summary>
    public Lemma NoneBetter(IEnumerable<Summand> summands, BoundLemmas bounds) =>
        new WeightedSum(summands, Derivation.Objective, bounds) { Sense = program.Sense, Claim = BestObjective };

    /// <summary>
    /// Notes an assumption that holds at all better points, with the proof that there are none without it.
    /// </summary>
    public void AssumeBetter(Assumption isBetter, Lemma otherwise) => _steps.Add((isBetter, otherwise));

    /// <summary>Closes a goal, unless it is closed, under the value of the caller's incumbent.</summary>
    public void Close(Goal goal, Lemma proof, Number incumbent)
    {
        lock (_closed)
        {
            Best = Number.Min(Best, incumbent);
            if (!goal.IsClosed)
            {
                _closed.Add(goal.Close(proof));
            }

            if (_closed.Count >= BatchSize)
            {
                DeriveClosed();
            }
        }
    }

    /// <summary>The proof of an exhausted search, or null if it has taken a step that has none.</summary>
    public Derivation? Conclude(ExactVector? optimum, Number value)
    {
        Debug.Assert(value <= Best, "A node was closed by a point that is better than the optimum.");
        Best = value;
        Statement last = _root.Prove(Derivation);
        while (_steps.Find(step => step.IsBetter.Supports(last)) is ({ } isBetter, var otherwise))
        {
            last = isBetter.Cases(Lemma.Of(last), otherwise).Prove(Derivation);
        }

        return last.IsMissing ? null : Derivation.Conclude(last, optimum);
    }

    // Only the highest closed goals are asked for, since they may not need all below them.
    private void DeriveClosed()
    {
        // A batch that was stopped halfway must not be taken up by another thread.
        budget.ThrowIfSpent();
        var prover = new Prover(Derivation);
        foreach (Goal goal in _closed.Where(goal => goal.Parent is not { IsClosed: true }))
        {
            goal.Prove(prover);
        }

        _closed.Clear();
    }

    private sealed class CountedLemma(ProofLog log, Inference kind, Lemma lemma) : PlannedLemma
    {
        protected override Lemma Plan(Prover prover)
        {
            log.Count(kind);
            return lemma;
        }
    }
}
