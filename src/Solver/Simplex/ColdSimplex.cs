namespace LpDsl.Simplex;

/// <summary>
/// The first solve of an engine by the simplex, which begins with <see cref="Sifting"/> where that suits.
/// </summary>
internal sealed class ColdSimplex(SimplexEngine engine, Budget budget)
{
    private readonly long _earlierWork = engine.Work;
    private Sifting? _sifting;

    /// <summary>See <see cref="SimplexEngine{T}.Work"/>.</summary>
    public long Work => engine.Work - _earlierWork + (_sifting?.Work ?? 0);

    /// <param name="shouldStop">See <see cref="SimplexEngine{T}.ShouldStop"/>.</param>
    public Verdict Solve(Func<bool>? shouldStop = null)
    {
        if (Sifting.Suits(engine.Problem))
        {
            _sifting = new Sifting(engine.Problem, budget);
            engine.LoadBasis(_sifting.Run(engine.ProgressPhase, shouldStop));
        }

        engine.ShouldStop = shouldStop;
        try
        {
            return engine.Solve();
        }
        finally
        {
            engine.ShouldStop = null;
        }
    }
}
