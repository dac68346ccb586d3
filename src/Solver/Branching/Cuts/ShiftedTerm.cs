namespace LpDsl.Branching.Cuts;

/// <summary>
/// A variable as <c>Bound + Sign * t</c>, with a coefficient of t that is not above the true one, and the t of the
/// point.
/// </summary>
internal readonly record struct ShiftedTerm(
    int Variable,
    double Sign,
    double Bound,
    double Coefficient,
    double Distance
);
