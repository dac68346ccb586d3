namespace LpDsl.Proof;

/// <summary>
/// Decides whether a claim holds, from the original program and integer arithmetic alone. It shares no code with the
/// search. A row's activity counts as a variable with the row's sides as bounds. Whatever the multipliers y, every
/// point satisfies <c>y.(A x) - (y A).x = 0</c>, and each proof below is that identity with every variable taken to the
/// bound that its sign picks: weak duality for an optimum, and Farkas' lemma for infeasibility [Schrijver1986].
/// </summary>
internal static class Checker
{
    /// <summary>About a millisecond of multiplying.</summary>
    private const long BitsWorthAThread = 50_000_000;

    /// <summary>Why the claim fails, or null if it holds.</summary>
    public static string? FindFault(LinearProgram program, Claim claim, Budget budget)
    {
        using Budget.PhaseTimer timer = budget.Time(Phase.Check);
        return claim switch
        {
            OptimalClaim(var point, var duals) => CheckShape(point, program.ColumnCount, "point")
                ?? CheckShape(duals, program.RowCount, "dual vector")
                ?? CheckOptimum(program, point, duals, budget),
            InfeasibleClaim(var multipliers) => CheckShape(multipliers, program.RowCount, "multiplier vector")
                ?? CheckFarkas(program, multipliers, budget),
            UnboundedClaim(var point, var ray) => FindFault(program, point, budget)
                ?? CheckShape(ray, program.ColumnCount, "ray")
                ?? CheckRay(program, ray, budget),
            _ => "the claim is of no known kind",
        };
    }

    /// <summary>Which row or bound the point breaks, or null. Integrality is not looked at.</summary>
    public static string? FindFault(LinearProgram program, ExactVector point, Budget? budget = null) =>
        CheckShape(point, program.ColumnCount, "point")
        ?? CheckBounds(program, BoundSigns.Of(program, point, isRay: false, budget ?? new Budget()), "the point puts");

    private static string? CheckShape(ExactVector vector, int length, string what) =>
        vector.Length != length ? $"the {what} has {vector.Length} entries where the model needs {length}"
        : !vector.IsSplit && vector.Denominator.Sign <= 0 ? $"the denominator of the {what} is not positive"
        : null;

    private static string? CheckBounds(LinearProgram program, BoundSigns signs, string subject)
    {
        int below = signs.Lower.AsSpan().IndexOfAnyInRange((sbyte)1, sbyte.MaxValue);
        int above = signs.Upper.AsSpan().IndexOfAnyInRange(sbyte.MinValue, (sbyte)-1);
        return below >= 0 ? $"{subject} {Name(program, below)} below its lower bound"
            : above >= 0 ? $"{subject} {Name(program, above)} above its upper bound"
            : null;
    }

    /// <summary>
    /// Primal feasibility and complementary slackness: each variable with a nonzero reduced cost is at the bound that
    /// its sign asks for.
    /// </summary>
    private static string? CheckOptimum(LinearProgram program, ExactVector point, ExactVector duals, Budget budget)
    {
        (BoundSigns signs, sbyte[] reducedCosts) = SideJob.Both(
            () => BoundSigns.Of(program, point, isRay: false, budget),
            () => ReducedCostSigns.Of(program, program.Columns.CostArray, duals, budget),
            isWorthAThread: !point.IsSplit
                && program.NonzeroCount * point.Denominator.GetBitLength() > BitsWorthAThread,
            budget
        );
        if (CheckBounds(program, signs, "the point puts") is { } fault)
        {
            return fault;
        }

        (sbyte[] lower, sbyte[] upper) = signs;
        int sense = program.Sense;
        for (int j = 0; j < reducedCosts.Length; j++)
        {
            int sign = sense * reducedCosts[j];
            if (sign != 0 && (sign > 0 ? lower[j] : upper[j]) != 0)
            {
                return $"by the duals, {(sign > 0 ? "lowering" : "raising")} {Name(program, j)} improves the objective";
            }
        }

        return null;
    }

    /// <summary>
    /// The least value of <c>y.r - (y A).x</c> within the bounds is above zero, or the bounds are empty.
    /// </summary>
    private static string? CheckFarkas(LinearProgram program, ExactVector multipliers, Budget budget)
    {
        if (program.FindCrossedBounds() >= 0)
        {
            return null;
        }

        sbyte[] signs = ReducedCostSigns.Of(
            program,
            new NumberArray(new Number[program.ColumnCount]),
            multipliers,
            budget
        );
        var least = new LinearForm(multipliers, budget);
        SparseMatrix matrix = program.ByColumn;
        for (int j = 0, n = program.ColumnCount; j < program.VariableCount; j++)
        {
            int sign = signs[j];
            Number bound =
                sign == 0 ? Number.Zero
                : sign > 0 ? program.LowerOf(j)
                : program.UpperOf(j);
            if (!bound.IsFinite)
            {
                string side = sign > 0 ? "a lower" : "an upper";
                return $"the multipliers need {side} bound on {Name(program, j)}, which has none";
            }

            if (j >= n)
            {
                least.Add(bound, j - n);
                continue;
            }

            for (int k = matrix.Starts[j]; k < matrix.Starts[j + 1] && !bound.IsZero; k++)
            {
                least.Add(-bound * matrix.Values[k], matrix.Indices[k]);
            }
        }

        return least.CompareTo(Number.Zero) > 0 ? null : "the multipliers give no contradiction";
    }

    /// <summary>No variable moves towards a bound, and the objective improves.</summary>
    private static string? CheckRay(LinearProgram program, ExactVector ray, Budget budget)
    {
        var gain = new LinearForm(ray, budget);
        for (int j = 0; j < program.ColumnCount; j++)
        {
            gain.Add(program.Columns.Costs[j], j);
        }

        return CheckBounds(program, BoundSigns.Of(program, ray, isRay: true, budget), "the ray takes")
            ?? (
                gain.CompareTo(Number.Zero) * program.Sense < 0 ? null : "the objective does not improve along the ray"
            );
    }

    private static string Name(LinearProgram program, int variable) =>
        $"{(variable < program.ColumnCount ? "variable" : "row")} '{program.NameOf(variable)}'";
}
