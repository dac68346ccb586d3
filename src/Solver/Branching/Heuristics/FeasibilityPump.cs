using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;
using LpDsl.Numerics;
using LpDsl.Simplex;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// The feasibility pump [Fischetti2005]: rounds a point of the relaxation, finds the point of the relaxation that is
/// nearest to the rounding, and repeats until the two meet. Rounding propagates each value that it sets
/// [Fischetti2009], and a share of the true objective that fades keeps the first points cheap. A rounding that has been
/// seen before is shaken up.
/// </summary>
internal sealed class FeasibilityPump(Workspace space) : IHeuristic
{
    private const int MostRounds = 60;
    private const double Fading = 0.7;
    private const int MeanFlips = 20;

    private readonly PropagatedRounding _rounding = new(space, SearchEvent.PumpPoint);
    private readonly Domain _domain = space.Domain;
    private readonly double[] _values = new double[space.Model.ColumnCount];

    public bool CanRun => space.State.Incumbent.Point is null;

    private double[] Rounded => _rounding.Rounded;

    public void Run(List<int> fractional, long pivotLimit)
    {
        long lastPivot = space.Budget.Iterations + pivotLimit;
        Array.Copy(space.Relaxation.Values, _values, _values.Length);
        SimplexEngine? engine = null;
        HashSet<double> seen = [];
        double share = 1;
        for (int round = 0; round < MostRounds && space.Budget.Iterations < lastPivot; round++)
        {
            IEnumerable<int> surestFirst = _domain.Integers.OrderBy(j => Math.Abs(_values[j] - Math.Round(_values[j])));
            _rounding.Round(surestFirst, j => Math.Round(_values[j]), lastPivot);
            if (!CanRun)
            {
                return;
            }

            if (!seen.Add(Fingerprint()))
            {
                Shake();
            }

            share *= Fading;
            engine ??= Start();
            if (!Project(engine, share, lastPivot))
            {
                return;
            }
        }
    }

    private double Fingerprint() => _domain.Integers.Sum(j => Rounded[j] * (1 + Jitter.Of(j)));

    /// <summary>Rounds some of the columns that are furthest from their rounding the other way.</summary>
    private void Shake()
    {
        int count = space.Random.Next(MeanFlips / 2, 3 * MeanFlips / 2);
        foreach (
            int j in _domain
                .Integers.OrderByDescending(j => Math.Abs(_values[j] - Rounded[j]) + (0.3 * space.Random.NextDouble()))
                .Take(Math.Min(count, 1 + (_domain.Integers.Length / 4)))
        )
        {
            bool isUp = _values[j] == Rounded[j] ? Rounded[j] < _domain.Upper[j] : _values[j] > Rounded[j];
            Rounded[j] = Math.Clamp(Rounded[j] + (isUp ? 1 : -1), _domain.Lower[j], _domain.Upper[j]);
        }
    }

    private SimplexEngine Start()
    {
        RoundedModel model = space.Relaxation.Model;
        double[] costs = new double[model.Lower.Length];
        double[] lower = [.. model.Lower];
        double[] upper = [.. model.Upper];
        foreach (int j in _domain.Integers)
        {
            (costs[j], lower[j], upper[j]) = (1, _domain.Lower[j], _domain.Upper[j]);
        }

        return new SimplexEngine(
            new FloatModel(model.RowCount, model.Columns, costs, lower, upper),
            space.Budget,
            [.. space.Relaxation.Statuses]
        );
    }

    /// <summary>
    /// Moves to the point of the relaxation that is nearest to the rounding. False if the simplex finds none.
    /// </summary>
    private bool Project(SimplexEngine engine, double share, long lastPivot)
    {
        double[] costs = space.Model.Costs;
        double weight = share * Math.Sqrt(_domain.Integers.Length / (1e-30 + costs.Sum(cost => cost * cost)));
        for (int j = 0; j < _values.Length; j++)
        {
            engine.SetCost(j, (weight * costs[j]) + (_domain.IsInteger[j] ? (1 - share) * Pull(j) : 0));
        }

        long work = engine.Work;
        Verdict verdict = engine.Solve(Math.Max(1, lastPivot - space.Budget.Iterations));
        space.State.Work.Add(engine.Work - work + space.Model.Rows.Count);
        engine.GetValues(_values);
        return verdict == Verdict.Optimal;
    }

    /// <summary>
    /// The slope of the distance from the rounding. Between a column's bounds the distance has a kink, and the side
    /// that the column is on stands for it.
    /// </summary>
    private int Pull(int column) =>
        Rounded[column] <= _domain.Lower[column] ? 1
        : Rounded[column] >= _domain.Upper[column] ? -1
        : Math.Abs(_values[column] - Rounded[column]) < Integrality.Tolerance ? 0
        : Math.Sign(_values[column] - Rounded[column]);
}
