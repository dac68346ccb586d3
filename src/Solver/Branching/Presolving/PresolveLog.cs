using LpDsl.Branching.Proofs;
using LpDsl.Branching.State;
using LpDsl.Derivations;

namespace LpDsl.Branching.Presolving;

/// <summary>
/// Keeps a lemma for each bound and each side of a <see cref="PresolveModel"/>, and is told of a change just before it
/// is made. The two "bounds" of a removed column are the two halves of its definition, so adding a multiple of one
/// cancels the column in a row or in the objective.
/// </summary>
internal sealed class PresolveLog
{
    private readonly SubproblemProof _source;
    private readonly ProofLog _log;
    private readonly int[] _origins;

    // By side of the original column.
    private readonly Lemma[] _bounds;

    // Each side of a row is a sum, which grows as its columns are replaced.
    private readonly Dictionary<(PresolveRow Row, int Sense), List<Summand>> _sides = [];
    private readonly List<Summand> _objective;

    // All bounds that one look at one side of a row gives share their first steps.
    private ((PresolveRow Row, int Sense, long SeenAt) Look, Narrowing Narrowing)? _last;
    private bool _isRefuted;

    public PresolveLog(SubproblemProof source, int[] origins, PresolveRow[] rows)
    {
        _source = source;
        _log = source.Log;
        _origins = origins;
        _objective = [.. source.Objective];
        _bounds = new Lemma[origins is [.., int last] ? 2 * (last + 1) : 0];
        Array.Fill(_bounds, Lemma.Missing);
        foreach (int sense in (int[])[1, -1])
        {
            for (int j = 0; j < origins.Length; j++)
            {
                Bound(j, sense) = source.Bounds.Of(origins[j], sense);
            }

            for (int i = 0; i < rows.Length; i++)
            {
                Set(rows[i], sense, source.Row(i, sense));
            }
        }
    }

    /// <summary>Gives the subproblem that presolve has built from these rows its proof.</summary>
    public Subproblem Prove(Subproblem reduced, IEnumerable<PresolveRow> rows) =>
        reduced.Proved(
            _log,
            new BoundLemmas(_bounds),
            [.. rows.SelectMany(row => (Lemma[])[Side(row, 1), Side(row, -1)])],
            _objective.Count > 1 ? [new Summand(new WeightedSum(_objective))] : [.. _objective]
        );

    /// <summary>A bound moves, by a row, or without one because that of an integer column is rounded.</summary>
    public void Restrict(int column, int sense, Number value, bool isInteger, PresolveRow? row)
    {
        ref Lemma bound = ref Bound(column, sense);
        if (row is null)
        {
            bound = new WeightedSum([new(bound)], Terms.Of(_origins[column]), BoundLemmas.None)
            {
                Sense = sense,
                IsRounded = true,
            };
            return;
        }

        int side = sense * row.Values[Array.IndexOf(row.Columns, column, 0, row.Count)].Sign;
        if (_last?.Look != (row, side, row.SeenAt))
        {
            Lemma source = Side(row, side);
            _last = (
                (row, side, row.SeenAt),
                new Narrowing(_log.Counted(Inference.PresolvedBound, source), row.Count, Extremes(row, side))
            );
        }

        bound = _last!.Value.Narrowing.Bound(_origins[column], sense, isInteger ? (Number?)null : value);
    }

    /// <summary>A column goes from the objective.</summary>
    public void Remove(int column, Number cost)
    {
        if (!cost.IsZero)
        {
            _objective.Add(new Summand(Bound(column, cost.Sign), cost.Abs()));
        }
    }

    /// <summary>A removed column goes from a row.</summary>
    public void Replace(PresolveRow row, int term)
    {
        Cancel(row, term, 1);
        Cancel(row, term, -1);
    }

    /// <summary>An equation becomes the definition of a column, and the row takes over that column's bounds.</summary>
    public void SolveFor(PresolveRow equation, int term)
    {
        Number value = equation.Values[term];
        (Lemma lower, Lemma upper) = (Half(1), Half(-1));
        Replace(equation, term);
        Bound(equation.Columns[term], 1) = lower;
        Bound(equation.Columns[term], -1) = upper;

        Lemma Half(int sense)
        {
            var half = new WeightedSum([new(Side(equation, sense * value.Sign), 1 / value.Abs())]);
            return _log.Counted(Inference.Substitution, half);
        }
    }

