namespace LpDsl;

/// <summary>
/// Numbers as 32-bit numerators over one denominator. Whole numbers and short decimals fit, and sums of their products
/// need only machine words.
/// </summary>
/// <param name="Numerators">Nobody writes to the array.</param>
/// <param name="Denominator">It is positive.</param>
/// <param name="Largest">No numerator is larger in size.</param>
internal sealed record ShortVector(int[] Numerators, int Denominator, int Largest)
{
    /// <summary>The same finite numbers, or null if they do not fit.</summary>
    public static ShortVector? TryFrom(ReadOnlySpan<Number> values)
    {
        Number scale = Number.One;
        foreach (ref readonly Number value in values)
        {
            Denominators.Include(ref scale, value);
            if (!value.IsSmall || !scale.IsSmall || scale.SmallNumerator > int.MaxValue)
            {
                return null;
            }
        }

        int[] numerators = new int[values.Length];
        int largest = 0;
        for (int k = 0; k < numerators.Length; k++)
        {
            if (!Denominators.TryClear(values[k], scale, out long word) || word is > int.MaxValue or < -int.MaxValue)
            {
                return null;
            }

            numerators[k] = (int)word;
            largest = Math.Max(largest, Math.Abs((int)word));
        }

        return new ShortVector(numerators, (int)scale.SmallNumerator, largest);
    }
}
