using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// Tries the plans that a planner would: open whatever the relaxation uses at all, open everything, or open nothing.
/// Each run takes the next of them. They are poor, but a neighbourhood search needs a point to start from.
/// </summary>
internal sealed class OneWayRounding(Workspace space) : IHeuristic
{
    public const int Plans = 3;

    private int _runs;

    public bool CanRun => space.State.Incumbent.Point is null && _runs < Plans;

    public void Run(List<int> fractional, long pivotLimit)
    {
        double[] values = space.Relaxation.Values;
        double[]? bounds = _runs++ switch
        {
            0 => null,
            1 => [.. space.Domain.Upper],
            _ => [.. space.Domain.Lower],
        };
        new PropagatedRounding(space, SearchEvent.RoundedPoint).Round(
            space.Domain.Integers.OrderByDescending(j => values[j]),
            j =>
                bounds is not null && double.IsFinite(bounds[j])
                    ? bounds[j]
                    : Math.Ceiling(values[j] - Integrality.Tolerance),
            space.Budget.Iterations + pivotLimit
        );
    }
}
