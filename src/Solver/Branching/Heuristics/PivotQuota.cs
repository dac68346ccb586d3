namespace LpDsl.Branching.Heuristics;

/// <summary>
/// The pivots that some heuristics may spend: a fraction of all pivots of their search. The fraction grows up to
/// fivefold with their rate of success. It is doubled while there is no incumbent, and with one it fades as long as
/// they fail, since the search is then most likely proving an optimum that it has.
/// </summary>
/// <param name="fraction">The fraction before any success or failure.</param>
/// <param name="overhead">What a run costs besides its pivots, counted in pivots.</param>
/// <param name="leastPivots">The pivot limit of a run at the very start of a search.</param>
internal sealed class PivotQuota(double fraction, long overhead, long leastPivots)
{
    /// <summary>This many failures in a row halve the fraction.</summary>
    private const double Patience = 20;

    private const double LeastFading = 0.15;

    private long _spent;
    private int _failuresInARow;
    private int _runs;
    private int _successes;

    /// <summary>Whether another run fits, in a search that has taken this many pivots.</summary>
    public bool IsDue(long searchPivots, bool hasIncumbent)
    {
        double reward = 1 + (4.0 * _successes / (_runs + 1));
        double fading = Math.Max(LeastFading, Patience / (Patience + _failuresInARow));
        return _spent + overhead < searchPivots * fraction * reward * (hasIncumbent ? fading : 2);
    }

    public long LimitAtRoot(long searchPivots) => leastPivots + searchPivots;

    public long LimitAtNode(long searchPivots, long rootPivots) =>
        leastPivots + Math.Max(searchPivots / 20, rootPivots / 2);

    /// <summary>Records a run, and whether it improved the incumbent.</summary>
    public void Charge(long pivots, bool hasImproved)
    {
        _spent += pivots + overhead;
        _successes += hasImproved ? 1 : 0;
        _failuresInARow = hasImproved ? 0 : _failuresInARow + 1;
        _runs++;
    }
}
