using LpDsl.Numerics;
using LpDsl.Numerics.Factorization;

namespace LpDsl.Presolve;

/// <summary>
/// Finds equations that are combinations of others, by eliminating on their transpose. The sides take part as one more
/// column, so an equation that contradicts the others is not dependent, and stays. The search is dropped if it would
/// cost more than a few passes over the model.
/// </summary>
internal static class DependentEquations
{
    private const double LeastPivot = 1e-10;
    private const long WorkPerEntry = 100;

    /// <summary>An elimination whose fill has multiplied the entries by this would not end within its work.</summary>
    private const long MostGrowth = 2;

    // In a larger or wider system the search costs more than the few rows that it finds.
    private const int MostEquations = 20_000;
    private const int MostColumnsPerEquation = 3;
    private const int FewColumns = 500;

    public static IEnumerable<int> Find(WorkingModel model, Budget budget)
    {
        (List<int> equations, int columnCount) = ListSuspects(model);
        if (
            equations.Count is < 2 or > MostEquations
            || columnCount > FewColumns + (MostColumnsPerEquation * equations.Count)
        )
        {
            return [];
        }

        (FloatMatrix transpose, int rowCount) = Transpose(model, equations);
        long workLimit = WorkPerEntry * transpose.Count;
        long entryLimit = MostGrowth * transpose.Count;
        LuRecord<Float64>? lu = RankRevealingLu.Run(transpose, rowCount, LeastPivot, budget, workLimit, entryLimit);
        return lu is null ? [] : equations.Where((_, k) => lu.ColumnSlots[k] < 0);
    }

    /// <summary>
    /// The suspects, and how many columns they have. An equation that has a column to itself, among those still listed,
    /// is in no combination.
    /// </summary>
    private static (List<int> Equations, int ColumnCount) ListSuspects(WorkingModel model)
    {
        int[] counts = new int[model.ColumnCount];
        int[] rowsXored = new int[model.ColumnCount];
        bool[] isListed = new bool[model.IsRemoved.Length];
        for (int row = model.ColumnCount; row < isListed.Length; row++)
        {
            isListed[row] = model.IsFixed(row) && model.Lengths[row] > 0;
        }

        for (int column = 0; column < counts.Length; column++)
        {
            (int count, int xored) = (0, 0);
            for (int e = model.First(column); e >= 0; e = model[e].NextInColumn)
            {
                count += isListed[model[e].Row] ? 1 : 0;
                xored ^= isListed[model[e].Row] ? model[e].Row : 0;
            }

            (counts[column], rowsXored[column]) = (count, xored);
        }

        var singletons = new Stack<int>(Enumerable.Range(0, counts.Length).Where(column => counts[column] == 1));
        while (singletons.TryPop(out int column))
        {
            if (counts[column] != 1)
            {
                continue;
            }

            int row = rowsXored[column];
            isListed[row] = false;
            for (int e = model.First(row); e >= 0; e = model[e].NextInRow)
            {
                rowsXored[model[e].Column] ^= row;
                if (--counts[model[e].Column] == 1)
                {
                    singletons.Push(model[e].Column);
                }
            }
        }

        return (
            [.. Enumerable.Range(model.ColumnCount, model.RowCount).Where(row => isListed[row])],
            counts.Length - counts.AsSpan().Count(0)
        );
    }

    /// <summary>Each equation becomes a column whose largest entry is one. Row 0 holds the sides.</summary>
    private static (FloatMatrix Matrix, int RowCount) Transpose(WorkingModel model, List<int> equations)
    {
        int capacity = equations.Sum(row => model.Lengths[row] + 1);
        var matrix = new FloatMatrix(new int[equations.Count + 1], new int[capacity], new double[capacity]);
        int[] numbers = new int[model.ColumnCount];
        int rowCount = 1;
        for (int k = 0, count = 0; k < equations.Count; matrix.Starts[++k] = count)
        {
            int row = equations[k];
            double largest = 0;
            for (int e = model.First(row); e >= 0; e = model[e].NextInRow)
            {
                ref int number = ref numbers[model[e].Column];
                number = number > 0 ? number : rowCount++;
                matrix.Indices[count] = number;
                matrix.Values[count++] = model[e].Value;
                largest = Math.Max(largest, Math.Abs(model[e].Value));
            }

            matrix.Values[count] = model.Lower[row];
            count += model.Lower[row] != 0 ? 1 : 0;
            foreach (ref double value in matrix.Values.AsSpan(matrix.Starts[k]..count))
            {
                value /= largest;
            }
        }

        return (matrix, rowCount);
    }
}
