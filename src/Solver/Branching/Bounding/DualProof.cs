using LpDsl.Branching.Proofs;
using LpDsl.Branching.State;
using LpDsl.Derivations;

namespace LpDsl.Branching.Bounding;

/// <summary>
/// What a finite <see cref="DualBound"/> rests on. The multipliers y of the rows, added to the cutoff, give
/// <c>(c - y A).x &lt;= cutoff - y.b</c>. That inequality either contradicts the bounds or narrows them.
/// </summary>
internal sealed class DualProof
{
    private readonly SubproblemProof _proof;
    private readonly Func<int, int, Lemma> _rowOf;
    private readonly (int Row, double Value)[] _multipliers;
    private readonly BoundLemmas _bounds;
    private readonly bool _withCosts;

    /// <summary>Takes the multipliers and the reduced costs as the bound has just left them.</summary>
    public DualProof(
        DomainLog log,
        RoundedModel model,
        ReadOnlySpan<double> multipliers,
        double[] reducedCosts,
        bool withCosts,
        bool[]? isAsAtRoot = null
    )
    {
        _proof = log.Proof;
        _rowOf = log.RowsWith(model.Cuts);
        _bounds = log.Snapshot(reducedCosts, isAsAtRoot);
        _withCosts = withCosts;
        _multipliers = new (int, double)[multipliers.Length - multipliers.Count(0.0)];
        for (int i = 0, used = 0; i < multipliers.Length; i++)
        {
            if (multipliers[i] != 0)
            {
                _multipliers[used++] = (i, multipliers[i]);
            }
        }

        Refutation = WeightedSum.Absurdity(Sum(Inference.DualBound), _bounds);
    }

    /// <summary>The absurdity that follows once the bound is beyond the cutoff.</summary>
    public Lemma Refutation { get; }

    /// <summary>For one pass of reduced-cost fixing.</summary>
    public Narrowing NewNarrowing() => new(Sum(Inference.ReducedCostFixing), _bounds);

    /// <summary>The inequality, which is counted as this kind when it is read.</summary>
    public IEnumerable<Summand> Sum(Inference kind)
    {
        _proof.Log.Count(kind);
        foreach ((int row, double value) in _multipliers)
        {
            yield return new Summand(_rowOf(row, Math.Sign(value)), Ratio.Of(Math.Abs(value)));
        }

        foreach (Summand summand in _withCosts ? _proof.Cutoff() : [])
        {
            yield return summand;
        }
    }
}
