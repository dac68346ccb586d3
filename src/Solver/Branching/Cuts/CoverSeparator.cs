using System.Diagnostics;
using System.Runtime.InteropServices;
using LpDsl.Branching.Bounding;
using LpDsl.Derivations;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// Lifted cover cuts [Gu1998]. A row relaxes to a knapsack on its binary columns, with whole weights. A cover is a set
/// C of items that together exceed the capacity, so at most |C| - 1 of them are packed. The other items are lifted in
/// one by one, each with the greatest coefficient that keeps the inequality valid. That comes from a table of the least
/// weight that reaches each value of the left side. All of it is in whole numbers, so it is exact.
/// </summary>
internal sealed class CoverSeparator(SeparationRound round) : ISeparator
{
    private const int MostItems = 1000;
    private const int LargestValue = 500;

    private readonly List<KnapsackItem> _items = [];
    private readonly List<long> _leastWeights = [];
    private readonly List<(int Column, double Value)> _terms = [];
    private long _capacity;
    private double _scale;

    public void Separate()
    {
        for (int i = 0; i < round.Model.Program.RowCount; i++)
        {
            round.Budget.ThrowIfSpent();
            int activity = round.Model.ColumnCount + i;
            if (ReadKnapsack(i, 1, round.Upper[activity]))
            {
                Offer(i, -1);
            }

            if (ReadKnapsack(i, -1, -round.Lower[activity]))
            {
                Offer(i, 1);
            }
        }
    }

    /// <summary>
    /// Reads <c>sign * row &lt;= side</c>, with other columns at their least. False if it has no cover worth finding.
    /// </summary>
    private bool ReadKnapsack(int row, double sign, double side)
    {
        ReadOnlySpan<int> columns = round.Model.ColumnsOf(row);
        ReadOnlySpan<double> values = round.Model.ValuesOf(row);
        double sizes = Math.Abs(side);
        double largest = 0;
        double smallest = double.MaxValue;
        bool isFractional = false;
        for (int k = 0; k < columns.Length && double.IsFinite(side); k++)
        {
            int j = columns[k];
            double value = sign * values[k];
            double least = value * (value > 0 ? round.Lower[j] : round.Upper[j]);
            side -= least;
            sizes += Math.Abs(least);
            if (round.IsBinary(j))
            {
                largest = Math.Max(largest, Math.Abs(value));
                smallest = Math.Min(smallest, Math.Abs(value));
                isFractional = isFractional || round.Slack(j) > Integrality.Tolerance;
            }
        }

        if (
            !isFractional
            || largest == smallest
            || columns.Length > MostItems
            || !(side >= 0 && side < largest * columns.Length)
        )
        {
            return false;
        }

        // Weights are rounded down and the capacity up, on a scale that is a power of two; whole weights stay exact.
        bool isWhole = round.Model.IsInteger[round.Model.ColumnCount + row] && largest < Roundoff.LargestWhole;
        double scale = isWhole ? 1 : Math.ScaleB(1, 30 - Math.ILogB(largest));
        _scale = scale;
        _capacity = (long)((side + Roundoff.OfSum(columns.Length, sizes)) * scale);
        _items.Clear();
        for (int k = 0; k < columns.Length; k++)
        {
            int j = columns[k];
            bool isComplement = sign * values[k] < 0;
            long weight = (long)(isWhole ? Math.Abs(values[k]) : Math.BitDecrement(Math.Abs(values[k])) * scale);
            if (round.IsBinary(j) && weight > 0)
            {
                double level = Math.Round(isComplement ? 1 - round.Point[j] : round.Point[j], 9);
                _items.Add(new KnapsackItem(j, isComplement, weight, level));
            }
        }

        return true;
    }

    private static int FullestFirst(KnapsackItem a, KnapsackItem b) =>
        a.Level != b.Level ? b.Level.CompareTo(a.Level)
        : a.Weight != b.Weight ? b.Weight.CompareTo(a.Weight)
        : a.Column - b.Column;

    /// <summary>Lifts a cover of the knapsack that was read from a row's lower (sense 1) or upper side.</summary>
    private void Offer(int row, int sense)
    {
        Cut? cut = Lift();
        if (cut is not null && round.Log is { } log && round.IsViolated(cut))
        {
            var scaled = new Summand(log.RowOf(row, sense), Roundoff.Exactly(_scale));
            cut.Proof = KnapsackProof.Of(log, cut, scaled, [.. _items], _capacity);
        }

        round.Offer(cut);
    }

