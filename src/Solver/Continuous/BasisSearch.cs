using LpDsl.Exact;
using LpDsl.Numerics;
using LpDsl.Presolve;
using LpDsl.Simplex;

namespace LpDsl.Continuous;

/// <summary>
/// All the work that is done in doubles: presolve, a <see cref="ColdStart"/>, postsolve, and a polish on the original
/// model.
/// </summary>
internal static class BasisSearch
{
    private const string ProgressPhase = "simplex";

    /// <summary>With a starting basis, the simplex goes on from it, without presolve.</summary>
    public static Proposal Propose(
        LinearProgram program,
        BasisStatus[]? start,
        bool presolve,
        Budget budget,
        SolveMethod method = SolveMethod.Auto
    ) => Confirm(program, Find(program, start, presolve, budget, method), budget);

    /// <summary>Has the simplex go on from a basis that is <see cref="Proposal.IsUnconfirmed"/>.</summary>
    public static Proposal Confirm(LinearProgram program, Proposal found, Budget budget) =>
        found.IsUnconfirmed
            ? Find(program, found.Statuses, presolve: false, budget, SolveMethod.Simplex) with
            {
                Method = found.Method,
            }
            : found;

    /// <summary>
    /// As <see cref="Propose"/>, but an optimum of the presolved model is left unconfirmed, since its postsolved basis
    /// is nearly always right.
    /// </summary>
    public static Proposal Find(
        LinearProgram program,
        BasisStatus[]? start,
        bool presolve,
        Budget budget,
        SolveMethod method
    )
    {
        FloatModel model;
        Presolver? presolver;
        using (budget.Time(Phase.Presolve))
        {
            model = FloatModel.From(program);
            if (HasCrossedBounds(model))
            {
                return new Proposal(Verdict.Stalled, new BasisStatus[model.VariableCount]);
            }

            // A whole solve of a wide model takes fewer passes over its columns than a presolve would.
            presolver =
                presolve && start is null && !Sifting.IsWide(model.RowCount, model.ColumnCount)
                    ? new Presolver(model, budget)
                    : null;
        }

        if (presolver is not { HasReduced: true })
        {
            return Solve(model, start, method, budget).Proposal;
        }

        (SimplexEngine reduced, Proposal found) = Solve(presolver.Reduced, null, method, budget);
        double[] duals = new double[presolver.Reduced.RowCount];
        double[] values = new double[presolver.Reduced.VariableCount];
        reduced.GetDuals(duals);
        reduced.GetValues(values);
        BasisStatus[] statuses = presolver.Postsolve(reduced.Statuses, values, duals);
        return found.Verdict == Verdict.Optimal
            ? found with
            {
                Statuses = statuses,
                IsUnconfirmed = true,
            }
            : Solve(model, statuses, method, budget).Proposal with
            {
                Method = found.Method,
            };
    }

    private static bool HasCrossedBounds(FloatModel model)
    {
        for (int j = 0; j < model.VariableCount; j++)
        {
            if (model.Lower[j] > model.Upper[j])
            {
                return true;
            }
        }

        return false;
    }

    private static (SimplexEngine Engine, Proposal Proposal) Solve(
        FloatModel model,
        BasisStatus[]? start,
        SolveMethod method,
        Budget budget
    )
    {
        SimplexEngine engine;
        using (budget.Time(Phase.Simplex))
        {
            engine = new SimplexEngine(model, budget, start) { ProgressPhase = ProgressPhase };
        }

        method = start is null ? ColdStart.Solve(engine, method, budget).Method : SolveMethod.Simplex;
        using Budget.PhaseTimer timer = budget.Time(Phase.Simplex);
        if (start is not null)
        {
            engine.Solve();
        }

        return (engine, Polish(engine) with { Method = method });
    }

    /// <summary>
    /// Tightens the tolerance. A violation that the usual one hides would fail the exact check, which costs far more
    /// than a few pivots.
    /// </summary>
    private static Proposal Polish(SimplexEngine engine)
    {
        Proposal proposal = engine.Propose();
        if (proposal.Verdict != Verdict.Optimal)
        {
            return proposal;
        }

        proposal = Polish(engine, proposal, 1e-10, 100 + (engine.Iterations / 2));
        // In a large model, rounding alone leaves violations of a few times 1e-12.
        return Polish(engine, proposal, engine.Problem.Matrix.Count < PrecisePolish.LeastNonzeros ? 1e-12 : 1e-11, 10);
    }

    // These tolerances are close to rounding error, so a long run or a verdict other than Optimal is not trusted.
    private static Proposal Polish(SimplexEngine engine, Proposal last, double tolerance, long iterationLimit)
    {
        engine.Tolerance = tolerance;
        if (!engine.HasViolation)
        {
            return last;
        }

        if (engine.Solve(iterationLimit) == Verdict.Optimal)
        {
            return engine.Propose() with { IsDoubtful = true };
        }

        // Postsolve reads the engine, so that must hold the basis that is proposed, with its values.
        engine.LoadBasis(last.Statuses);
        engine.Evaluate();
        return last with { IsDoubtful = true };
    }
}
