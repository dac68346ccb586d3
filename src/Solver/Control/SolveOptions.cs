namespace LpDsl;

/// <summary>
/// How to solve. No option can make an answer wrong; a limit can only make it <see cref="SolveStatus.Stopped"/>.
/// </summary>
public sealed record SolveOptions
{
    internal const int DefaultThreads = 2;
    internal const int MostThreads = 256;

    /// <summary>The method for a model without integer variables.</summary>
    public SolveMethod Method { get; init; }

    /// <summary>Stop after this long.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Told a few times a second how a long solve is going.</summary>
    public IProgress<SolveProgress>? Progress { get; init; }

    /// <summary>
    /// A basis to start the simplex from, usually <see cref="SolveResult.Basis"/> of an earlier solve.
    /// </summary>
    public Basis? WarmStart { get; init; }

    /// <summary>Solve as if no variable had to be a whole number.</summary>
    public bool Relax { get; init; }

    /// <summary>Whether the simplex first shrinks the model. On by default.</summary>
    public bool Presolve { get; init; } = true;

    /// <summary>Stop an integer solve after this many nodes.</summary>
    public long? NodeLimit { get; init; }

    /// <summary>
    /// Stop an integer solve once <see cref="SolveResult.Gap"/> is at most this; 0.01 is one percent.
    /// </summary>
    public Number? GapLimit { get; init; }

    /// <summary>
    /// Log the proof of an integer solve, so that it can be written as a certificate. The search then does without
    /// symmetry and the other reductions that drop feasible points, and the steps that the answer rests on are repeated
    /// in exact arithmetic, within the time limit. A long proof waits in a temporary file. A model without integer
    /// variables always has its proof.
    /// </summary>
    public bool Certificate { get; init; }

    /// <summary>
    /// Says that the data was rounded: each side, bound and cost may be off by this share of its size, or of 1 if that
    /// is more. It is from 0 to 1e-3, and 1e-9 suits numbers that were computed in doubles. Null leaves it to
    /// <see cref="LinearProgram.Tolerance"/>, and 0 asks for the exact answer whatever the model says.
    /// </summary>
    public Number? Tolerance { get; init; }

    /// <summary>
    /// How many threads a solve may use; 2 on every machine unless set. With the same number, a solve gives the same
    /// answer everywhere. With another, it may pick another of several optimal points.
    /// </summary>
    public int Threads { get; init; } = DefaultThreads;

    /// <summary>
    /// A point to start from: an earlier result, or a dictionary with values for some variables. It is completed and
    /// checked exactly. If it is infeasible it is ignored, and <see cref="SolveResult.StartRejection"/> says why.
    /// </summary>
    public StartPoint? Start { get; init; }

    /// <summary>
    /// Told of each better point as soon as it has been checked, on the thread that called <c>Solve</c>. An exception
    /// in it ends the solve and reaches the caller.
    /// </summary>
    public Action<SolveResult>? OnIncumbent { get; init; }

    internal SolveHooks Hooks { get; init; } = SolveHooks.None;

    internal void Validate()
    {
        string? fault =
            Method is < SolveMethod.Auto or > SolveMethod.InteriorPoint ? $"Method is {Method}, which is no SolveMethod"
            : TimeLimit < TimeSpan.Zero && TimeLimit != Timeout.InfiniteTimeSpan
                ? $"TimeLimit is {TimeLimit}, but may not be negative"
            : Threads is < 1 or > MostThreads ? $"Threads is {Threads}, but must be from 1 to {MostThreads}"
            : NodeLimit < 0 ? $"NodeLimit is {NodeLimit}, but may not be negative"
            : GapLimit is { IsFinite: false } or { Sign: < 0 }
                ? $"GapLimit is {GapLimit}, but must be finite and not negative"
            : Tolerance is { } tolerance && ToleranceRange.FindFault(tolerance) is { } range ? $"Tolerance {range}"
            : null;
        if (fault is not null)
        {
            throw new ArgumentException($"The option {fault}.");
        }
    }
}
