using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// Adaptive large neighbourhood search [Hendel2022]: frees some integer columns, fixes the others at the incumbent, and
/// searches the rest as a sub-MIP. Two ways to pick them take turns. Each frees more columns after a sub-MIP that was
/// searched to its end without a gain, and fewer after one that was too hard.
/// </summary>
internal sealed class AdaptiveNeighbourhood(Workspace space, SubMip? subMip) : IHeuristic
{
    private const double FirstFraction = 0.25;
    private const double MostFraction = 0.8;
    private const double Growth = 1.4;
    private const int MostAtFirst = 2000;

    private readonly double[] _sizes = [FirstSize(space), FirstSize(space)];
    private int _runs;

    public bool CanRun => subMip is not null && space.State.Incumbent.Point is not null;

    public void Run(List<int> fractional, long pivotLimit)
    {
        int rule = _runs++ % _sizes.Length;
        int count = 1 + (int)_sizes[rule];
        HashSet<int> free = [.. (rule == 0 ? ByPromise() : ByRows()).Take(count)];
        int improvements = space.State.Incumbent.Improvements;
        SearchStatus status = subMip!.Search(
            column => free.Contains(column) ? null : space.IncumbentValueOf(column),
            pivotLimit
        );
        if (space.State.Incumbent.Improvements > improvements)
        {
            space.State.Statistics.Count(SearchEvent.NeighbourhoodPoint);
        }
        else
        {
            double size = status == SearchStatus.Exhausted ? _sizes[rule] * Growth : _sizes[rule] / Growth;
            _sizes[rule] = Math.Min(size, MostFraction * space.Domain.Integers.Length);
        }
    }

    private static double FirstSize(Workspace space) =>
        Math.Min(MostAtFirst, FirstFraction * space.Domain.Integers.Length);

    /// <summary>
    /// First the columns on which the relaxation and the incumbent differ, then those that are cheapest to move by
    /// their reduced costs, with some noise.
    /// </summary>
    private IEnumerable<int> ByPromise()
    {
        double[] reducedCosts = space.Relaxation.ReducedCosts;
        return space.Domain.Integers.OrderBy(j =>
            Math.Abs(space.Relaxation.Values[j] - space.IncumbentValueOf(j)!.Value) > Integrality.Tolerance
                ? -space.Random.NextDouble()
                : (Math.Abs(reducedCosts[j]) + 1e-9) * (0.5 + space.Random.NextDouble())
        );
    }

    /// <summary>The columns of a random row, then those of rows that share a column with it, and so outward.</summary>
    private IEnumerable<int> ByRows()
    {
        RoundedModel model = space.WholeModel;
        bool[] isSeen = new bool[model.Lower.Length];
        var rows = new PriorityQueue<int, double>();
        if (model.RowCount > 0)
        {
            rows.Enqueue(space.Random.Next(model.RowCount), 0);
        }

        while (rows.TryDequeue(out int row, out double distance))
        {
            int[] columns = [.. model.ColumnsOf(row)];
            space.Random.Shuffle(columns);
            foreach (int column in columns.Where(column => !isSeen[column]))
            {
                isSeen[column] = true;
                if (model.IsInteger[column])
                {
                    yield return column;
                }

                // A column that the incumbent uses ties its rows together, so they count as nearer.
                double length = space.IncumbentValueOf(column) == 0 ? 3 : 1;
                for (int k = model.Columns.Starts[column]; k < model.Columns.Starts[column + 1]; k++)
                {
                    int next = model.Columns.Indices[k];
                    if (!isSeen[model.ColumnCount + next])
                    {
                        isSeen[model.ColumnCount + next] = true;
                        rows.Enqueue(next, distance + (length * space.Random.NextDouble()));
                    }
                }
            }
        }
    }
}
