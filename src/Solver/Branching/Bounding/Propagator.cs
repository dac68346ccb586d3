using System.Diagnostics;
using LpDsl.Branching.State;
using LpDsl.Derivations;

namespace LpDsl.Branching.Bounding;

/// <summary>
/// Domain propagation [Savelsbergh1994]. In <c>a.x &lt;= b</c>, no term can rise above its least value by more than the
/// room that b leaves over the least activity. The room is summed afresh at each visit and widened by its rounding
/// error, so every deduction is rigorous.
/// </summary>
internal sealed class Propagator(RoundedModel model, Domain domain, WorkMeter meter)
{
    /// <summary>
    /// A continuous bound moves only by this fraction of its range or more, so that chains of ever smaller steps end.
    /// </summary>
    private const double LeastProgress = 0.05;

    // A side is twice its row, plus one for the upper side.
    private readonly Queue<int> _sides = new();
    private readonly bool[] _isQueued = new bool[2 * model.RowCount];

    /// <summary>The entries read so far.</summary>
    public long Work { get; private set; }

    public DomainLog? Log => domain.Log;

    /// <summary>The counted work of narrowing by a row of this length.</summary>
    public static int WorkOf(int length) => 20 + (2 * length);

    /// <summary>Applies a change and what follows from it. False if no point is left.</summary>
    public bool Assume(BoundChange change)
    {
        int mark = domain.Mark;
        return domain.Tighten(change) && Run(mark);
    }

    /// <summary>
    /// Fixes a column and applies what follows. False, with nothing changed, if no point would be left.
    /// </summary>
    public bool TryFix(int column, double value)
    {
        int mark = domain.Mark;
        if (
            domain.Tighten(new BoundChange(column, IsUpper: false, value))
            && domain.Tighten(new BoundChange(column, IsUpper: true, value))
            && Run(mark)
        )
        {
            return true;
        }

        domain.Undo(mark);
        return false;
    }

    /// <summary>Looks at every row. False if no point is left.</summary>
    public bool RunAll()
    {
        for (int side = 0; side < _isQueued.Length; side++)
        {
            Enqueue(side);
        }

        return Run(domain.Mark);
    }

    /// <summary>Follows up the changes since a mark. False if no point is left.</summary>
    public bool Run(int mark)
    {
        bool isFeasible = true;

        // The visits are limited, since unbounded integer columns can push each other up for ever.
        for (long visits = 100 + (10L * _isQueued.Length); isFeasible && visits > 0; visits--)
        {
            while (mark < domain.Mark)
            {
                EnqueueRowsOf(domain.TrailAt(mark++));
            }

            if (!_sides.TryDequeue(out int side))
            {
                return true;
            }

            _isQueued[side] = false;
            int row = side >> 1;
            double sign = (side & 1) == 1 ? 1 : -1;
            Lemma? reason = domain.Log?.Proof.Row(row, -(int)sign);
            isFeasible = Narrow(model.ColumnsOf(row), model.ValuesOf(row), sign, sign * ValueOf(side), reason);
        }

        while (_sides.TryDequeue(out int side))
        {
            _isQueued[side] = false;
        }

        return isFeasible;
    }

