using System.Diagnostics;
using LpDsl.Exact;
using LpDsl.Logic;
using LpDsl.Numerics;
using LpDsl.Proof;

namespace LpDsl.Methods;

/// <summary>
/// Optimizes each later objective among the optima of those before it. The optima of a linear program are its feasible
/// points that are complementary to any one optimal dual [Schrijver1986], so the next stage fixes every variable and
/// row whose dual is not zero. An integer stage has no duals, and passes on a row that holds its objective at the
/// optimum.
/// </summary>
/// <remarks>
/// Invariant: the feasible points of a stage are the optima of the one before. The first objective's duals and
/// certificate therefore hold for the last point too, and they are the ones that the answer has.
/// </remarks>
internal sealed class RankedSolve(Func<LinearProgram, SolveOptions, Budget, Answer> solver)
{
    public Answer Solve(LinearProgram program, SolveOptions options, Budget budget)
    {
        Answer first = solver(program, options, budget);
        if (program.Rewriting is not { LaterObjectives: [_, ..] objectives } || first.Status != SolveStatus.Optimal)
        {
            return first;
        }

        Number optimum = ObjectiveAt(program, first.Point!);
        Answer best = first;
        LinearProgram stage = program;
        long nodes = first.Nodes;
        for (int rank = 1; rank <= objectives.Length; rank++)
        {
            stage = WithObjective(Optima(stage, best), objectives[rank - 1]);
            Answer next = solver(stage, Continuing(options, stage, best, optimum, nodes), budget);
            nodes += next.Nodes;
            if (next.Status != SolveStatus.Optimal)
            {
                return Unfinished(next, best.Point!, optimum) with { Nodes = nodes, Rank = rank };
            }

            best = next;
        }

        try
        {
            return Finished(first, best, budget) with { Nodes = nodes };
        }
        catch (OperationCanceledException) when (budget.IsSpent)
        {
            return new Answer(SolveStatus.Stopped, first.Method) { Point = best.Point, Bound = optimum };
        }
    }

    private static Number ObjectiveAt(LinearProgram program, ExactVector point) =>
        program.ObjectiveConstant + ExactMath.Dot(program.Columns.Costs, point);

    private static SolveOptions Continuing(
        SolveOptions options,
        LinearProgram stage,
        Answer last,
        Number optimum,
        long nodes
    ) =>
        options with
        {
            Certificate = false,
            NodeLimit = options.NodeLimit is { } limit ? Math.Max(0, limit - nodes) : null,
            WarmStart = last.Basis is { } basis && basis.Length == stage.VariableCount ? new Basis(stage, basis) : null,
            Hooks = options.Hooks with
            {
                Start = last.Point,
                OnIncumbent = options.Hooks.OnIncumbent is { } tell
                    ? (point, _, more) => tell(point, optimum, nodes + more)
                    : null,
            },
        };

    private static LinearProgram WithObjective(LinearProgram program, RankedObjective objective)
    {
        var costs = new Number[program.ColumnCount];
        foreach ((int column, Number cost) in objective.Sum.Terms)
        {
            costs[column] = cost;
        }

        return program.With(
            program.Header with
            {
                Direction = objective.Direction,
                ObjectiveConstant = objective.Sum.Constant,
            },
            program.Columns with
            {
                Costs = costs,
            }
        );
    }

    private static LinearProgram Optima(LinearProgram stage, Answer answer) =>
        answer.Proof is { Claim: OptimalClaim claim } proof && proof.Program == stage
            ? OptimalFace(stage, claim)
            : WithObjectiveHeld(stage, answer.Point!);

    private static LinearProgram OptimalFace(LinearProgram stage, OptimalClaim claim)
    {
        ColumnData columns = stage.Columns with { Lower = [.. stage.Columns.Lower], Upper = [.. stage.Columns.Upper] };
        for (int j = 0; j < stage.ColumnCount; j++)
        {
            if (columns.Costs[j] != ExactMath.Dot(stage.ByColumn, j, claim.Duals))
            {
                columns.Lower[j] = columns.Upper[j] = claim.Point[j];
            }
        }

        RowData rows = stage.Rows with { Lower = [.. stage.Rows.Lower], Upper = [.. stage.Rows.Upper] };
        for (int i = 0; i < stage.RowCount; i++)
        {
            if (!claim.Duals.Numerators[i].IsZero)
            {
                rows.Lower[i] = rows.Upper[i] = ExactMath.Dot(stage.ByRow, i, claim.Point);
            }
        }

        return stage.With(columns: columns, rows: rows);
    }

    private static LinearProgram WithObjectiveHeld(LinearProgram stage, ExactVector point)
    {
        // No format allows a name with a line break, so this one is distinct.
        string name = FormattableString.Invariant($"\nobjective {stage.RowCount}");
        IEnumerable<(int, Number)> terms = stage.Columns.Costs.Select((cost, j) => (j, stage.Sense * cost));
        Number optimum = stage.Sense * ExactMath.Dot(stage.Columns.Costs, point);
        return stage.Append([SparseRow.From(name, terms, Number.NegativeInfinity, optimum)]);
    }

    // A later stage is never infeasible, since it holds the point of the one before.
    private static Answer Unfinished(Answer stage, ExactVector earlier, Number optimum)
    {
        Debug.Assert(stage.Status is SolveStatus.Stopped or SolveStatus.Unbounded, "A later stage has a point.");
        return stage.Status == SolveStatus.Unbounded
            ? new Answer(SolveStatus.Unbounded, stage.Method) { Point = stage.Point, Ray = stage.Ray }
            : new Answer(SolveStatus.Stopped, stage.Method) { Point = stage.Point ?? earlier, Bound = optimum };
    }

    private static Answer Finished(Answer first, Answer last, Budget budget)
    {
        // Where a tolerance was spent, the last basis belongs to other sides than the first objective's duals. The
        // first stage's proof then stands, and the last point is as good as its optimum within the tolerance.
        if (
            first.Proof is not { } proof
            || last.Basis?.Length != proof.Program.VariableCount
            || (first.Nearby is not null && Checker.FindFault(proof.Program, last.Point!, budget) is not null)
        )
        {
            return first with { Point = last.Point };
        }

        // The last basis gives an optimal point, so the pivots that make it optimal for the first objective stay there.
        LinearProgram program = proof.Program;
        var simplex = new ExactSimplex(new ExactTableau(program, StatusesIn(program, last), budget), budget);
        Claim claim = simplex.Run();
        Answer answer = Answer.From(ProvedClaim.Prove(program, claim, budget), first.Method, simplex.Tableau.Statuses);
        return answer with { Nearby = first.Nearby };
    }

    // A stage may have fixed a variable at its upper bound, and then call that its lower one.
    private static BasisStatus[] StatusesIn(LinearProgram program, Answer last) =>
        [
            .. last.Basis!.Select(
                (status, k) =>
                    status is BasisStatus.Basic or BasisStatus.Free ? status
                    : ValueOf(program, last.Point!, k) == program.LowerOf(k) ? BasisStatus.AtLower
                    : BasisStatus.AtUpper
            ),
        ];

    private static Number ValueOf(LinearProgram program, ExactVector point, int variable) =>
        variable < program.ColumnCount
            ? point[variable]
            : ExactMath.Dot(program.ByRow, variable - program.ColumnCount, point);
}
