using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// An order of the unknowns in which most are the only new one in some equation, or in a sum of a few, and so follow
/// from the earlier ones by substitution. That is all of a triangular system. The others are "torn": they must come
/// from elsewhere. A band has about as many torn unknowns as it is wide.
/// </summary>
internal sealed class TearingOrder
{
    private readonly int[] _starts;
    private readonly (int Unknown, long Coefficient)[] _terms;

    /// <summary>
    /// The two arrays give each entry's equation and unknown, or -1. Equations with a coefficient as large as the prime
    /// are not used.
    /// </summary>
    public TearingOrder(IntegerMatrix matrix, int[] equationOf, int[] unknownOf, int size, Prime prime)
    {
        _starts = CountTerms(matrix, equationOf, unknownOf, size);
        _terms = new (int, long)[_starts[^1]];
        int[] unknowns = new int[_terms.Length];
        int[] next = [.. _starts];
        for (int k = 0; k < equationOf.Length; k++)
        {
            if ((equationOf[k] | unknownOf[k]) >= 0 && next[equationOf[k]] < _starts[equationOf[k] + 1])
            {
                int at = next[equationOf[k]]++;
                _terms[at] = (unknownOf[k], matrix.Value<long>(k));
                unknowns[at] = unknownOf[k];
            }
        }

        SparsePattern byUnknown = new SparsePattern(_starts, unknowns).Transpose([.. Enumerable.Range(0, size)], size);
        Steps = TearingSearch.Run(this, byUnknown, prime);
        Torn = Array.ConvertAll(Array.FindAll(Steps, step => step.IsTorn), step => step.Unknown);
        PlaceOfTorn = new int[size];
        Array.Fill(PlaceOfTorn, -1);
        for (int place = 0; place < Torn.Length; place++)
        {
            PlaceOfTorn[Torn[place]] = place;
        }
    }

    /// <summary>One for each unknown.</summary>
    public TearingStep[] Steps { get; }

    /// <summary>The unknowns that no equation gives, in the order of the steps.</summary>
    public int[] Torn { get; }

    /// <summary>For each unknown, its place in <see cref="Torn"/>, or -1.</summary>
    public int[] PlaceOfTorn { get; }

    public ReadOnlySpan<(int Unknown, long Coefficient)> TermsOf(int equation) =>
        _terms.AsSpan(_starts[equation].._starts[equation + 1]);

    public long CoefficientOf(int unknown, int equation)
    {
        int at = _starts[equation];
        while (_terms[at].Unknown != unknown)
        {
            at++;
        }

        return _terms[at].Coefficient;
    }

    /// <summary>Where the terms of each equation start. One that is not used has none.</summary>
    private static int[] CountTerms(IntegerMatrix matrix, int[] equationOf, int[] unknownOf, int size)
    {
        int[] starts = new int[size + 1];
        bool[] isTooLarge = new bool[size];
        for (int k = 0; k < equationOf.Length; k++)
        {
            if ((equationOf[k] | unknownOf[k]) >= 0)
            {
                starts[equationOf[k] + 1]++;
                isTooLarge[equationOf[k]] |= matrix.BitLength(k) >= Prime.Bits;
            }
        }

        for (int equation = 0; equation < size; equation++)
        {
            starts[equation + 1] = starts[equation] + (isTooLarge[equation] ? 0 : starts[equation + 1]);
        }

        return starts;
    }
}
