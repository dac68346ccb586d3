using LpDsl.Exact;
using LpDsl.Simplex;

namespace LpDsl.Continuous;

/// <summary>
/// The path of the simplex and the interior-point method: doubles propose a basis, and exact arithmetic proves or
/// repairs it, as in [Applegate2007].
/// </summary>
internal static class SimplexPath
{
    /// <summary>
    /// Solves the relaxation. Presolve is skipped if starting statuses are given; they need not form a basis.
    /// </summary>
    public static Answer Solve(
        LinearProgram program,
        BasisStatus[]? start,
        bool presolve,
        Budget budget,
        SolveMethod method = SolveMethod.Auto
    ) => Finish(program, BasisSearch.Find(program, start, presolve, budget, method), budget);

    /// <summary>Goes on from what <see cref="BasisSearch.Find"/> has proposed.</summary>
    public static Answer Finish(LinearProgram program, Proposal found, Budget budget)
    {
        if (!found.IsDoubtful)
        {
            return Prove(program, found, budget);
        }

        // A basis that holds in more digits than a double has is too near to the truth to give up for another way.
        return PrecisePolish.Improve(program, found, budget) is { } polished
            ? BasisProver.Prove(program, polished, budget) with
            {
                Method = found.Method,
            }
            : Prove(program, BasisSearch.Confirm(program, found, budget), budget);
    }

    public static Answer Prove(LinearProgram program, Proposal proposal, Budget budget)
    {
        Answer answer = BasisProver.Prove(program, proposal, budget, OtherWay);
        return answer with { Method = proposal.Method };

        Answer? OtherWay() =>
            BasisSearch.Confirm(program, proposal, budget) is var confirmed
            && !confirmed.Statuses.AsSpan().SequenceEqual(proposal.Statuses)
                ? Prove(program, confirmed, budget)
                : new PropagatedSolve(program, budget).TrySolve();
    }
}
