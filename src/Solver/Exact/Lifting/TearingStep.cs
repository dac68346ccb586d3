namespace LpDsl.Exact;

/// <summary>
/// An unknown of a <see cref="TearingOrder"/>, with the equation or else the sum that gives it, if any.
/// </summary>
internal readonly record struct TearingStep(int Unknown, int Equation = -1, EquationSum? Sum = null)
{
    public bool IsTorn => Equation < 0 && Sum is null;
}
