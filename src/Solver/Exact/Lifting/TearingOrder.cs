using System.Diagnostics;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// An order of the unknowns in which most are the only new one in some equation, and so follow from the earlier ones by
/// substitution. That is all of a triangular system. Where no such equation is left, an unknown of an equation that
/// lacks the fewest is "torn": it must come from elsewhere. A band has about as many torn unknowns as it is wide.
/// </summary>
internal sealed class TearingOrder
{
    private readonly int[] _starts;
    private readonly (int Unknown, long Coefficient)[] _terms;

    /// <summary>
    /// The two arrays give each entry's equation and unknown, or -1. Equations with a coefficient as large as the prime
    /// are not used.
    /// </summary>
    public TearingOrder(IntegerMatrix matrix, int[] equationOf, int[] unknownOf, int size)
    {
        bool[] isTooLarge = new bool[size];
        for (int k = 0; k < equationOf.Length; k++)
        {
            if ((equationOf[k] | unknownOf[k]) >= 0 && matrix.BitLength(k) >= Prime.Bits)
            {
                isTooLarge[equationOf[k]] = true;
            }
        }

        int[] used =
        [
            .. Enumerable
                .Range(0, equationOf.Length)
                .Where(k => (equationOf[k] | unknownOf[k]) >= 0 && !isTooLarge[equationOf[k]]),
        ];
        (_starts, _terms) = Group(used, equationOf, size, k => (unknownOf[k], matrix.Value<long>(k)));
        (int[] starts, int[] equations) = Group(used, unknownOf, size, k => equationOf[k]);
        Steps = Arrange(starts, equations);
        Torn = [.. Steps.Where(step => step.Equation < 0).Select(step => step.Unknown)];
        PlaceOfTorn = new int[size];
        Array.Fill(PlaceOfTorn, -1);
        for (int place = 0; place < Torn.Length; place++)
        {
            PlaceOfTorn[Torn[place]] = place;
        }
    }

    /// <summary>Each unknown, with the equation that gives it or -1.</summary>
    public (int Unknown, int Equation)[] Steps { get; }

    /// <summary>The unknowns that no equation gives, in the order of the steps.</summary>
    public int[] Torn { get; }

    /// <summary>For each unknown, its place in <see cref="Torn"/>, or -1.</summary>
    public int[] PlaceOfTorn { get; }

    public ReadOnlySpan<(int Unknown, long Coefficient)> TermsOf(int equation) =>
        _terms.AsSpan(_starts[equation].._starts[equation + 1]);

    private static (int[] Starts, T[] Items) Group<T>(int[] entries, int[] lineOf, int size, Func<int, T> item)
    {
        int[] starts = SparseMatrix.CountStarts(Array.ConvertAll(entries, k => lineOf[k]), size),
            cursors = [.. starts];
        var items = new T[entries.Length];
        foreach (int k in entries)
        {
            items[cursors[lineOf[k]]++] = item(k);
        }

        return (starts, items);
    }

    private (int, int)[] Arrange(int[] starts, int[] equationsByUnknown)
    {
        int size = starts.Length - 1;
        var lacking = new CountBuckets(size, size);
        for (int equation = 0; equation < size; equation++)
        {
            lacking.Set(equation, TermsOf(equation).Length);
        }

        List<(int, int)> steps = new(size);
        bool[] isKnown = new bool[size];
        int count = 1;
        while (lacking.Occupied > 0)
        {
            if (lacking.First(count) is not (>= 0 and int equation))
            {
                count++;
                continue;
            }

            int unknown = MostShared(equation, isKnown, starts);
            steps.Add((unknown, count == 1 ? equation : -1));
            isKnown[unknown] = true;
            foreach (int other in equationsByUnknown.AsSpan(starts[unknown]..starts[unknown + 1]))
            {
                lacking.Set(other, lacking.CountOf(other) - 1);
            }

            count = Math.Max(1, count - 1);
        }

        steps.AddRange(Enumerable.Range(0, size).Where(unknown => !isKnown[unknown]).Select(unknown => (unknown, -1)));
        Debug.Assert(steps.Count == size, "Each unknown comes once.");
        return [.. steps];
    }

    /// <summary>Of an equation's open unknowns, the one that helps the most equations.</summary>
    private int MostShared(int equation, bool[] isKnown, int[] starts)
    {
        (int Unknown, int Count) best = (-1, 0);
        foreach ((int unknown, _) in TermsOf(equation))
        {
            if (!isKnown[unknown] && starts[unknown + 1] - starts[unknown] is var count && count > best.Count)
            {
                best = (unknown, count);
            }
        }

        return best.Unknown;
    }
}
