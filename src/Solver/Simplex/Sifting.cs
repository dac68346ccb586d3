using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// Sifting [Bixby1992b], for a model with far more columns than rows. The simplex solves a working set of the columns,
/// with the others left at zero. Its duals price all columns, the most promising join, those that no longer look useful
/// leave, and so on until none would gain. Artificial columns at a high cost keep each working model feasible. The
/// result is only a start for the simplex on the whole model, which settles whatever is left.
/// </summary>
internal sealed class Sifting(FloatModel model, Budget budget)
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

    private readonly double[] _duals = new double[model.RowCount];

    // By variable of the whole model. A row is basic here also while one of its artificial columns is.
    private readonly BasisStatus[] _statuses = new BasisStatus[model.VariableCount];
    private readonly double[] _reducedCosts = new double[model.ColumnCount];
    private readonly List<(int Row, int Sign)> _artificials = [];
    private BasisStatus[] _lastStatuses = [];
    private List<int> _working = [];
    private SimplexEngine? _engine;
    private long _pastWork;

    /// <summary>See <see cref="SimplexEngine{T}.Work"/>.</summary>
    public long Work => _pastWork + (_engine?.Work ?? 0);

    /// <summary>
    /// Whether nearly all columns can rest at a lower bound of zero. One that gains by going to an upper bound does not
    /// count, since the dual simplex flips any number of those in one pivot.
    /// </summary>
    public static bool Suits(ScaledProblem<Float64> problem)
    {
        int columnCount = problem.Matrix.LineCount;
        return problem.RowCount > 0
            && columnCount >= Math.Max(LeastColumns, LeastColumnsPerRow * problem.RowCount)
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
            _pastWork = Work + (4L * model.Matrix.Count);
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
        (int[] starts, int[] rows, _) = model.Matrix;
        int[] cheapestFirst = [.. Enumerable.Range(0, model.ColumnCount)];
        Array.Sort(
            Array.ConvertAll(cheapestFirst, j => model.Costs[j] * Jitter.Of(j) / (1 + starts[j + 1] - starts[j])),
            cheapestFirst
        );
        int[] served = new int[model.RowCount];
        foreach (int j in cheapestFirst)
        {
            bool isWanted = model.Lower[j] != 0;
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

        for (int i = 0; i < model.RowCount; i++)
        {
            if (model.Lower[model.ColumnCount + i] > 0 || model.Upper[model.ColumnCount + i] < 0)
            {
                _artificials.Add((i, model.Lower[model.ColumnCount + i] > 0 ? 1 : -1));
            }
        }
    }

    /// <summary>The working columns, then the artificial ones, then the rows.</summary>
    private FloatModel BuildWorkingModel()
    {
        // An artificial column is that of its row's activity, which is -1 there, over the half line that helps.
        int n = model.ColumnCount;
        double penalty = Penalty * Math.Max(1, model.Costs.Max());
        return new FloatModel(
            model.RowCount,
            model.ColumnsOf([.. _working, .. _artificials.Select(artificial => n + artificial.Row)]),
            Gather(model.Costs, sign => -sign * penalty),
            Gather(model.Lower, sign => sign > 0 ? double.NegativeInfinity : 0),
            Gather(model.Upper, sign => sign > 0 ? 0 : double.PositiveInfinity)
        );

        double[] Gather(double[] values, Func<int, double> ofArtificial) =>
            [
                .. _working.Select(j => values[j]),
                .. _artificials.Select(artificial => ofArtificial(artificial.Sign)),
                .. values.AsSpan(n),
            ];
    }

    private void RecordBasis(SimplexEngine engine)
    {
        for (int k = 0; k < _working.Count; k++)
        {
            _statuses[_working[k]] = engine.Statuses[k];
        }

        _lastStatuses = [.. engine.Statuses[_working.Count..]];
        _lastStatuses.AsSpan(_artificials.Count).CopyTo(_statuses.AsSpan(model.ColumnCount));
        for (int k = 0; k < _artificials.Count; k++)
        {
            if (_lastStatuses[k] == BasisStatus.Basic)
            {
                _statuses[model.ColumnCount + _artificials[k].Row] = BasisStatus.Basic;
            }
        }
    }

    /// <summary>Chooses the next working set; false if no column outside this one would gain.</summary>
    private bool Reprice()
    {
        _engine!.GetDuals(_duals);
        var gaining = new List<int>();
        for (int j = 0; j < model.ColumnCount; j++)
        {
            _reducedCosts[j] = model.Costs[j] - model.Matrix.Dot(j, _duals);
            if (_reducedCosts[j] < -Tolerance && IsAtZero(j) && model.Upper[j] > 0)
            {
                gaining.Add(j);
            }
        }

        int[] joining = Best(gaining.Except(_working), JoiningPerRow);
        _working = [.. _working.Where(j => !IsAtZero(j)), .. Best(_working.Where(IsAtZero), KeptPerRow), .. joining];
        return joining.Length > 0;
    }

    private bool IsAtZero(int column) => _statuses[column] == BasisStatus.AtLower && model.Lower[column] == 0;

    private int[] Best(IEnumerable<int> columns, double perRow)
    {
        int[] sorted = [.. columns];
        Array.Sort(Array.ConvertAll(sorted, j => _reducedCosts[j]), sorted);
        return sorted[..Math.Min(sorted.Length, (int)(perRow * Math.Max(model.RowCount, 500)))];
    }
}
