using System.Diagnostics;
using LpDsl.Numerics;
using LpDsl.Proof;

namespace LpDsl.Branching.State;

/// <summary>
/// The best integer point found so far, in the columns of the user's program. Every point
/// is integral, and the checker has found it feasible, and <see cref="Value"/> only falls.
/// </summary>
internal sealed class Incumbent(LinearProgram program, Budget budget, RowGenerator? generator = null)
{
    private double[]? _estimates;

    /// <summary>Raised after the point has improved.</summary>
    public event Action? Improved;

    public ExactVector? Point { get; private set; }

    /// <summary>Doubles near <see cref="Point"/>.</summary>
    public double[]? Estimates => _estimates ??= Point?.ToDoubles();

    /// <summary>The objective of <see cref="Point"/>, which is the primal bound; infinity without a point.</summary>
    public Number Value { get; private set; } = Number.PositiveInfinity;

    /// <summary>How many times the point has improved. A reader compares counts to learn of a new one.</summary>
    public int Improvements { get; private set; }

    /// <summary>Whether any feasible point will do, so that all have the value zero.</summary>
    public bool IgnoresObjective { get; private set; }

    public void IgnoreObjective()
    {
        Debug.Assert(Point is null, "A point's value would change its meaning.");
        IgnoresObjective = true;
    }

    /// <summary>
    /// Whether a point of the user's program is integral and feasible. If it is also better, it becomes the incumbent,
    /// unless the callback rejects it.
    /// </summary>
    public bool Offer(Number[] values) => Check(ExactVector.From(values)) is { } point && Take(point);

    /// <summary>
    /// Offers a point that exact arithmetic has found to be an integer point of the subproblem, so that only the
    /// callback may refuse it. False if it did.
    /// </summary>
    public bool Accept(Subproblem problem, ExactVector point) =>
        Take(
            Check(problem.ToOriginal(point))
                ?? throw new InvalidOperationException(
                    "An integer point failed its check, so the answer is withheld. This is a bug in lpdsl."
                )
        );

    /// <summary>Takes a point that another thread's incumbent has checked, if it is better.</summary>
    public void Adopt(ExactVector? point)
    {
        if (point is not null && point != Point)
        {
            Take(point);
        }
    }

    /// <summary>An incumbent for another thread, which starts from this one's point.</summary>
    public Incumbent CopyFor(Budget other) =>
        new(program, other)
        {
            Point = Point,
            Value = Value,
            Improvements = Improvements,
            IgnoresObjective = IgnoresObjective,
        };

    private ExactVector? Check(ExactVector point) =>
        IsIntegral(point) && Checker.FindFault(program, point, budget) is null ? point : null;

    private bool Take(ExactVector point)
    {
        Number value = ValueOf(point);
        if (value >= Value)
        {
            return true;
        }

        if (!PassesCallback(point))
        {
            return false;
        }

        Point = point;
        _estimates = null;
        Value = value;
        Improvements++;
        Improved?.Invoke();
        return true;
    }

    // If a new row cuts off the incumbent itself, the nodes that it closed must be searched again.
    private bool PassesCallback(ExactVector point)
    {
        if (generator is null)
        {
            return true;
        }

        int known = generator.Rows.Count;
        bool isAccepted = generator.Accepts(point);
        return Point is null || generator.FindBroken(Point, known) is null
            ? isAccepted
            : throw new RowsChangedException();
    }

    private bool IsIntegral(ExactVector point)
    {
        for (int j = 0; j < point.Length; j++)
        {
            if (program.Columns.IsInteger[j] && !IsWhole(point, j))
            {
                return false;
            }
        }

        return true;
    }

    private static bool IsWhole(ExactVector point, int column) =>
        point.IsSplit ? point[column].IsInteger : (point.Numerators[column] % point.Denominator).IsZero;

    private Number ValueOf(ExactVector point) =>
        IgnoresObjective
            ? Number.Zero
            : (ExactMath.Dot(program.Columns.Costs, point) + program.ObjectiveConstant) * program.Sense;
}
