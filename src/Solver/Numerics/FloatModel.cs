namespace LpDsl.Numerics;

/// <summary>
/// A program in doubles: minimize <c>Costs . (x, r)</c> subject to <c>A x - r = 0</c> and bounds on every variable.
/// Variables are numbered as in <see cref="LinearProgram.VariableCount"/>, and a missing bound is an infinity.
/// </summary>
internal sealed record FloatModel(int RowCount, FloatMatrix Matrix, double[] Costs, double[] Lower, double[] Upper)
{
    // Sizes are clamped so that products cannot overflow, and so that what is finite or nonzero stays so.
    private const double Largest = 1e100;
    private const double Smallest = 1e-100;

    public int ColumnCount => Matrix.LineCount;

    public int VariableCount => ColumnCount + RowCount;

    /// <summary>Rounds a program. A maximum has its costs negated, and the objective constant is left out.</summary>
    public static FloatModel From(LinearProgram program)
    {
        SparseMatrix matrix = program.ByColumn;
        int n = program.ColumnCount,
            total = program.VariableCount;
        var model = new FloatModel(
            program.RowCount,
            new FloatMatrix(matrix.Starts, matrix.Indices, new double[matrix.Count]),
            new double[total],
            new double[total],
            new double[total]
        );
        Round(matrix.Values.AsSpan(0, matrix.Count), 1, model.Matrix.Values);
        Round(program.Columns.Costs, program.Sense, model.Costs);
        Round(program.Columns.Lower, 1, model.Lower);
        Round(program.Columns.Upper, 1, model.Upper);
        Round(program.Rows.Lower, 1, model.Lower.AsSpan(n));
        Round(program.Rows.Upper, 1, model.Upper.AsSpan(n));
        return model;
    }

    /// <summary>A double near the number, as <see cref="From"/> rounds it.</summary>
    public static double Round(in Number number) =>
        number.IsSmall
            ? (double)number.SmallNumerator / number.SmallDenominator
            : number.Sign * Math.Clamp(Math.Abs(number.ToDouble()), Smallest, Largest);

    private static void Round(ReadOnlySpan<Number> exact, double sign, Span<double> rounded)
    {
        for (int k = 0; k < exact.Length; k++)
        {
            rounded[k] = sign * Round(exact[k]);
        }
    }
}
