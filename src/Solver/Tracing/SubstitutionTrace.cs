using System.Text.Json.Serialization;
using Rationals;

namespace LpDsl;

/// <summary>What the paper's substitution rule did with a model, what it claimed, and what was then proved.</summary>
public sealed class SubstitutionTrace
{
    private readonly Number? _claim;

    internal SubstitutionTrace(SolveResult result, Number? claim, IReadOnlyList<TraceStep> steps)
    {
        Result = result;
        _claim = claim;
        Steps = steps;
    }

    /// <summary>
    /// The optimum that the rule claims, in the model's direction, or null if it claims that there is none. It is often
    /// wrong.
    /// </summary>
    [JsonConverter(typeof(RationalJsonConverter))]
    public Rational? Claim => _claim?.ToRational();

    /// <summary>
    /// The claim as a fraction such as <c>-45/7</c>, or <c>no maximum</c>. The rule maximizes, a minimum as its
    /// negation.
    /// </summary>
    public string ClaimText => _claim?.ToString() ?? "no maximum";

    /// <summary>
    /// Whether the claim is right: it is the optimum, or it is "no maximum" and the model is infeasible or unbounded.
    /// </summary>
    public bool Holds => Result.Method == SolveMethod.Substitution;

    /// <summary>The steps in order.</summary>
    public IReadOnlyList<TraceStep> Steps { get; }

    /// <summary>The proved answer.</summary>
    public SolveResult Result { get; }

    /// <summary>The text of every step.</summary>
    public override string ToString() => string.Join("\n\n", Steps);
}
