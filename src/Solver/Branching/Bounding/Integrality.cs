namespace LpDsl.Branching.Bounding;

/// <summary>
/// Tells which values of a relaxation count as fractional. It only guides: no point is accepted by it.
/// </summary>
internal sealed class Integrality(RoundedModel model, Domain domain)
{
    /// <summary>
    /// Values nearer than this to a whole number are not worth branching on while others are further.
    /// </summary>
    public const double Tolerance = 1e-6;

    /// <summary>A nearer value still counts as fractional if rounding it moves a row by more than this.</summary>
    public const double RowTolerance = 1e-2;

    private const double LeastTolerance = 1e-13;

    private readonly double[] _tolerances = FindTolerances(model);

    /// <summary>
    /// Lists the integer columns that can be split at their value: it is within their bounds and off a whole number by
    /// more than their tolerance.
    /// </summary>
    /// <param name="values">By column.</param>
    /// <param name="columns">Receives the list.</param>
    /// <param name="isStrict">Whether to use the least tolerance, which only allows for the last bits.</param>
    public void FindFractional(double[] values, List<int> columns, bool isStrict = false)
    {
        double[] lower = domain.Lower;
        double[] upper = domain.Upper;
        columns.Clear();
        foreach (int j in domain.Integers)
        {
            double value = values[j];
            if (
                Math.Abs(value - Math.Round(value)) > (isStrict ? LeastTolerance : _tolerances[j])
                && value > lower[j]
                && value < upper[j]
                && Math.Abs(value) < Roundoff.LargestWhole
            )
            {
                columns.Add(j);
            }
        }
    }

    // With a big M, a value far below the usual tolerance still lets a large flow through its row.
    private static double[] FindTolerances(RoundedModel model)
    {
        double[] tolerances = new double[model.ColumnCount];
        Array.Fill(tolerances, Tolerance);
        for (int k = 0; k < model.Rows.Count; k++)
        {
            int column = model.Rows.Indices[k];
            double size = Math.Abs(model.Rows.Values[k]);
            if (size * tolerances[column] > RowTolerance)
            {
                tolerances[column] = Math.Max(RowTolerance / size, LeastTolerance);
            }
        }

        return tolerances;
    }
}
