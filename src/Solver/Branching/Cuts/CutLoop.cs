using System.Diagnostics;
using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// Adds cuts to the root round by round, while they raise its bound. Every cut slows every later pivot, so they are
/// selected by efficacy, sparsity and parallelism [Achterberg2007], and those that go slack move to a pool. Every cut
/// is valid by itself, so no choice made here can lose a point.
/// </summary>
internal sealed class CutLoop(Workspace space, Implications implications)
{
    /// <summary>Of two cuts whose normals have a greater cosine, only the better is taken.</summary>
    private const double MostParallelism = 0.8;

    /// <summary>The rounds end when the last three have brought less than this fraction of the whole gain.</summary>
    private const double LeastProgress = 0.02;

    /// <summary>The fraction of the gap that cuts must close if they double the matrix.</summary>
    private const double GapClosedPerGrowth = 0.05;

    private readonly Relaxation _relaxation = space.Relaxation;
    private readonly List<double> _objectives = [];
    private readonly List<Cut> _pool = [];
    private readonly CutScratch _scratch = new();

    /// <summary>Cuts off the relaxation's optimum. False if it is time to stop.</summary>
    public bool AddRound(List<int> fractional)
    {
        _objectives.Add(_relaxation.Objective);
        if (HasStalled())
        {
            return false;
        }

        List<Cut> chosen = Select(Separate(fractional));
        if (chosen.Count == 0)
        {
            return false;
        }

        _relaxation.SetCuts([.. PoolSlackCuts(), .. chosen]);
        return true;
    }

    public void DropSlack() => Keep(PoolSlackCuts());

    /// <summary>Lazy rows stay.</summary>
    public void DropAll() => Keep([.. _relaxation.Model.Cuts.Where(cut => cut.Row is not null)]);

    /// <summary>Whether the cuts close enough of the gap to the cutoff to make up for the larger matrix.</summary>
    public bool AreWorthKeeping(double cutoff)
    {
        if (_relaxation.Model.Cuts.Length == 0 || _objectives.Count == 0)
        {
            return true;
        }

        double first = _objectives[0];
        double gain = _relaxation.Objective - first;
        double growth = (double)(_relaxation.Model.Rows.Count - space.Model.Rows.Count) / space.Model.Rows.Count;
        bool isTooSmall = double.IsFinite(cutoff) && gain < GapClosedPerGrowth * growth * (cutoff - first);
        return gain > (1e-6 * Math.Abs(first)) + 1e-9 && !isTooSmall;
    }

    /// <summary>
    /// The cuts of the pool that the relaxation's optimum violates, then all that the separators find. It empties the
    /// pool.
    /// </summary>
    public List<Cut> Separate(List<int> fractional)
    {
        var round = new SeparationRound(space, implications, fractional) { Scratch = _scratch };
        foreach (Cut cut in _pool)
        {
            round.Offer(cut);
        }

        _pool.Clear();
        space.State.Work.Add(30L * round.Model.Rows.Count);
        int mark = space.Domain.Mark;
        foreach (Func<SeparationRound, ISeparator> create in Separators.All)
        {
            create(round).Separate();
            _scratch.Release();
            Debug.Assert(space.Domain.Mark == mark, "A separator changed the domain.");
        }

        return round.Found;
    }

    private void Keep(List<Cut> cuts)
    {
        if (cuts.Count < _relaxation.Model.Cuts.Length)
        {
            _relaxation.SetCuts([.. cuts]);
        }
    }

    private bool HasStalled()
    {
        if (_objectives.Count <= 3)
        {
            return false;
        }

        double recentGain = _objectives[^1] - _objectives[^4];
        double wholeGain = _objectives[^1] - _objectives[0];
        return recentGain <= (LeastProgress * wholeGain) + (1e-7 * Math.Abs(_objectives[0])) + 1e-9;
    }

    /// <summary>Copies the relaxation's slack cuts to the pool, and returns those that bind.</summary>
    private List<Cut> PoolSlackCuts()
    {
        List<Cut> binding = [];
        Cut[] cuts = _relaxation.Model.Cuts;
        for (int c = 0; c < cuts.Length; c++)
        {
            bool isSlack = _relaxation.Statuses[space.Model.Lower.Length + c] == BasisStatus.Basic;
            (isSlack ? _pool : binding).Add(cuts[c]);
        }

        return binding;
    }

    private List<Cut> Select(List<Cut> found)
    {
        int longest = 20 + (space.Model.ColumnCount / 5);
        int mostCuts = Math.Clamp(space.Model.RowCount / 5, 100, 500);
        int entriesLeft = 1000 + space.Model.Rows.Count;

        Cut[] cuts = [.. found];
        Array.Sort(Array.ConvertAll(cuts, cut => -Score(cut, longest)), cuts);

        List<Cut> chosen = [];
        double[] dense = new double[space.Model.ColumnCount];
        foreach (Cut cut in cuts)
        {
            bool fits = chosen.Count < mostCuts && entriesLeft > 0 && cut.Columns.Length <= longest;
            if (fits && IsParallelToNone(cut, chosen, dense))
            {
                chosen.Add(cut);
                entriesLeft -= cut.Columns.Length;
            }
        }

        return chosen;
    }

    /// <summary>The efficacy, marked down by up to a half for the cut's length.</summary>
    private double Score(Cut cut, int longest) =>
        cut.Efficacy(_relaxation.Values) / (1 + ((double)cut.Columns.Length / longest));

    /// <summary><paramref name="dense"/> is scratch space, which is all zero before and after.</summary>
    private static bool IsParallelToNone(Cut cut, List<Cut> others, double[] dense)
    {
        for (int k = 0; k < cut.Columns.Length; k++)
        {
            dense[cut.Columns[k]] = cut.Values[k] / cut.Norm;
        }

        bool isParallelToNone = others.TrueForAll(other => other.Dot(dense) <= MostParallelism * other.Norm);
        foreach (int column in cut.Columns)
        {
            dense[column] = 0;
        }

        return isParallelToNone;
    }
}
