using LpDsl.Branching.Proofs;
using LpDsl.Branching.State;
using LpDsl.Derivations;

namespace LpDsl.Branching.Bounding;

/// <summary>
/// The lemmas behind a <see cref="Domain"/>: one for each bound that has moved, and the last reason why no better point
/// is left. Exact arithmetic can only beat a rigorous bound in doubles, so each lemma's derivation reaches its bound.
/// </summary>
internal sealed class DomainLog(Subproblem problem, SubproblemProof proof)
{
    // By side of the subproblem's column; null where the subproblem's own bound holds.
    private readonly Lemma?[] _reasons = new Lemma[2 * problem.Program.ColumnCount];

    // For one snapshot at a time.
    private readonly List<(int Side, Lemma Lemma)> _moved = [];

    // The rows that a relaxation starts with.
    private readonly int[] _eagerRows =
    [
        .. Enumerable.Range(0, problem.Program.RowCount).Where(row => problem.Program.Rows.IsLazy?[row] != true),
    ];
    private int _unproved;

    public SubproblemProof Proof => proof;

    /// <summary>Whether every change on the trail has a reason. Those of a heuristic have none.</summary>
    public bool IsComplete => _unproved == 0;

    /// <summary>Why the domain has no better point, if that has been found since it last changed.</summary>
    public Lemma Refutation { get; private set; } = Lemma.Missing;

    /// <summary>
    /// Whether the refutation may show only a tie with the incumbent. That closes a node, but moves no bound.
    /// </summary>
    public bool MayBeTie { get; private set; }

    /// <summary>Null until the root is split.</summary>
    public RootBounds? Root { get; private set; }

    /// <summary>Takes the present bounds as the root's.</summary>
    public void KeepRoot(double[] lower, double[] upper) =>
        Root = new RootBounds([.. lower], [.. upper], [.. _reasons], Snapshot());

    public void Refute(Lemma? refutation) => Refute(refutation ?? Lemma.Missing, mayBeTie: false);

    /// <summary>Notes exact multipliers of the rows and these cuts, whose bound leaves no better point.</summary>
    public void RefuteExactly(Number[] multipliers, bool withCosts, Cut[] cuts) =>
        Refute(
            proof.Close(ExactVector.From(multipliers), withCosts, RowsWith(cuts), Snapshot()),
            mayBeTie: withCosts && problem.ObjectiveStep.IsZero
        );

    /// <summary>Notes the answer of the exact relaxation with these cuts.</summary>
    public void RefuteExactly(Answer answer, Cut[] cuts) =>
        Refute(proof.Close(answer, RowsWith(cuts), Snapshot()), mayBeTie: problem.ObjectiveStep.IsZero);

    /// <summary>Notes that a change would pass the column's other bound.</summary>
    public void RefuteBy(BoundChange change) =>
        Refute(WeightedSum.Clash(change.Reason ?? Lemma.Missing, ReasonFor(change.Column, -change.Sense)));

    /// <summary>Notes that the terms of <c>sign * values . x</c> at their least break that row.</summary>
    public void RefuteBy(Lemma row, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double sign) =>
        Refute(WeightedSum.Absurdity([new(row)], Least(columns, values, sign)));

    /// <summary>Records a change, and returns the reason for the bound that it replaces.</summary>
    public Lemma? Push(BoundChange change)
    {
        int side = BoundLemmas.SideOf(change.Column, change.Sense);
        Lemma? old = _reasons[side];
        _reasons[side] = change.Reason ?? Lemma.Missing;
        _unproved += _reasons[side] == Lemma.Missing ? 1 : 0;
        Refutation = Lemma.Missing;
        return old;
    }

    /// <summary>Undoes the last change, given the bound and the reason that it replaced.</summary>
    public void Pop(BoundChange old)
    {
        int side = BoundLemmas.SideOf(old.Column, old.Sense);
        _unproved -= _reasons[side] == Lemma.Missing ? 1 : 0;
        _reasons[side] = old.Reason;
        Refutation = Lemma.Missing;
    }

    public Lemma ReasonFor(int column, int sense) =>
        _reasons[BoundLemmas.SideOf(column, sense)] ?? proof.Bounds.Of(problem.Origins[column], sense);

