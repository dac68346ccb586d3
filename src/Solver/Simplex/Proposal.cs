namespace LpDsl.Simplex;

/// <summary>
/// What the simplex in doubles believes. Variables are numbered as in <see cref="LinearProgram.VariableCount"/>, the
/// equations are <c>A x - r = 0</c>, and as many variables are basic as there are rows; in exact arithmetic the basis
/// may still be singular.
/// </summary>
/// <param name="Verdict">How the simplex ended.</param>
/// <param name="Statuses">The basis.</param>
/// <param name="Witness">
/// If infeasible, the basic variable whose tableau row cannot be brought within its bounds; if unbounded, the nonbasic
/// variable whose move meets no bound; else -1.
/// </param>
internal sealed record Proposal(Verdict Verdict, BasisStatus[] Statuses, int Witness = -1)
{
    /// <summary>The method that found the basis.</summary>
    public SolveMethod Method { get; init; } = SolveMethod.Simplex;

    /// <summary>
    /// Whether violations were found near the limit of the digits used, so that smaller ones are likely.
    /// </summary>
    public bool IsDoubtful { get; init; }

    /// <summary>
    /// Whether the basis comes straight from postsolve, and no simplex has seen it on the whole model.
    /// </summary>
    public bool IsUnconfirmed { get; init; }
}
