using System.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// The basic solution: nonbasic variables sit at their bounds, and the basic columns solve <c>B x_B = r_N - N x_N</c>
/// on the nonbasic rows.
/// </summary>
internal static class BasicPoint
{
    public static ExactVector Solve(BasisSolver solver, BasisStatus[] statuses, Budget budget)
    {
        LinearProgram program = solver.Program;
        List<int> nonzero = Basis
            .AwayFromZero(statuses, program.Columns.LowerArray.Kinds)
            .FindAll(j => !NonbasicValue(program, statuses, j).IsZero);
        Number scale = Number.One;
        foreach (int j in nonzero)
        {
            Denominators.Include(ref scale, NonbasicValue(program, statuses, j));
        }

        // The nonbasic values must be whole over the point's denominator. The spare last entry makes the denominator of
        // the right-hand side a multiple of theirs. Only a solve by blocks does not keep it.
        Number[] rightSide = RightHandSide(program, statuses, nonzero, budget);
        rightSide[^1] = Number.One / scale;
        ExactVector point = solver.Solve(rightSide, budget);
        return point.IsSplit || !(point.Denominator % scale.Numerator).IsZero
            ? ExactVector.From([.. Enumerable.Range(0, point.Length).Select(EntryOf)])
            : WithNonbasic(point, program, statuses, nonzero);

        Number EntryOf(int j) => statuses[j] == BasisStatus.Basic ? point[j] : NonbasicValue(program, statuses, j);
    }

    private static Number NonbasicValue(LinearProgram program, BasisStatus[] statuses, int variable) =>
        statuses[variable] switch
        {
            BasisStatus.AtLower => program.LowerOf(variable),
            BasisStatus.AtUpper => program.UpperOf(variable),
            _ => Number.Zero,
        };

    /// <summary>The basic values and these nonbasic ones together, over the denominator of the former.</summary>
    private static ExactVector WithNonbasic(
        ExactVector basic,
        LinearProgram program,
        BasisStatus[] statuses,
        List<int> nonzero
    )
    {
        (int[] columns, ExactVector values) = basic.Pack();
        int[] indices = new int[columns.Length + nonzero.Count];
        var numerators = new BigInteger[indices.Length];

        // Neighbours often have the same bound, and then share its numerator.
        (Number Value, BigInteger Numerator) last = default;
        for (int k = 0, b = 0, n = 0; k < indices.Length; k++)
        {
            if (n == nonzero.Count || (b < columns.Length && columns[b] < nonzero[n]))
            {
                indices[k] = columns[b];
                numerators[k] = values.Numerators[b++];
                continue;
            }

            indices[k] = nonzero[n++];
            Number value = NonbasicValue(program, statuses, indices[k]);
            last = value == last.Value ? last : (value, Denominators.Clear(value, basic.Denominator));
            numerators[k] = last.Numerator;
        }

        return ExactVector.Sparse(basic.Length, indices, numerators, basic.Denominator);
    }

    /// <summary>Each nonbasic row's side less the terms of the nonbasic columns, and one spare entry.</summary>
    private static Number[] RightHandSide(
        LinearProgram program,
        BasisStatus[] statuses,
        List<int> nonzero,
        Budget budget
    )
    {
        ReadOnlySpan<BasisStatus> rows = statuses.AsSpan(program.ColumnCount);
        var rightSide = new Number[rows.Length + 1];
        for (int i = 0; i < rows.Length; i++)
        {
            rightSide[i] = NonbasicValue(program, statuses, program.ColumnCount + i);
        }

        SparseMatrix matrix = program.ByColumn;
        for (int at = 0; at < nonzero.Count; at++)
        {
            if (at % 64 == 63)
            {
                budget.ThrowIfSpent();
            }

            int j = nonzero[at];
            Number value = -NonbasicValue(program, statuses, j);
            for (int k = matrix.Starts[j]; k < matrix.Starts[j + 1]; k++)
            {
                if (rows[matrix.Indices[k]] != BasisStatus.Basic)
                {
                    rightSide[matrix.Indices[k]] += matrix.Values[k] * value;
                }
            }
        }

        return rightSide;
    }
}
