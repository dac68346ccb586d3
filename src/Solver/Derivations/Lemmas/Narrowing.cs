namespace LpDsl.Derivations;

/// <summary>
/// The bounds that one inequality puts on its columns, each with all other terms at their least. Proved one by one, n
/// bounds from a row of n terms would take n squared multipliers. So a long row is first relaxed to the columns that it
/// narrows, that to a few parts, and so on, which takes about n log n. Only the parts that are used get derived.
/// </summary>
internal sealed class Narrowing
{
    /// <summary>The most columns of a part that is not divided, and the number of parts of one that is.</summary>
    private const int Width = 8;

    private readonly BoundLemmas _bounds;

    // Either a row that is too short to divide, or a sum.
    private readonly Lemma? _shortRow;
    private readonly IEnumerable<Summand>? _sum;
    private List<int>? _columns;
    private Dictionary<(int Start, int Count), Lemma>? _parts;

    /// <summary>Takes the inequality as a sum, and the bounds at which its terms are least.</summary>
    public Narrowing(IEnumerable<Summand> sum, BoundLemmas bounds)
    {
        _sum = sum;
        _bounds = bounds;
    }

    /// <summary>Takes the inequality as one row with a known number of terms.</summary>
    public Narrowing(Lemma row, int length, BoundLemmas bounds)
    {
        _shortRow = length <= 2 * Width ? row : null;
        _sum = _shortRow is null ? [new(row)] : null;
        _bounds = bounds;
    }

    /// <summary>A bound on a column. All are asked for before any is derived.</summary>
    /// <param name="column">It has a term in the inequality.</param>
    /// <param name="sense">1 for a lower bound, which a negative coefficient gives, and -1 for an upper one.</param>
    /// <param name="claim">The bound of a continuous column. Null for an integer one, whose bound is rounded.</param>
    public Lemma Bound(int column, int sense, Number? claim)
    {
        if (_shortRow is null)
        {
            (_columns ??= []).Add(column);
        }

        return new NarrowedBound(this, _columns?.Count - 1 ?? 0, column, sense, claim);
    }

    private Lemma SmallestPart(int place)
    {
        int start = 0;
        int count = _columns!.Count;
        Lemma part = Part(null, start, count);
        while (count > Width)
        {
            int size = Math.Max(Width, (count + Width - 1) / Width);
            int skipped = (place - start) / size * size;
            start += skipped;
            count = Math.Min(size, count - skipped);
            part = Part(part, start, count);
        }

        return part;
    }

    /// <summary>A larger part, or else the whole sum, relaxed to a range of the columns.</summary>
    private Lemma Part(Lemma? larger, int start, int count)
    {
        _parts ??= [];
        if (!_parts.TryGetValue((start, count), out Lemma? part))
        {
            int[] columns = [.. _columns!.GetRange(start, count)];
            Array.Sort(columns);
            part = WeightedSum.Keeping(larger is null ? _sum! : [new(larger)], columns, _bounds);
            _parts[(start, count)] = part;
        }

        return part;
    }

    private sealed class NarrowedBound(Narrowing? source, int place, int column, int sense, Number? claim)
        : PlannedLemma
    {
        protected override Lemma Premise => source!._shortRow ?? source.SmallestPart(place);

        protected override Lemma Plan(Prover prover)
        {
            (Lemma row, BoundLemmas bounds) = (Premise, source!._bounds);
            source = null;
            if (row.Result!.IsFinal)
            {
                return row;
            }

            Ratio weight = row.Result.Terms.CoefficientOf(column).InverseOfSize();
            return new WeightedSum([new(row, weight)], prover.Proof.Model.TermsOf(column), bounds)
            {
                Sense = sense,
                IsRounded = claim is null,
                Claim = claim,
            };
        }
    }
}
