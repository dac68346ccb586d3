using LpDsl.Derivations;
using LpDsl.Proof;

namespace LpDsl;

/// <summary>
/// What a method hands back to <c>Solve</c>: everything that a <see cref="SolveResult"/> is read from.
/// </summary>
internal sealed record Answer(SolveStatus Status, SolveMethod Method)
{
    /// <summary>The proof, for a model without integer variables that was not stopped.</summary>
    public ProvedClaim? Proof { get; private init; }

    /// <summary>A point that has been checked to be feasible.</summary>
    public ExactVector? Point { get; init; }

    /// <summary>A checked ray, if the model is unbounded.</summary>
    public ExactVector? Ray { get; init; }

    /// <summary>
    /// The final basis, in the numbering of <see cref="LinearProgram.VariableCount"/>. If optimal, it is the basis of
    /// the point and the duals.
    /// </summary>
    public BasisStatus[]? Basis { get; init; }

    /// <summary>
    /// The proved bound on the objective of a stopped integer solve, in the model's direction and with its constant.
    /// </summary>
    public Number? Bound { get; init; }

    /// <summary>
    /// The concluded proof of an integer solve, if <see cref="SolveOptions.Certificate"/> asked for it.
    /// </summary>
    public Derivation? Derivation { get; init; }

    /// <summary>What the answer is proved for, if it was found under a tolerance.</summary>
    public NearbyAnswer? Nearby { get; init; }

    public long Nodes { get; init; }

    /// <summary>Of ranked objectives, the one that is unbounded or was stopped, from 0.</summary>
    public int Rank { get; init; }

    /// <summary>Why the start was ignored, if it was.</summary>
    public string? StartRejection { get; init; }

    public static Answer From(ProvedClaim proof, SolveMethod method, BasisStatus[]? basis) =>
        proof.Claim switch
        {
            OptimalClaim claim => new(SolveStatus.Optimal, method)
            {
                Proof = proof,
                Basis = basis,
                Point = claim.Point,
            },
            UnboundedClaim claim => new(SolveStatus.Unbounded, method)
            {
                Proof = proof,
                Basis = basis,
                Point = claim.Point,
                Ray = claim.Ray,
            },
            _ => new(SolveStatus.Infeasible, method) { Proof = proof, Basis = basis },
        };
}
