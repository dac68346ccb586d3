using LpDsl.Numerics;
using LpDsl.Proof;
using LpDsl.Simplex;

namespace LpDsl.Exact;

/// <summary>
/// Turns what the simplex in doubles proposes into a proved answer about the program's continuous relaxation. It solves
/// the proposed basis exactly and hands the result to the checker [Applegate2007]. If that refuses, iterative
/// refinement proposes other bases, with more digits each time that it stops helping (precision boosting,
/// [Eifler2025]). Exact pivots are the last resort.
/// </summary>
internal static class BasisProver
{
    /// <summary>Below this size of the factors, handing work to another thread costs more than it saves.</summary>
    internal const int ParallelFactorSize = 4000;

    /// <summary>Always ends in a proof, however wrong the proposal is, unless the budget is spent. A wrong proposal is
    /// repaired only if <paramref name="otherWay"/> gives no answer.</summary>
    public static Answer Prove(LinearProgram program, Proposal proposal, Budget budget, Func<Answer?>? otherWay = null)
    {
        ExactTableau tableau = Factor(program, proposal, budget);
        return TryProve(tableau, proposal, budget)
            ?? ProveCrossedBounds(tableau, budget)
            ?? otherWay?.Invoke()
            ?? Repair(tableau, budget);
    }

    /// <summary>The answer if the proposal is exactly right as it stands, else null.</summary>
    public static Answer? TryProve(LinearProgram program, Proposal proposal, Budget budget) =>
        TryProve(Factor(program, proposal, budget), proposal, budget);

    /// <summary>The exact values and duals of a basis, which nothing has checked.</summary>
    public static (ExactTableau Tableau, OptimalClaim Claim) Solve(
        LinearProgram program,
        BasisStatus[] statuses,
        Budget budget
    )
    {
        ExactTableau tableau = Factor(program, new Proposal(Verdict.Optimal, statuses), budget);
        using Budget.PhaseTimer timer = budget.Time(Phase.Exact);
        return (tableau, SolveBothSides(tableau, budget));
    }

    private static ExactTableau Factor(LinearProgram program, Proposal proposal, Budget budget)
    {
        using Budget.PhaseTimer timer = budget.Time(Phase.Exact);
        if (budget.IsReportDue)
        {
            budget.Report(new SolveProgress { Phase = "exact solve" });
        }

        return new ExactTableau(program, proposal.Statuses, budget);
    }

    private static Answer? TryProve(ExactTableau tableau, Proposal proposal, Budget budget)
    {
        Claim? claim = ReadClaim(tableau, proposal, budget);
        if (claim is null)
        {
            return null;
        }

        // A proposal does not say which bound its row violates, so Farkas multipliers are tried with both signs.
        Answer? answer = Check(tableau, claim, budget);
        return answer is null && claim is InfeasibleClaim farkas
            ? Check(tableau, new InfeasibleClaim(farkas.Multipliers.Negated()), budget)
            : answer;
    }

    private static Claim? ReadClaim(ExactTableau tableau, Proposal proposal, Budget budget)
    {
        using Budget.PhaseTimer timer = budget.Time(Phase.Exact);
        int witness = proposal.Witness;
        BasisStatus? status = (uint)witness < tableau.Statuses.Length ? tableau.Statuses[witness] : null;
        return proposal.Verdict switch
        {
            Verdict.Infeasible => status == BasisStatus.Basic
                ? new InfeasibleClaim(tableau.InverseRow(witness, budget))
                : null,
            Verdict.Unbounded => status is null or BasisStatus.Basic
                ? null
                : new UnboundedClaim(tableau.Point(budget), Improving(tableau.Program, tableau.Edge(witness, budget))),
            _ => SolveBothSides(tableau, budget),
        };
    }

    private static ExactVector Improving(LinearProgram program, ExactVector edge) =>
        ExactMath.Dot(program.Columns.Costs, edge).Sign * program.Sense < 0 ? edge : edge.Negated();

    private static OptimalClaim SolveBothSides(ExactTableau tableau, Budget budget)
    {
        (ExactVector point, ExactVector duals) = SideJob.Both(
            () => tableau.Point(budget),
            () => tableau.Duals(budget),
            isWorthAThread: tableau.FactorSize >= ParallelFactorSize,
            budget
        );
        return new OptimalClaim(point, duals);
    }

    private static Answer? Check(ExactTableau tableau, Claim claim, Budget budget) =>
        ProvedClaim.TryProve(tableau.Program, claim, budget) is { } proof
            ? Answer.From(proof, SolveMethod.Simplex, tableau.Statuses)
            : null;

    // The checker accepts multipliers of zero exactly when some lower bound is above its upper bound.
    private static Answer? ProveCrossedBounds(ExactTableau tableau, Budget budget) =>
        Check(tableau, new InfeasibleClaim(ExactVector.Zeros(tableau.Program.RowCount)), budget);

    // Double-double is quick, but wanders once a basis has used up half of its digits, so its runs are kept short.
    private static Answer Repair(ExactTableau tableau, Budget budget) =>
        Refine<Float64>(ref tableau, budget)
        ?? Refine<DoubleDouble>(ref tableau, budget, iterationLimit: 1000 + tableau.Program.VariableCount)
        ?? Refine<WideFloat<Bits192>>(ref tableau, budget)
        ?? Refine<WideFloat<Bits1024>>(ref tableau, budget)
        ?? Pivot(tableau, budget);

    /// <summary>The answer, or null with the best basis so far once this precision stops helping.</summary>
    private static Answer? Refine<T>(ref ExactTableau tableau, Budget budget, long iterationLimit = long.MaxValue)
        where T : unmanaged, IReal<T>
    {
        var refinement = new IterativeRefinement<T>(tableau.Program, budget, iterationLimit);
        while (refinement.Propose(tableau) is { } proposal)
        {
            using (budget.Time(Phase.Exact))
            {
                tableau = tableau.With(proposal.Statuses, budget);
            }

            if (TryProve(tableau, proposal, budget) is { } answer)
            {
                return answer;
            }
        }

        tableau = refinement.Nearest!;
        return null;
    }

    private static Answer Pivot(ExactTableau start, Budget budget)
    {
        var simplex = new ExactSimplex(start, budget);
        Claim claim;
        using (budget.Time(Phase.Exact))
        {
            claim = simplex.Run();
        }

        return Answer.From(
            ProvedClaim.Prove(start.Program, claim, budget),
            SolveMethod.Simplex,
            simplex.Tableau.Statuses
        );
    }
}
