namespace LpDsl;

/// <summary>Where a number lies on the extended line. As an integer, a kind has the sign of its numbers.</summary>
internal enum NumberKind : sbyte
{
    NegativeInfinity = -2,
    Negative,
    Zero,
    Positive,
    PositiveInfinity,
}
