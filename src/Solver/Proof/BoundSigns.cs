using System.Runtime.InteropServices;

namespace LpDsl.Proof;

/// <summary>
/// By variable, numbers with the signs of its lower bound less its value, and of its upper bound less its value.
/// </summary>
internal sealed record BoundSigns(sbyte[] Lower, sbyte[] Upper)
{
    /// <summary>Where a point is. For a ray every finite bound counts as zero.</summary>
    public static BoundSigns Of(LinearProgram program, ExactVector point, bool isRay, Budget budget)
    {
        var signs = new BoundSigns(new sbyte[program.VariableCount], new sbyte[program.VariableCount]);
        ColumnData columns = program.Columns;

        // Most columns are zero. For them the bounds' own signs hold, and no ray takes them anywhere.
        if (!isRay)
        {
            MemoryMarshal.Cast<NumberKind, sbyte>(columns.LowerArray.Kinds).CopyTo(signs.Lower);
            MemoryMarshal.Cast<NumberKind, sbyte>(columns.UpperArray.Kinds).CopyTo(signs.Upper);
        }

        (int[] support, ExactVector values) = point.Pack();
        var value = new LinearForm(values, budget);
        for (int place = 0; place < support.Length; place++)
        {
            int j = support[place];
            value.Clear();
            value.Add(Number.One, place);
            signs.Set(j, value, columns.LowerArray[j], columns.UpperArray[j], isRay);
        }

        // The entries of the other columns are chained by row, so the matrix is never transposed.
        SparseMatrix matrix = program.ByColumn;
        int[] last = new int[program.RowCount];
        int entries = support.Sum(j => matrix.IndicesOf(j).Length);
        List<(int Entry, int Place, int Previous)> links = new(1 + entries) { default };
        for (int place = 0; place < support.Length; place++)
        {
            for (int k = matrix.Starts[support[place]]; k < matrix.Starts[support[place] + 1]; k++)
            {
                links.Add((k, place, last[matrix.Indices[k]]));
                last[matrix.Indices[k]] = links.Count - 1;
            }
        }

        for (int i = 0; i < last.Length; i++)
        {
            value.Clear();
            for (int link = last[i]; link > 0; link = links[link].Previous)
            {
                value.Add(matrix.Values[links[link].Entry], links[link].Place);
            }

            signs.Set(point.Length + i, value, program.Rows.Lower[i], program.Rows.Upper[i], isRay);
        }

        return signs;
    }

    private void Set(int variable, LinearForm value, in Number lower, in Number upper, bool isRay)
    {
        Lower[variable] = (sbyte)-value.CompareTo(isRay && lower.IsFinite ? Number.Zero : lower);
        Upper[variable] =
            lower == upper ? Lower[variable] : (sbyte)-value.CompareTo(isRay && upper.IsFinite ? Number.Zero : upper);
    }
}