    private Cut? Lift()
    {
        _items.Sort(FullestFirst);
        int size = MoveCoverToFront();
        if (size == 0)
        {
            return null;
        }

        Debug.Assert(_items.Take(size).Sum(item => item.Weight) > _capacity, "The cover fits in the knapsack.");

        // The cover's items that are at one are held there, and the rest of it gives the first inequality.
        int firstBelowOne = _items.FindIndex(item => item.Level < 1 - Integrality.Tolerance);
        int held = Math.Min(firstBelowOne >= 0 ? firstBelowOne : size, Math.Max(size - 2, 0));
        long room = _capacity;
        long side = size - held - 1;
        _terms.Clear();
        _leastWeights.Clear();
        _leastWeights.Add(0);
        for (int k = 0; k < size; k++)
        {
            room -= k < held ? _items[k].Weight : 0;
            Include(_items[k], k < held ? 0 : 1);
        }

        // Lift up the items that the point uses and that fit beside the held ones.
        List<KnapsackItem> later = [];
        for (int k = size; k < _items.Count; k++)
        {
            if (_items[k].Level > Integrality.Tolerance && _items[k].Weight <= room)
            {
                Include(_items[k], side - BestValue(room - _items[k].Weight));
            }
            else
            {
                later.Add(_items[k]);
            }
        }

        // Lift down the held items. If the table grows too long before all are let go, there is no cut.
        for (int k = 0; k < held && _leastWeights.Count <= LargestValue; k++)
        {
            room += _items[k].Weight;
            long gain = Math.Max(0, BestValue(room) - side);
            Include(_items[k], gain);
            side += gain;
        }

        return room == _capacity ? Finish(later, side) : null;
    }

    /// <summary>
    /// Takes items in order until they exceed the capacity, then drops the last ones that it can spare, for a minimal
    /// cover. Returns the size of the cover, or zero.
    /// </summary>
    private int MoveCoverToFront()
    {
        int size = 0;
        long excess = -_capacity;
        while (size < _items.Count && excess <= 0)
        {
            excess += _items[size++].Weight;
        }

        for (int k = size - 1; k >= 0 && excess > 0; k--)
        {
            KnapsackItem item = _items[k];
            if (item.Weight < excess)
            {
                excess -= item.Weight;
                _items.RemoveAt(k);
                _items.Insert(--size, item);
            }
        }

        return excess > 0 ? size : 0;
    }

    /// <summary>Lifts up the remaining items, and writes the inequality in the columns.</summary>
    private Cut? Finish(List<KnapsackItem> rest, long side)
    {
        foreach (KnapsackItem item in rest)
        {
            // Values above the side are never looked up again, so the table need not grow.
            if (_leastWeights.Count > side + 1)
            {
                CollectionsMarshal.SetCount(_leastWeights, (int)side + 1);
            }

            Include(item, item.Weight > _capacity ? side : side - BestValue(_capacity - item.Weight));
        }

        _terms.Sort((a, b) => a.Column - b.Column);
        int[] columns = new int[_terms.Count];
        double[] values = new double[_terms.Count];
        double upper = side;
        for (int k = 0; k < columns.Length; k++)
        {
            (columns[k], values[k]) = _terms[k];
            upper += Math.Min(0, values[k]);
        }

        return new Cut(columns, values, upper, isWhole: true);
    }

    /// <summary>The most that the items so far are worth within a weight; -1 if it is negative.</summary>
    private long BestValue(long weight)
    {
        int value = _leastWeights.Count - 1;
        while (value >= 0 && _leastWeights[value] > weight)
        {
            value--;
        }

        return value;
    }

    /// <summary>
    /// Gives an item its coefficient. Entry v of the table stays the least weight of a packing worth v or more.
    /// </summary>
    private void Include(KnapsackItem item, long value)
    {
        if (value <= 0)
        {
            return;
        }

        _terms.Add((item.Column, item.IsComplement ? -value : value));
        for (int k = 0; k < value; k++)
        {
            _leastWeights.Add(long.MaxValue / 2);
        }

        for (int v = _leastWeights.Count - 1; v > 0; v--)
        {
            _leastWeights[v] = Math.Min(_leastWeights[v], _leastWeights[(int)Math.Max(0, v - value)] + item.Weight);
            Debug.Assert(
                v + 1 == _leastWeights.Count || _leastWeights[v] <= _leastWeights[v + 1],
                "More value takes less weight."
            );
        }
    }
}
