using LpDsl.Numerics;

namespace LpDsl.Branching.Bounding;

/// <summary>
/// A minimization and its cuts in doubles. Each number is the nearest double to the exact one and is in the range of
/// <see cref="Roundoff"/>. Variables are the columns, then the program's rows, then the cuts.
/// </summary>
internal sealed class RoundedModel
{
    private readonly Lazy<LinearProgram> _exact;

    private RoundedModel(
        LinearProgram program,
        Cut[] cuts,
        FloatMatrix rows,
        double[] costs,
        double[] lower,
        double[] upper,
        bool[] isInteger
    )
    {
        Program = program;
        Cuts = cuts;
        Rows = rows;
        Costs = costs;
        Lower = lower;
        Upper = upper;
        IsInteger = isInteger;
        ColumnCount = program.ColumnCount;
        RowCount = rows.LineCount;
        Columns = Transpose(rows, ColumnCount);
        _exact = cuts.Length == 0 ? new Lazy<LinearProgram>(program) : new Lazy<LinearProgram>(AppendCuts);
    }

    /// <summary>The program without the cuts.</summary>
    public LinearProgram Program { get; }

    /// <summary>The program with the cuts as rows.</summary>
    public LinearProgram Exact => _exact.Value;

    public Cut[] Cuts { get; }

    public int ColumnCount { get; }

    public int RowCount { get; }

    public FloatMatrix Rows { get; }

    public FloatMatrix Columns { get; }

    public double[] Costs { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>By variable: a row counts if it has whole coefficients on integer columns only.</summary>
    public bool[] IsInteger { get; }

    /// <summary>About the work of a pass in exact arithmetic, such as a presolve or a proof of a basis.</summary>
    public long ExactWork => 200L * (Rows.Count + Lower.Length);

    /// <summary>
    /// About the work of an exact solve, which grows with its pivots and with the length of its fractions.
    /// </summary>
    public long WorkOf(ExactVector? point, long pivots)
    {
        long words = point is { IsSplit: false } ? point.Denominator.GetBitLength() / 64 : 0;
        return (2 * ExactWork) + (10_000 * pivots) + (200 * words * Lower.Length);
    }

    /// <summary>The rounded program, or null if one of its numbers is out of range.</summary>
    public static RoundedModel? From(LinearProgram program)
    {
        SparseMatrix matrix = program.ByRow;
        int n = program.ColumnCount;
        int total = program.VariableCount;
        double[] values = new double[matrix.Count];
        double[] costs = new double[total];
        double[] lower = new double[total];
        double[] upper = new double[total];
        bool[] isInteger = [.. program.Columns.IsInteger, .. new bool[program.RowCount]];
        for (int i = 0; i < program.RowCount; i++)
        {
            isInteger[n + i] = true;
            for (int k = matrix.Starts[i]; k < matrix.Starts[i + 1] && isInteger[n + i]; k++)
            {
                isInteger[n + i] = isInteger[matrix.Indices[k]] && matrix.Values[k].IsInteger;
            }
        }

        bool isInRange =
            TryRound(matrix.Values.AsSpan(0, matrix.Count), values)
            && TryRound(program.Columns.Costs, costs)
            && TryRound(program.Columns.Lower, lower)
            && TryRound(program.Rows.Lower, lower.AsSpan(n))
            && TryRound(program.Columns.Upper, upper)
            && TryRound(program.Rows.Upper, upper.AsSpan(n));
        var rows = new FloatMatrix(matrix.Starts, matrix.Indices, values);
        return isInRange ? new RoundedModel(program, [], rows, costs, lower, upper, isInteger) : null;
    }

    /// <summary>The same program with these cuts in place of its own.</summary>
    public RoundedModel With(Cut[] cuts)
    {
        int first = Program.RowCount;
        int kept = Program.VariableCount;
        int count = Program.NonzeroCount;
        int[] starts = Resized(Rows.Starts, first + 1, first + 1 + cuts.Length);
        for (int c = 0; c < cuts.Length; c++)
        {
            starts[first + c + 1] = starts[first + c] + cuts[c].Columns.Length;
        }

        var rows = new FloatMatrix(
            starts,
            Resized(Rows.Indices, count, starts[^1]),
            Resized(Rows.Values, count, starts[^1])
        );
        int total = kept + cuts.Length;
        double[] lower = Resized(Lower, kept, total);
        double[] upper = Resized(Upper, kept, total);
        bool[] isInteger = Resized(IsInteger, kept, total);
        for (int c = 0; c < cuts.Length; c++)
        {
            cuts[c].Columns.CopyTo(rows.Indices, starts[first + c]);
            cuts[c].Values.CopyTo(rows.Values, starts[first + c]);
            lower[kept + c] = double.NegativeInfinity;
            upper[kept + c] = cuts[c].Upper;
            isInteger[kept + c] = cuts[c].IsWhole;
        }

        return new RoundedModel(Program, cuts, rows, Resized(Costs, kept, total), lower, upper, isInteger);
    }

    public FloatModel ToFloatModel() => new(RowCount, Columns, Costs, Lower, Upper);

    public int LengthOf(int row) => Rows.Starts[row + 1] - Rows.Starts[row];

    public ReadOnlySpan<int> ColumnsOf(int row) => Rows.Indices.AsSpan(Rows.Starts[row], LengthOf(row));

    public ReadOnlySpan<double> ValuesOf(int row) => Rows.Values.AsSpan(Rows.Starts[row], LengthOf(row));

    private static T[] Resized<T>(T[] source, int kept, int length)
    {
        var copy = new T[length];
        Array.Copy(source, copy, kept);
        return copy;
    }

    private static bool TryRound(ReadOnlySpan<Number> exact, Span<double> rounded)
    {
        for (int k = 0; k < exact.Length; k++)
        {
            rounded[k] = exact[k].ToDouble();
            if (!Roundoff.IsInRange(rounded[k]) && exact[k].IsFinite && !exact[k].IsZero)
            {
                return false;
            }
        }

        return true;
    }

    private static FloatMatrix Transpose(FloatMatrix rows, int columnCount)
    {
        var columns = new FloatMatrix(
            SparseMatrix.CountStarts(rows.Indices.AsSpan(0, rows.Count), columnCount),
            new int[rows.Count],
            new double[rows.Count]
        );
        int[] next = [.. columns.Starts];
        for (int i = 0; i < rows.LineCount; i++)
        {
            for (int k = rows.Starts[i]; k < rows.Starts[i + 1]; k++)
            {
                int at = next[rows.Indices[k]]++;
                columns.Indices[at] = i;
                columns.Values[at] = rows.Values[k];
            }
        }

        return columns;
    }

    private LinearProgram AppendCuts()
    {
        int first = Program.RowCount;
        Number[] values = Resized(Program.ByRow.Values, Program.NonzeroCount, Rows.Count);
        string[] names = new string[RowCount];
        var rows = new RowData(
            new NameList(names),
            Resized(Program.Rows.Lower, first, RowCount),
            Resized(Program.Rows.Upper, first, RowCount),
            new int[RowCount]
        );
        Array.Fill(names, "");
        for (int i = first; i < RowCount; i++)
        {
            SparseRow row = Cuts[i - first].ToExact();
            row.Values.CopyTo(values, Rows.Starts[i]);
            rows.Lower[i] = row.Lower;
            rows.Upper[i] = row.Upper;
        }

        return new LinearProgram(
            Program.Header,
            Program.Columns,
            rows,
            new SparseMatrix(Rows.Starts, Rows.Indices, values).Transpose(ColumnCount)
        );
    }
}
