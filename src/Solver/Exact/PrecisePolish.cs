using LpDsl.Numerics;
using LpDsl.Simplex;

namespace LpDsl.Exact;

/// <summary>
/// Polishes a basis with the simplex in more digits. An exact solve of a large basis costs as much as thousands of such
/// pivots, and a round of <see cref="IterativeRefinement{T}"/> needs one, so violations that are too small for doubles
/// are removed this way first.
/// </summary>
internal static class PrecisePolish
{
    private const int MostPivots = 1000;

    /// <summary>In a smaller model, an exact solve that fails is no great loss.</summary>
    public const int LeastNonzeros = 20_000;

    /// <summary>
    /// A better proposal than one that is doubtful, or null. It takes more digits only where fewer have found
    /// something.
    /// </summary>
    public static Proposal? Improve(LinearProgram program, Proposal proposal, Budget budget)
    {
        if (program.NonzeroCount < LeastNonzeros)
        {
            return null;
        }

        // The wider type has more digits to spare below its tolerance, so that can be finer in proportion.
        Proposal? first = Run(program, proposal, DoubleDouble.Threshold(1e-11), budget);
        return Run(program, first, WideFloat<Bits192>.Threshold(2e-13), budget) ?? first;
    }

    private static Proposal? Run<T>(LinearProgram program, Proposal? proposal, T tolerance, Budget budget)
        where T : unmanaged, IReal<T>
    {
        if (proposal is not { IsDoubtful: true })
        {
            return null;
        }

        using Budget.PhaseTimer timer = budget.Time(Phase.Simplex);
        var model = FloatModel.From(program);
        var entries = new T[model.Matrix.Count];
        for (int k = 0; k < entries.Length; k++)
        {
            budget.Poll(k);
            entries[k] = Round<T>(program.ByColumn.Values[k], model.Matrix.Values[k]);
        }

        var problem = new ScaledProblem<T>(model, entries);
        for (int j = 0; j < model.VariableCount; j++)
        {
            budget.Poll(j);
            problem.SetBounds(
                j,
                Round<T>(program.LowerOf(j), model.Lower[j]),
                Round<T>(program.UpperOf(j), model.Upper[j])
            );
            if (j < model.ColumnCount)
            {
                problem.SetCost(j, program.Sense * Round<T>(program.Columns.Costs[j], program.Sense * model.Costs[j]));
            }
        }

        var engine = new SimplexEngine<T>(problem, budget, proposal.Statuses)
        {
            ProgressPhase = "refinement",
            Tolerance = tolerance,
        };
        return engine.Solve(MostPivots) == Verdict.Optimal
            ? engine.Propose() with
            {
                IsDoubtful = engine.Iterations > 0,
            }
            : null;
    }

    // Zero, an infinity, and a number that was clamped into range all keep their double.
    private static T Round<T>(in Number exact, double rounded)
        where T : unmanaged, IReal<T> =>
        !(Math.Abs(rounded) is > 1e-99 and < 1e99) ? rounded
        : exact.IsSmall && Math.Max(Math.Abs(exact.SmallNumerator), exact.SmallDenominator) < 1L << 53
            ? (T)exact.SmallNumerator / exact.SmallDenominator
        : T.FromFraction(exact.Numerator, exact.Denominator);
}