    /// <summary>
    /// Narrows by <c>sign * values . x &lt;= limit</c> alone, which the reason states. False if no point is left.
    /// </summary>
    public bool Narrow(
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> values,
        double sign,
        double limit,
        Lemma? reason = null
    )
    {
        double[] lower = domain.Lower;
        double[] upper = domain.Upper;
        double room = limit;
        double sizes = Math.Abs(limit);
        double widest = 0;
        int unbounded = -1;
        Work += columns.Length;
        meter.Add(WorkOf(columns.Length));
        for (int k = 0; k < columns.Length; k++)
        {
            double value = sign * values[k];
            double atLower = value * lower[columns[k]];
            double atUpper = value * upper[columns[k]];
            double least = double.MinNative(atLower, atUpper);
            if (least > double.NegativeInfinity)
            {
                room -= least;
                sizes += Math.Abs(least);
                widest = double.MaxNative(widest, Math.Abs(atUpper - atLower));
            }
            else if (unbounded < 0)
            {
                unbounded = k;
            }
            else
            {
                return true;
            }
        }

        room += Roundoff.OfSum(columns.Length, sizes);

        Narrowing? narrowing = null;
        if (reason is not null && (unbounded >= 0 || (room >= 0 && widest > room)))
        {
            narrowing = domain.Log!.Read(reason, columns, values, sign);
        }
        else if (reason is not null && room < 0)
        {
            domain.Log!.RefuteBy(reason, columns, values, sign);
        }

        // If one term has no least value, the others can only bound that one.
        if (unbounded >= 0)
        {
            return TightenColumn(columns[unbounded], sign * values[unbounded], 0, room, narrowing);
        }

        for (int k = 0; room >= 0 && widest > room && k < columns.Length; k++)
        {
            int column = columns[k];
            double value = sign * values[k];
            if (Math.Abs(value) * (upper[column] - lower[column]) > room)
            {
                bool hasValues = TightenColumn(
                    column,
                    value,
                    value > 0 ? lower[column] : upper[column],
                    room,
                    narrowing
                );
                Debug.Assert(hasValues, "With room to spare, a column can always stay at its bound.");
            }
        }

        return room >= 0;
    }

    /// <summary>Applies <c>value * (x - start) &lt;= room</c>. False if no point is left.</summary>
    public bool TightenColumn(int column, double value, double start, double room, Narrowing? narrowing = null)
    {
        bool isUpper = value > 0;
        double step = room / value;
        double error = room == 0 ? 0 : Roundoff.OfSum(0, Math.Abs(start) + Math.Abs(step));
        double bound = start + step + (isUpper ? error : -error);
        if (domain.IsInteger[column])
        {
            return Tighten(
                new BoundChange(column, isUpper, isUpper ? Math.Floor(bound) : Math.Ceiling(bound)),
                narrowing
            );
        }

        (double old, double other) = isUpper
            ? (domain.Upper[column], domain.Lower[column])
            : (domain.Lower[column], domain.Upper[column]);
        double range = double.IsFinite(other) ? Math.Abs(old - other) : Math.Abs(old);
        bool isTooSmall = double.IsFinite(old) && Math.Abs(old - bound) <= LeastProgress * Math.Max(range, 1e-3);
        return isTooSmall || Tighten(new BoundChange(column, isUpper, bound), narrowing);
    }

    private bool Tighten(BoundChange change, Narrowing? narrowing)
    {
        bool isNarrower = change.IsUpper
            ? change.Value < domain.Upper[change.Column]
            : change.Value > domain.Lower[change.Column];
        return !isNarrower
            || domain.Tighten(narrowing is not null && domain.Log is { } log ? log.Explain(change, narrowing) : change);
    }

    private double ValueOf(int side) => ((side & 1) == 1 ? model.Upper : model.Lower)[model.ColumnCount + (side >> 1)];

    // A higher lower bound leaves less room below the upper side where the coefficient is positive, and above the lower
    // side where it is negative. For an upper bound it is the other way round.
    private void EnqueueRowsOf(BoundChange change)
    {
        (int[] starts, int[] rows, double[] values) = model.Columns;
        for (int k = starts[change.Column], end = starts[change.Column + 1]; k < end; k++)
        {
            bool isUpperSide = values[k] > 0 != change.IsUpper;
            Enqueue((2 * rows[k]) + (isUpperSide ? 1 : 0));
        }
    }

    private void Enqueue(int side)
    {
        if (!_isQueued[side] && double.IsFinite(ValueOf(side)))
        {
            _isQueued[side] = true;
            _sides.Enqueue(side);
        }
    }
}