    /// <summary>A row is divided by its divisor, rounded, and multiplied by a unit.</summary>
    public void Round(PresolveRow row, Number divisor, Number unit)
    {
        foreach ((int sense, Number side) in (ReadOnlySpan<(int, Number)>)[(1, row.Lower), (-1, row.Upper)])
        {
            if (side.IsFinite && (unit != divisor || !(side / divisor).IsInteger))
            {
                var rounded = new WeightedSum([new(Side(row, sense), 1 / divisor)]) { IsRounded = true };
                Set(
                    row,
                    sense,
                    _log.Later(Inference.RoundedRow, () => unit == 1 ? rounded : new WeightedSum([new(rounded, unit)]))
                );
            }
        }
    }

    /// <summary>
    /// A coefficient shrinks. At the column's extreme the new row is the old one, and a step away from there it follows
    /// from the bounds alone.
    /// </summary>
    /// <param name="row">A row with one side.</param>
    /// <param name="sense">1 if that is the lower side.</param>
    /// <param name="term">Of an integer column.</param>
    /// <param name="tight">The new coefficient.</param>
    /// <param name="extreme">The column's bound at which the row is hardest to satisfy.</param>
    /// <param name="slackest">The <see cref="Extremes"/> of the other side.</param>
    public void Tighten(PresolveRow row, int sense, int term, Number tight, Number extreme, BoundLemmas slackest)
    {
        Lemma old = Side(row, sense);
        int column = _origins[row.Columns[term]];
        int direction = -sense * tight.Sign;
        Number cut = (row.Values[term] - tight).Abs();
        Set(row, sense, _log.Later(Inference.TightenedCoefficient, () =>
            {
                var atExtreme = new Assumption(Terms.Of(column), direction, extreme);
                var there = new WeightedSum([new(old), new(atExtreme, cut)]);
                BoundLemmas away = slackest.With((BoundLemmas.SideOf(column, -direction), atExtreme.Opposite));
                return atExtreme.Cases(there, there.Then(stated => new WeightedSum([], stated.Terms, away)));
            }));
    }

    /// <summary>The bounds at which a row's terms are greatest, for its lower side (sense 1), or least.</summary>
    public BoundLemmas Extremes(PresolveRow row, int sense)
    {
        var extremes = new (int Side, Lemma Lemma)[row.Count];
        for (int k = 0; k < row.Count; k++)
        {
            int side = BoundLemmas.SideOf(_origins[row.Columns[k]], -sense * row.Values[k].Sign);
            extremes[k] = (side, _bounds[side]);
        }

        return BoundLemmas.None.With(extremes);
    }

    public void RefuteBounds(int column) => Refute(WeightedSum.Clash(Bound(column, 1), Bound(column, -1)));

    public void RefuteSides(PresolveRow row) => Refute(WeightedSum.Clash(Side(row, 1), Side(row, -1)));

    /// <summary>No point within the bounds reaches a row's lower (sense 1) or upper side.</summary>
    public void RefuteSide(PresolveRow row, int sense) =>
        Refute(WeightedSum.Absurdity([new(Side(row, sense))], Extremes(row, sense)));

    // Only the first contradiction is sure to be of a model whose lemmas are all in order.
    private void Refute(Lemma absurdity)
    {
        if (!_isRefuted)
        {
            _isRefuted = true;
            _source.Refute(absurdity);
        }
    }

    private ref Lemma Bound(int column, int sense) => ref _bounds[BoundLemmas.SideOf(_origins[column], sense)];

    private void Set(PresolveRow row, int sense, Lemma side) => _sides[(row, sense)] = [new Summand(side)];

    private Lemma Side(PresolveRow row, int sense)
    {
        if (_sides[(row, sense)] is { Count: > 1 } sum)
        {
            Set(row, sense, new WeightedSum(sum));
        }

        return _sides[(row, sense)][0].Lemma;
    }

    private void Cancel(PresolveRow row, int term, int sense)
    {
        Number value = row.Values[term];
        if ((sense > 0 ? row.Lower : row.Upper).IsFinite && !value.IsZero)
        {
            _sides[(row, sense)].Add(new Summand(Bound(row.Columns[term], -sense * value.Sign), value.Abs()));
        }
    }
}
