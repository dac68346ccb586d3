using System.Diagnostics;

namespace LpDsl.Exact;

/// <summary>
/// The digits in base p of the unknowns of a system. The first few are kept for every unknown. Later ones are kept only
/// for those that the <see cref="TearingOrder"/> tears, since the numerators of the rest will come from equations.
/// </summary>
internal sealed class DigitStore(LiftedEquations equations)
{
    /// <summary>Shorter numerators come from their digits more cheaply than from their equations.</summary>
    public const int DigitsKeptForAll = 20;

    private readonly List<ulong[]> _digits = [];

    public int Count => _digits.Count;

    /// <summary>Takes the next digit of every unknown.</summary>
    public void Add(ReadOnlySpan<ulong> digits)
    {
        if (Count < DigitsKeptForAll)
        {
            _digits.Add(digits.ToArray());
            return;
        }

        int[] torn = equations.TearingOrder.Torn;
        ulong[] kept = new ulong[torn.Length];
        for (int place = 0; place < torn.Length; place++)
        {
            kept[place] = digits[torn[place]];
        }

        _digits.Add(kept);
    }

    /// <summary>
    /// Whether the lowest digit of an unknown is zero, as it all but surely is only if the unknown is.
    /// </summary>
    public bool StartsWithZero(int unknown) => _digits[0][unknown] == 0;

    /// <summary>Fills a span with the digits of an unknown, from the lowest up.</summary>
    public void Read(int unknown, Span<ulong> digits)
    {
        int place = digits.Length > DigitsKeptForAll ? equations.TearingOrder.PlaceOfTorn[unknown] : 0;
        Debug.Assert(place >= 0, "Only a torn unknown has that many digits.");
        for (int k = 0; k < digits.Length; k++)
        {
            digits[k] = _digits[k][k < DigitsKeptForAll ? unknown : place];
        }
    }
}
