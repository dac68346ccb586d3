using System.Numerics;

namespace LpDsl.Presolve;

/// <summary>
/// Finds rows, or columns, that are multiples of each other [Achterberg2020]. Each line is hashed from its pattern and
/// its entries divided by one of them, in a way that does not depend on their order. Only lines with equal hashes are
/// compared.
/// </summary>
internal sealed class ParallelLines(WorkingModel model, Budget budget)
{
    // The entries of the line in hand, by the variable that crosses it; zero otherwise.
    private readonly double[] _scattered = new double[model.IsRemoved.Length];

    /// <summary>
    /// Takes a kept line, a later one, and the factor by which the later is a multiple of the kept one.
    /// </summary>
    public delegate void Visitor(int kept, int line, double factor);

    /// <summary>
    /// Visits pairs of parallel lines among the columns or the rows, given as a range of variables. The visitor may
    /// remove either line.
    /// </summary>
    public void Visit(int start, int end, Visitor visit)
    {
        // The table keeps the latest line of each hash, plus one. Two that share a hash by chance can only hide a pair.
        int[] table = new int[(int)BitOperations.RoundUpToPowerOf2((uint)(2 * (end - start)) + 1)];
        int[] hashes = start < model.ColumnCount ? HashColumns() : HashRows();
        for (int line = start; line < end; line++)
        {
            budget.Poll(line);
            if (model.IsRemoved[line] || model.Lengths[line] == 0)
            {
                continue;
            }

            int hash = hashes[line - start];
            int place = hash & (table.Length - 1);
            while (table[place] > 0 && hashes[table[place] - 1] != hash)
            {
                place = (place + 1) & (table.Length - 1);
            }

            int kept = start + table[place] - 1;
            if (table[place] > 0 && Factor(kept, line) is { } factor)
            {
                visit(kept, line, factor);
            }

            if (!model.IsRemoved[line])
            {
                table[place] = line - start + 1;
            }
        }
    }

    /// <summary>
    /// Whether at least a tenth of the lines in a range repeat another. Removing fewer saves less than the change in
    /// the simplex's path may cost.
    /// </summary>
    public bool AreCommon(int start, int end)
    {
        int repeats = 0;
        Visit(start, end, (_, _, _) => repeats++);
        return repeats > 0 && 10L * repeats >= model.IsRemoved.AsSpan(start..end).Count(false);
    }

    private static ulong Mix(ulong bits)
    {
        bits *= 0x9E3779B97F4A7C15;
        return (bits ^ (bits >> 29)) * 0xBF58476D1CE4E5B9;
    }

    private int[] HashColumns()
    {
        int[] hashes = new int[model.ColumnCount];
        for (int column = 0; column < hashes.Length; column++)
        {
            Digest digest = default;
            for (int e = model.First(column); e >= 0; e = model[e].NextInColumn)
            {
                digest.Add(model[e].Row, model[e].Value);
            }

            hashes[column] = digest.Hash;
        }

        return hashes;
    }

    // The entries lie in memory by columns, so rows too are hashed in that order.
    private int[] HashRows()
    {
        var digests = new Digest[model.RowCount];
        for (int column = 0; column < model.ColumnCount; column++)
        {
            for (int e = model.First(column); e >= 0; e = model[e].NextInColumn)
            {
                digests[model[e].Row - model.ColumnCount].Add(column, model[e].Value);
            }
        }

        return Array.ConvertAll(digests, digest => digest.Hash);
    }

    private double? Factor(int kept, int line)
    {
        if (model.Lengths[kept] != model.Lengths[line])
        {
            return null;
        }

        Scatter(kept, isErasing: false);
        int first = model.First(line);
        double factor = model[first].Value / _scattered[Crossing(line, first)];
        bool isParallel = double.IsFinite(factor);
        for (int e = first; e >= 0 && isParallel; e = Next(line, e))
        {
            isParallel = Tolerances.Sum(model[e].Value, -factor * _scattered[Crossing(line, e)]) == 0;
        }

        Scatter(kept, isErasing: true);
        return isParallel ? factor : null;
    }

    private void Scatter(int line, bool isErasing)
    {
        for (int e = model.First(line); e >= 0; e = Next(line, e))
        {
            _scattered[Crossing(line, e)] = isErasing ? 0 : model[e].Value;
        }
    }

    private int Next(int line, int entry) =>
        line < model.ColumnCount ? model[entry].NextInColumn : model[entry].NextInRow;

    private int Crossing(int line, int entry) => line < model.ColumnCount ? model[entry].Row : model[entry].Column;

    /// <summary>The entries, under weights that their places fix, add up to a sum that scales with the line.</summary>
    private struct Digest
    {
        private ulong _pattern;
        private double _sum;
        private double _size;

        public readonly int Hash =>
            (int)(Mix(_pattern + BitConverter.SingleToUInt32Bits((float)(Math.Abs(_sum) / _size))) >> 33);

        public void Add(int crossing, double value)
        {
            ulong bits = Mix((ulong)crossing + 1);
            _pattern += bits;
            _sum += value * (1 + (int)(bits >> 54));
            _size += Math.Abs(value);
        }
    }
}
