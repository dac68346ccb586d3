using System.Diagnostics;
using LpDsl.Branching.Proofs;
using LpDsl.Derivations;

namespace LpDsl.Branching.State;

/// <summary>
/// A minimization that stands for the user's program: each of its integer points maps to one of the user's with the
/// same value, in the terms of <see cref="Incumbent.Value"/>. If every cost is on an integer column, those values are
/// the constant plus whole multiples of a step.
/// </summary>
internal sealed class Subproblem
{
    /// <summary>A step with more bits in its denominator closes no node, and takes long to find.</summary>
    private const int LongestStep = 4096;

    /// <summary>From this many bits on, reducing each entry of a point costs more than it saves.</summary>
    private const int LongDenominator = 256;

    private readonly IColumnMap[] _maps;

    private Subproblem(LinearProgram program, int[] origins, IColumnMap[] maps)
    {
        Debug.Assert(program.Sense > 0, "A subproblem is a minimization.");
        Debug.Assert(origins.Length == program.ColumnCount, "Every column has an origin.");
        Program = program;
        Origins = origins;
        _maps = maps;
        ObjectiveStep = FindObjectiveStep(program.Columns);
    }

    public LinearProgram Program { get; }

    /// <summary>
    /// By column, its position in the user's program, where it has the same value. The positions rise.
    /// </summary>
    public int[] Origins { get; }

    /// <summary>The step of the objective, or zero if it has none.</summary>
    public Number ObjectiveStep { get; }

    /// <summary>Statuses for the first relaxation to start from, if a search before this one has left any.</summary>
    public BasisStatus[]? Start { get; private init; }

    /// <summary>
    /// Why it follows from the user's program, if that is being logged. No other program inherits it.
    /// </summary>
    public SubproblemProof? Proof { get; private set; }

    public static Subproblem Of(LinearProgram program)
    {
        LinearProgram minimization =
            program.Sense > 0
                ? program
                : WithObjective(
                    program,
                    Array.ConvertAll(program.Columns.Costs, cost => -cost),
                    -program.ObjectiveConstant
                );
        return new Subproblem(minimization, [.. Enumerable.Range(0, program.ColumnCount)], []);
    }

    /// <summary>The same subproblem with a <see cref="SubproblemProof"/> of these lemmas.</summary>
    public Subproblem Proved(ProofLog log, BoundLemmas bounds, Lemma[] rows, Summand[] objective)
    {
        var proved = new Subproblem(Program, Origins, _maps) { Start = Start };
        proved.Proof = new SubproblemProof(proved, log, bounds, rows, objective);
        return proved;
    }

    public Subproblem WithoutObjective() => With(WithObjective(Program, new Number[Program.ColumnCount], Number.Zero));

    /// <summary>Another program on the same columns.</summary>
    public Subproblem With(LinearProgram program) => new(program, Origins, _maps);

    /// <summary>The same with a <see cref="Start"/>, which need not be a basis.</summary>
    public Subproblem StartingFrom(BasisStatus[] statuses) =>
        new(Program, Origins, _maps) { Start = statuses, Proof = Proof };

    /// <summary>A program on the columns that presolve has kept.</summary>
    public Subproblem With(LinearProgram program, IColumnMap map) =>
        new(program, [.. map.Kept.Select(column => Origins[column])], [.. _maps, map]);

    public Number[] ToOriginal(Number[] point) =>
        Enumerable.Reverse(_maps).Aggregate(point, (restored, map) => map.Restore(restored));

    public ExactVector ToOriginal(ExactVector point) =>
        point.IsSplit || point.Denominator.GetBitLength() < LongDenominator
            ? ExactVector.From(ToOriginal(point.ToNumbers()))
            : Enumerable.Reverse(_maps).Aggregate(point, (restored, map) => map.Restore(restored));

    /// <summary>A row of the user's program in the subproblem's columns.</summary>
    public SparseRow FromOriginal(SparseRow row) => _maps.Aggregate(row, (reduced, map) => map.Reduce(reduced));

    /// <summary>The least value that an integer point can have, given a bound on <c>c.x</c>.</summary>
    public Number ValueAtLeast(Number cost) =>
        !cost.IsFinite
            ? cost
            : Program.ObjectiveConstant
                + (ObjectiveStep.IsZero ? cost : (cost / ObjectiveStep).Ceiling() * ObjectiveStep);

    /// <summary>The greatest <c>c.x</c> that an integer point can have if its value is to be below this one.</summary>
    public Number CostAtMost(Number value) =>
        !value.IsFinite ? value
        : ObjectiveStep.IsZero ? value - Program.ObjectiveConstant
        : (((value - Program.ObjectiveConstant) / ObjectiveStep).Ceiling() - 1) * ObjectiveStep;

    private static LinearProgram WithObjective(LinearProgram program, Number[] costs, Number constant) =>
        program.With(
            program.Header with
            {
                Direction = Direction.Minimize,
                ObjectiveConstant = constant,
            },
            program.Columns with
            {
                Costs = costs,
            }
        );

    private static Number FindObjectiveStep(ColumnData columns)
    {
        Number step = Number.Zero;
        for (int j = 0; j < columns.Costs.Length; j++)
        {
            if (!columns.IsInteger[j] && !columns.Costs[j].IsZero)
            {
                return Number.Zero;
            }

            step = Divisors.Common(step, columns.Costs[j]);
            if (!step.IsSmall && step.Denominator.GetBitLength() > LongestStep)
            {
                return Number.Zero;
            }
        }

        return step.IsZero ? Number.One : step;
    }
}
