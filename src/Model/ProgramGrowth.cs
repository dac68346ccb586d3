namespace LpDsl;

/// <summary>Makes a program with more columns and rows. They come last, so no position changes.</summary>
internal static class ProgramGrowth
{
    public static LinearProgram Append(this LinearProgram program, IReadOnlyList<SparseRow> rows)
    {
        List<(int Row, int Column, Number Value)> entries = [];
        for (int i = 0; i < rows.Count; i++)
        {
            for (int k = 0; k < rows[i].Columns.Length; k++)
            {
                entries.Add((program.RowCount + i, rows[i].Columns[k], rows[i].Values[k]));
            }
        }

        return program.Append([], [.. rows.Select(row => new RowDefinition(row.Name, row.Lower, row.Upper))], entries);
    }

    /// <summary>
    /// The names are new. The entries are distinct and not zero, and each lies in a new row or a new column.
    /// </summary>
    public static LinearProgram Append(
        this LinearProgram program,
        IReadOnlyList<ColumnDefinition> columns,
        IReadOnlyList<RowDefinition> rows,
        IEnumerable<(int Row, int Column, Number Value)> entries
    ) =>
        columns.Count + rows.Count == 0
            ? program
            : new LinearProgram(
                program.Header,
                Append(program.Columns, columns),
                Append(program.Rows, rows),
                Append(program.ByColumn, program.ColumnCount + columns.Count, entries)
            )
            {
                Rewriting = program.Rewriting,
            };

    private static ColumnData Append(ColumnData old, IReadOnlyList<ColumnDefinition> added) =>
        added.Count == 0
            ? old
            : old with
            {
                Names = old.Names.Append([.. added.Select(column => column.Name)]),
                Costs = [.. old.Costs, .. added.Select(column => column.Cost)],
                Lower = [.. old.Lower, .. added.Select(column => column.Lower)],
                Upper = [.. old.Upper, .. added.Select(column => column.Upper)],
                IsInteger = [.. old.IsInteger, .. added.Select(column => column.IsInteger)],
                LowerLines = [.. old.LowerLines, .. new int[added.Count]],
                UpperLines = [.. old.UpperLines, .. new int[added.Count]],
            };

    private static RowData Append(RowData old, IReadOnlyList<RowDefinition> added) =>
        added.Count == 0
            ? old
            : old with
            {
                Names = old.Names.Append([.. added.Select(row => row.Name)]),
                Lower = [.. old.Lower, .. added.Select(row => row.Lower)],
                Upper = [.. old.Upper, .. added.Select(row => row.Upper)],
                Lines = [.. old.Lines, .. new int[added.Count]],
                IsLazy = old.IsLazy is null ? null : [.. old.IsLazy, .. new bool[added.Count]],
            };

    private static SparseMatrix Append(
        SparseMatrix old,
        int columnCount,
        IEnumerable<(int Row, int Column, Number Value)> entries
    )
    {
        (int Row, int Column, Number Value)[] added = [.. entries];
        Array.Sort(Array.ConvertAll(added, entry => ((long)entry.Column << 32) + entry.Row), added);
        int[] starts = new int[columnCount + 1];
        int[] indices = new int[old.Count + added.Length];
        var values = new Number[indices.Length];
        int count = 0;
        int next = 0;
        for (int j = 0; j < columnCount; j++)
        {
            if (j < old.LineCount)
            {
                old.IndicesOf(j).CopyTo(indices.AsSpan(count));
                old.ValuesOf(j).CopyTo(values.AsSpan(count));
                count += old.IndicesOf(j).Length;
            }

            for (; next < added.Length && added[next].Column == j; next++)
            {
                indices[count] = added[next].Row;
                values[count++] = added[next].Value;
            }

            starts[j + 1] = count;
        }

        return new SparseMatrix(starts, indices, values);
    }
}
