namespace LpDsl.Tests;

public class DraftTests
{
    [Fact]
    public void Columns_and_rows_keep_their_places_over_many_pages()
    {
        var draft = new ProgramDraft();
        for (int k = 0; k < 9000; k++)
        {
            draft.AddEntry(draft.AddRow($"r{k}", 0, k), draft.AddColumn($"x{k}"), k + 1);
            draft.Column(k / 2).Cost = k;
        }

        LinearProgram program = draft.Build();

        Assert.All(Enumerable.Range(0, 9000), k =>
            Assert.Equal(
                ($"x{k}", $"r{k}", (Number)k, (Number)(k + 1), (Number)(k < 4500 ? (2 * k) + 1 : 0)),
                (
                    program.NameOf(k),
                    program.NameOf(9000 + k),
                    program.Rows.Upper[k],
                    program.ByColumn.Values[k],
                    program.Columns.Costs[k]
                )
            )
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_matrix_is_the_sum_of_its_entries_and_later_ones_leave_it_alone(bool byColumn)
    {
        var random = new Random(1);
        for (int round = 0; round < 40; round++)
        {
            var draft = new MatrixDraft();
            var sums = new Number[6, 30];
            var built = new List<(SparseMatrix Matrix, Number[,] Sums)>();
            for (int k = 0; k < 60; k++)
            {
                (int row, int column) = (random.Next(6), byColumn ? k / 2 : random.Next(30));
                int value = random.Next(-20, 21);
                draft.Add(row, column, value);
                sums[row, column] += value;
                built.Add((draft.Compress(6, 30).Matrix, (Number[,])sums.Clone()));
            }

            Assert.All(built, one =>
                Assert.True(one.Sums.Cast<Number>().SequenceEqual(Dense(one.Matrix).Cast<Number>()))
            );
        }
    }

    private static Number[,] Dense(SparseMatrix matrix)
    {
        var dense = new Number[6, matrix.LineCount];
        for (int column = 0; column < matrix.LineCount; column++)
        {
            for (int k = matrix.Starts[column]; k < matrix.Starts[column + 1]; k++)
            {
                dense[matrix.Indices[k], column] = matrix.Values[k];
            }
        }

        return dense;
    }
}
