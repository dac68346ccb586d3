using LpDsl.Simplex;

namespace LpDsl.Continuous;

/// <summary>
/// A guess at how far the dual simplex has to go: the basic variables that are out of bounds, as a share of the most
/// that ever were. It falls steadily on models that suit the simplex, and stays near one on those that do not.
/// </summary>
internal sealed class SimplexHeadway(SimplexEngine engine)
{
    private double _nextLook;
    private int _mostViolations;

    /// <summary>A half while nothing is known.</summary>
    public double ShareLeft { get; private set; } = 0.5;

    /// <summary>Looks at the engine if its work has grown by a sixteenth since the last look.</summary>
    public void Update(double work)
    {
        if (work < _nextLook)
        {
            return;
        }

        int violations = engine.CountViolations();
        _mostViolations = Math.Max(_mostViolations, violations);
        ShareLeft = violations > 0 ? (double)violations / _mostViolations : 0.5;
        _nextLook = work * 17 / 16;
    }
}