    /// <summary>One side of a split, as its own reason.</summary>
    public BoundChange Assume(BoundChange side) =>
        side with
        {
            Reason = proof.Assume(side.Column, side.Sense, Roundoff.Exactly(side.Value)),
        };

    /// <summary>The opposite of an assumed side, as a fact, after that side has been refuted.</summary>
    public BoundChange Exclude(BoundChange assumed, Inference kind)
    {
        Lemma reason = ((Assumption)assumed.Reason!).RefutedBy(Refutation);
        return assumed.Opposite with { Reason = proof.Log.Counted(kind, reason) };
    }

    /// <summary>
    /// What a row, which is <c>sign * values . x</c> at most something, implies under the present bounds.
    /// </summary>
    public Narrowing Read(Lemma row, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double sign) =>
        new(proof.Log.Counted(Inference.Propagation, row), columns.Length, Least(columns, values, sign));

    /// <summary>A change with its reason from a narrowing.</summary>
    public BoundChange Explain(BoundChange change, Narrowing narrowing)
    {
        Number? claim = problem.Program.Columns.IsInteger[change.Column]
            ? (Number?)null
            : Roundoff.Exactly(change.Value);
        return change with { Reason = narrowing.Bound(problem.Origins[change.Column], change.Sense, claim) };
    }

    /// <summary>The present bounds, or only those that reduced costs of these signs may take.</summary>
    /// <param name="reducedCosts">By column.</param>
    /// <param name="isAsAtRoot">The columns for which the bounds of the <see cref="Root"/> will do.</param>
    public BoundLemmas Snapshot(double[]? reducedCosts = null, bool[]? isAsAtRoot = null)
    {
        RootBounds? root = isAsAtRoot is null ? null : Root;
        _moved.Clear();
        for (int side = 0; side < _reasons.Length; side++)
        {
            (int column, int sense) = (side / 2, side % 2 == 0 ? 1 : -1);
            if (
                _reasons[side] is { } reason
                && !(reducedCosts?[column] * sense < 0)
                && (root is null || (reason != root.Reasons[side] && !isAsAtRoot![column]))
            )
            {
                _moved.Add((OriginalSide(column, sense), reason));
            }
        }

        return (root?.Lemmas ?? proof.Bounds).With([.. _moved]);
    }

    /// <summary>The <see cref="BoundLemmas.SideOf"/> a column's origin.</summary>
    public int OriginalSide(int column, int sense) => BoundLemmas.SideOf(problem.Origins[column], sense);

    /// <summary>The lemmas for the sides of a relaxation's rows, which end with these cuts.</summary>
    public Func<int, int, Lemma> RowsWith(Cut[] cuts) =>
        (row, sense) =>
            row < _eagerRows.Length ? proof.Row(_eagerRows[row], sense)
            : sense < 0 ? cuts[row - _eagerRows.Length].Proof ?? Lemma.Missing
            : Lemma.Missing;

    /// <summary>
    /// Gives its proof to a subproblem that has the present bounds or weaker ones, and cuts as further rows.
    /// </summary>
    public Subproblem Prove(Subproblem narrowed, IEnumerable<Cut> cuts) =>
        narrowed.Proved(
            proof.Log,
            Snapshot(),
            [.. proof.Rows, .. cuts.SelectMany(cut => (Lemma[])[Lemma.Missing, cut.Proof ?? Lemma.Missing])],
            proof.Objective
        );

    private void Refute(Lemma refutation, bool mayBeTie)
    {
        Refutation = refutation;
        MayBeTie = mayBeTie;
    }

    private BoundLemmas Least(ReadOnlySpan<int> columns, ReadOnlySpan<double> values, double sign)
    {
        _moved.Clear();
        for (int k = 0; k < columns.Length; k++)
        {
            int sense = sign * values[k] > 0 ? 1 : -1;
            if (_reasons[BoundLemmas.SideOf(columns[k], sense)] is { } reason)
            {
                _moved.Add((OriginalSide(columns[k], sense), reason));
            }
        }

        return proof.Bounds.With([.. _moved]);
    }
}
