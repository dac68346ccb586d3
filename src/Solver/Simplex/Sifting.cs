using System.Runtime.InteropServices;
using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// Sifting [Bixby1992b], for a model with far more columns than rows. The simplex solves a working set of the columns,
/// with the others left at zero. Its duals price all columns, the most promising join, those that no longer look useful
/// leave, and so on until none would gain. Artificial columns at a high cost keep each working model feasible. The
/// result is only a start for the simplex on the whole model, which settles whatever is left.
/// </summary>
internal sealed class Sifting(ScaledProblem<Float64> problem, Budget budget)
{
    private const int LeastColumns = 5000;
    private const int LeastColumnsPerRow = 20;
    private const int MostRounds = 40;
    private const double Tolerance = 1e-7;

    /// <summary>An artificial column costs this many times as much as the dearest real one.</summary>
    private const double Penalty = 4;

    // How many columns there are for each row: in the first set, joining in a round, and kept though they are at zero.
    private const double FirstPerRow = 1;
    private const double JoiningPerRow = 2;
    private const double KeptPerRow = 2;

    private readonly double _penalty = Penalty * Math.Max(1, problem.Costs.Max(Float64.ToDouble));
    private readonly Float64[] _duals = new Float64[problem.RowCount];

    // By variable of the whole model. A row is basic here also while one of its artificial columns is.
    private readonly BasisStatus[] _statuses = new BasisStatus[problem.Costs.Length];
    private readonly double[] _reducedCosts = new double[problem.ColumnCount];
    private readonly double[] _keys = new double[problem.ColumnCount];
    private readonly bool[] _isWorking = new bool[problem.ColumnCount];
    private readonly List<int> _gaining = [];
    private readonly List<(int Row, int Sign)> _artificials = [];
    private BasisStatus[] _lastStatuses = [];
    private List<int> _working = [];
    private SimplexEngine? _engine;
    private long _pastWork;

    /// <summary>See <see cref="SimplexEngine{T}.Work"/>.</summary>
    public long Work => _pastWork + (_engine?.Work ?? 0);

    /// <summary>Whether there are far more columns than rows.</summary>
    public static bool IsWide(int rowCount, int columnCount) =>
        rowCount > 0 && columnCount >= Math.Max(LeastColumns, (long)LeastColumnsPerRow * rowCount);

    /// <summary>
    /// Whether the model is wide and nearly all columns can rest at a lower bound of zero. One that gains by going to
    /// an upper bound does not count, since the dual simplex flips any number of those in one pivot.
    /// </summary>
    public static bool Suits(ScaledProblem<Float64> problem)
    {
        int columnCount = problem.ColumnCount;
        return IsWide(problem.RowCount, columnCount)
            && Enumerable.Range(0, columnCount).Count(RestsAtZero) >= 0.9 * columnCount;

        bool RestsAtZero(int j) =>
            problem.Lower[j] == 0 && (problem.Costs[j] >= 0 || !Float64.IsFinite(problem.Upper[j]));
    }

    /// <summary>A basis of the whole model.</summary>
    public BasisStatus[] Run(string? progressPhase, Func<bool>? shouldStop)
    {
        ChooseFirstColumns();
        BasisStatus[]? start = null;
        for (int round = 0; round < MostRounds; round++)
        {
            _pastWork = Work + (4L * problem.Matrix.Count);
            _engine = new SimplexEngine(BuildWorkingModel(), budget, start)
            {
                ProgressPhase = progressPhase,
                ShouldStop = shouldStop,
            };
            Verdict verdict = _engine.Solve();
            RecordBasis(_engine);
            if (verdict != Verdict.Optimal || !Reprice())
            {
                break;
            }

            start = [.. _working.Select(j => _statuses[j]), .. _lastStatuses];
        }

        return _statuses;
    }

