using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// Conflict learning by dual proofs [Witzig2017]. The multipliers y that close a node give
/// <c>(c - y A).x &lt;= cutoff - y.b</c>, without c and the cutoff if the node is infeasible. That row uses none of the
/// node's bounds, so it holds for every point better than the incumbent. Such rows are propagated at later nodes, and
/// never enter the relaxation. Each stays only while the work that it has saved pays for the work of reading it.
/// </summary>
/// <param name="space">A workspace whose domain has the root's bounds.</param>
internal sealed class ConflictPool(Workspace space)
{
    private const int Size = 100;

    /// <summary>A proof may have this many columns, and a fifth of all.</summary>
    private const int ShortLength = 100;

    private const int MostNodesSkipped = 200;

    // What a proof is credited with, in units of the mean work of a node.
    private const double FirstCredit = 0.25;
    private const double CreditForClosing = 1;
    private const double CreditForNarrowing = 0.1;

    private readonly CutFinisher _finisher = new(new SeparationRound(space, new Implications(0), []));
    private readonly CutLog? _log = space.Domain.Log is { } log ? new CutLog(log, space.Model) : null;
    private readonly RoundedSum _form = new(space.Model.ColumnCount);
    private readonly List<Entry> _entries = [];
    private readonly long _workAtStart = space.State.Work.Total;
    private long _nodes;
    private int _backoff;
    private int _toSkip;

    /// <summary>The rows that are kept, the next to go first.</summary>
    public IReadOnlyList<Cut> Proofs => _entries.ConvertAll(entry => entry.Proof);

    private double WorkPerNode => (double)(space.State.Work.Total - _workAtStart) / (1 + _nodes);

    /// <summary>
    /// Learns from the relaxation that has just closed a node. While proofs come out too long, it tries ever less.
    /// </summary>
    public void Learn()
    {
        if (_toSkip-- > 0)
        {
            return;
        }

        if (Sum() is not { } proof || proof.Columns.Length > ShortLength + (space.Model.ColumnCount / 5))
        {
            _backoff = Math.Min(MostNodesSkipped, _backoff + 1);
            _toSkip = _backoff;
            return;
        }

        _backoff = 0;
        proof.Proof = _log?.ProveConflict(proof, Explain(), _finisher.Multiple);
        _entries.Add(new Entry(proof) { Credit = FirstCredit * WorkPerNode });
        if (_entries.Count > Size)
        {
            _entries.RemoveAt(0);
        }
    }

    /// <summary>Narrows a new node by the proofs. False if no better point is left.</summary>
    public bool Propagate()
    {
        _nodes++;
        int start = space.Domain.Mark;
        for (int k = _entries.Count - 1; k >= 0; k--)
        {
            Entry entry = _entries[k];
            Cut proof = entry.Proof;
            int mark = space.Domain.Mark;
            bool isOpen = space.Propagator.Narrow(proof.Columns, proof.Values, 1, proof.Upper, proof.Proof);
            entry.Credit -= Propagator.WorkOf(proof.Columns.Length);
            if (!isOpen || space.Domain.Mark > mark)
            {
                entry.Credit += (isOpen ? CreditForNarrowing : CreditForClosing) * WorkPerNode;
                _entries.RemoveAt(k);
                _entries.Add(entry);
            }
            else if (entry.Credit < 0)
            {
                _entries.RemoveAt(k);
            }

            if (!isOpen)
            {
                space.State.Statistics.Count(SearchEvent.Conflict);
                return false;
            }
        }

        return space.Propagator.Run(start);
    }

    private DualProof Explain()
    {
        Relaxation relaxation = space.Relaxation;
        return new DualProof(
            space.Domain.Log!,
            relaxation.Model,
            relaxation.Multipliers,
            relaxation.ReducedCosts,
            !relaxation.IsFarkas
        );
    }

    private Cut? Sum()
    {
        Relaxation relaxation = space.Relaxation;
        RoundedModel model = relaxation.Model;
        double upper = relaxation.IsFarkas ? 0 : space.Cutoff.Limit;
        double sizes = Math.Abs(upper);
        _form.Clear();
        for (int j = 0; j < model.ColumnCount && !relaxation.IsFarkas; j++)
        {
            if (model.Costs[j] != 0)
            {
                _form.Add(j, model.Costs[j]);
            }
        }

        // The dual bound has cleared every multiplier that is out of range or lacks its side.
        for (int i = 0; i < model.RowCount; i++)
        {
            if (relaxation.Multipliers[i] is not 0 and double y)
            {
                double term = y * (y > 0 ? model.Lower : model.Upper)[model.ColumnCount + i];
                upper -= term;
                sizes += Math.Abs(term);
                _form.AddTerms(model, i, -y);
            }
        }

        space.State.Work.Add(model.Rows.Count);
        return _finisher.Finish(_form, upper + Roundoff.OfSum(model.RowCount, sizes));
    }

    private sealed class Entry(Cut proof)
    {
        public Cut Proof => proof;

        /// <summary>The work that may still be spent on reading it.</summary>
        public double Credit { get; set; }
    }
}
