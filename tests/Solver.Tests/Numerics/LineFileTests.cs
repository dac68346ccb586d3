using LpDsl.Numerics.Factorization;

namespace LpDsl.Tests.Numerics;

public sealed class LineFileTests
{
    [Fact]
    public void Lines_that_come_and_go_keep_their_entries_in_a_store_that_stops_growing()
    {
        var random = new Random(1);
        var file = new LineFile<double>(20);
        List<int>[] lines = [.. Enumerable.Range(0, 20).Select(_ => new List<int>())];
        for (int entry = 0; entry < 20_000; entry++)
        {
            int line = random.Next(20);
            if (random.Next(30) == 0)
            {
                file.Lines[line] = default;
                lines[line].Clear();
            }

            file.Append(line, entry, entry / 2.0);
            lines[line].Add(entry);
            file.CompactIfWasteful(lines.Sum(entries => entries.Count));
        }

        Assert.InRange(file.Indices.Length, 1, 10_000);
        Assert.All(lines, (entries, line) => Assert.Equal(entries, file.IndicesOf(line).ToArray()));
        Assert.All(lines, (entries, line) => Assert.Equal(entries.Select(k => k / 2.0), file.ValuesOf(line).ToArray()));
    }
}