    /// <summary>
    /// Takes each column that cannot rest at zero, and for each row the columns that serve it most cheaply.
    /// </summary>
    private void ChooseFirstColumns()
    {
        Array.Fill(_statuses, BasisStatus.AtLower);
        (int[] starts, int[] rows, _) = problem.Matrix;
        int[] cheapestFirst = [.. Enumerable.Range(0, problem.ColumnCount)];
        Array.Sort(
            Array.ConvertAll(cheapestFirst, j =>
                Float64.ToDouble(problem.Costs[j]) * Jitter.Of(j) / (1 + starts[j + 1] - starts[j])
            ),
            cheapestFirst
        );
        int[] served = new int[problem.RowCount];
        foreach (int j in cheapestFirst)
        {
            bool isWanted = problem.Lower[j] != 0;
            for (int k = starts[j]; k < starts[j + 1] && !isWanted; k++)
            {
                isWanted = served[rows[k]] < FirstPerRow;
            }

            for (int k = starts[j]; k < starts[j + 1] && isWanted; k++)
            {
                served[rows[k]]++;
            }

            if (isWanted)
            {
                _working.Add(j);
            }
        }

        for (int i = 0; i < problem.RowCount; i++)
        {
            if (problem.Lower[problem.ColumnCount + i] > 0 || problem.Upper[problem.ColumnCount + i] < 0)
            {
                _artificials.Add((i, problem.Lower[problem.ColumnCount + i] > 0 ? 1 : -1));
            }
        }
    }

    /// <summary>The working columns, then the artificial ones, then the rows.</summary>
    private FloatModel BuildWorkingModel()
    {
        // An artificial column is that of its row's activity, which is -1 there, over the half line that helps.
        int n = problem.ColumnCount;
        return new FloatModel(
            problem.RowCount,
            problem.ColumnsOf([.. _working, .. _artificials.Select(artificial => n + artificial.Row)]),
            Gather(problem.Costs, sign => -sign * _penalty),
            Gather(problem.Lower, sign => sign > 0 ? double.NegativeInfinity : 0),
            Gather(problem.Upper, sign => sign > 0 ? 0 : double.PositiveInfinity)
        );

        double[] Gather(Float64[] values, Func<int, double> ofArtificial) =>
            [
                .. _working.Select(j => Float64.ToDouble(values[j])),
                .. _artificials.Select(artificial => ofArtificial(artificial.Sign)),
                .. MemoryMarshal.Cast<Float64, double>(values.AsSpan(n)),
            ];
    }

    private void RecordBasis(SimplexEngine engine)
    {
        for (int k = 0; k < _working.Count; k++)
        {
            _statuses[_working[k]] = engine.Statuses[k];
        }

        _lastStatuses = [.. engine.Statuses[_working.Count..]];
        _lastStatuses.AsSpan(_artificials.Count).CopyTo(_statuses.AsSpan(problem.ColumnCount));
        for (int k = 0; k < _artificials.Count; k++)
        {
            if (_lastStatuses[k] == BasisStatus.Basic)
            {
                _statuses[problem.ColumnCount + _artificials[k].Row] = BasisStatus.Basic;
            }
        }
    }

    /// <summary>Chooses the next working set; false if no column outside this one would gain.</summary>
    private bool Reprice()
    {
        _engine!.GetDuals(MemoryMarshal.Cast<Float64, double>(_duals.AsSpan()));
        _gaining.Clear();
        _working.ForEach(j => _isWorking[j] = true);
        for (int j = 0; j < problem.ColumnCount; j++)
        {
            _reducedCosts[j] = Float64.ToDouble(problem.Costs[j] - problem.Matrix.Dot(j, _duals));
            if (_reducedCosts[j] < -Tolerance && IsAtZero(j) && problem.Upper[j] > 0 && !_isWorking[j])
            {
                _gaining.Add(j);
            }
        }

        Array.Clear(_isWorking);
        _working =
        [
            .. _working.Where(j => !IsAtZero(j)),
            .. Best(_working.FindAll(IsAtZero), KeptPerRow),
            .. Best(_gaining, JoiningPerRow),
        ];
        return _gaining.Count > 0;
    }

    private bool IsAtZero(int column) => _statuses[column] == BasisStatus.AtLower && problem.Lower[column] == 0;

    /// <summary>Sorts the columns by their reduced costs, and gives the first.</summary>
    private Span<int> Best(List<int> columns, double perRow)
    {
        Span<int> sorted = CollectionsMarshal.AsSpan(columns);
        Span<double> keys = _keys.AsSpan(0, sorted.Length);
        for (int k = 0; k < keys.Length; k++)
        {
            keys[k] = _reducedCosts[sorted[k]];
        }

        keys.Sort(sorted);
        return sorted[..Math.Min(sorted.Length, (int)(perRow * Math.Max(problem.RowCount, 500)))];
    }
}
