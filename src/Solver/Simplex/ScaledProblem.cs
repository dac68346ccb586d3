using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// The true costs and bounds of a model in the units that the simplex works in. A value is its unit times its scaled
/// value.
/// </summary>
internal sealed class ScaledProblem<T>
    where T : unmanaged, IReal<T>
{
    /// <param name="model">The model in doubles, which sets the units.</param>
    /// <param name="entries">The entries of its matrix to more digits, if there are any.</param>
    public ScaledProblem(FloatModel model, T[]? entries = null)
    {
        Units = Scaling.FindUnits(model.Matrix, model.RowCount);
        Matrix = Scale(model.Matrix, entries, Units);
        int total = model.VariableCount;
        Costs = new T[total];
        Lower = new T[total];
        Upper = new T[total];
        CostUnit = TypicalCost(model.Costs, Units);
        for (int j = 0; j < total; j++)
        {
            SetCost(j, model.Costs[j]);
            SetBounds(j, model.Lower[j], model.Upper[j]);
        }
    }

    public FloatMatrix<T> Matrix { get; }

    public int ColumnCount => Matrix.LineCount;

    public int RowCount => Costs.Length - ColumnCount;

    public double[] Units { get; }

    public double CostUnit { get; }

    public T[] Costs { get; }

    public T[] Lower { get; }

    public T[] Upper { get; }

    /// <summary>A copy of the scaled problem, in doubles.</summary>
    public FloatModel ToModel()
    {
        var matrix = new FloatMatrix(Matrix.Starts, Matrix.Indices, ToDoubles(Matrix.Values));
        return new FloatModel(RowCount, matrix, ToDoubles(Costs), ToDoubles(Lower), ToDoubles(Upper));

        static double[] ToDoubles(T[] values) => Array.ConvertAll(values, T.ToDouble);
    }

    /// <summary>The columns of some variables in <c>[A -I]</c>, in doubles.</summary>
    public FloatMatrix ColumnsOf(ReadOnlySpan<int> variables)
    {
        (int[] starts, int[] rows, T[] values) = Matrix;
        int count = 0;
        foreach (int j in variables)
        {
            count += j < ColumnCount ? starts[j + 1] - starts[j] : 1;
        }

        var columns = new FloatMatrix(new int[variables.Length + 1], new int[count], new double[count]);
        for (int place = 0, at = 0; place < variables.Length; columns.Starts[++place] = at)
        {
            int j = variables[place];
            if (j >= ColumnCount)
            {
                columns.Indices[at] = j - ColumnCount;
                columns.Values[at++] = -1;
                continue;
            }

            for (int k = starts[j]; k < starts[j + 1]; k++)
            {
                columns.Indices[at] = rows[k];
                columns.Values[at++] = T.ToDouble(values[k]);
            }
        }

        return columns;
    }

    public void SetCost(int variable, T cost) => Costs[variable] = cost * Units[variable] / CostUnit;

    public void SetBounds(int variable, T lower, T upper)
    {
        Lower[variable] = lower / Units[variable];
        Upper[variable] = upper / Units[variable];
    }

    private static FloatMatrix<T> Scale(FloatMatrix matrix, T[]? entries, double[] units)
    {
        (int[] starts, int[] rows, double[] values) = matrix;
        double[] rowFactors = Array.ConvertAll(units[matrix.LineCount..], unit => 1 / unit);
        var scaled = new T[matrix.Count];
        for (int j = 0; j < matrix.LineCount; j++)
        {
            for (int k = starts[j], end = starts[j + 1]; k < end; k++)
            {
                double factor = rowFactors[rows[k]] * units[j];
                scaled[k] = entries is null ? values[k] * factor : entries[k] * factor;
            }
        }

        return new FloatMatrix<T>(starts, rows, scaled);
    }

    /// <summary>The power of two nearest to the geometric mean of the nonzero costs.</summary>
    private static double TypicalCost(double[] costs, double[] units)
    {
        long exponents = 0,
            count = 0;
        for (int j = 0; j < costs.Length; j++)
        {
            if (costs[j] != 0)
            {
                exponents += Scaling.ExponentOf(costs[j] * units[j]);
                count++;
            }
        }

        return count == 0 ? 1 : Math.ScaleB(1, (int)Math.Clamp(exponents / count, -400, 400));
    }
}
