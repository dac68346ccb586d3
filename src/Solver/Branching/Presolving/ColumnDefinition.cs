namespace LpDsl.Branching.Presolving;

/// <summary>A column that presolve removed, as a constant plus multiples of columns that were still there.</summary>
internal sealed record ColumnDefinition(int Column, Number Constant, int[] Others, Number[] Factors)
{
    /// <summary>Its value, times the scale that the point's values are multiplied by.</summary>
    public Number ValueAt(Number[] point, Number scale)
    {
        Number value = Constant * scale;
        for (int k = 0; k < Others.Length; k++)
        {
            value += Factors[k] * point[Others[k]];
        }

        return value;
    }
}
