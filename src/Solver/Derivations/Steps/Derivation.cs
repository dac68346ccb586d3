using System.Diagnostics;
using System.Runtime.InteropServices;
using LpDsl.Numerics;

namespace LpDsl.Derivations;

/// <summary>
/// A proof in VIPR's complete steps [Cheung2017]. Each method writes a step to the <see cref="StepFile"/>, and returns
/// what that step states. A step that falls short of its claim throws <see cref="CertificateException"/>.
/// </summary>
internal sealed class Derivation
{
    private readonly LinearProgram _program;
    private readonly Budget _budget;
    private readonly ViprText _text;
    private readonly List<int> _premises = [];
    private readonly List<long> _order = [];
    private readonly List<Multiple> _multiples = [];

    public Derivation(LinearProgram program, Budget budget, Spool? spool = null)
    {
        _program = program;
        _budget = budget;
        _text = new ViprText(budget);
        Sum = new LineSum(program.ColumnCount, budget);
        Model = new ModelConstraints(program);
        Objective = Terms.ObjectiveOf(program);
        Steps = new StepFile(Model.All.Count, spool ?? new Spool());
    }

    /// <summary>The first constraints.</summary>
    public ModelConstraints Model { get; }

    /// <summary>The objective in the model's own direction, without its constant.</summary>
    public Terms Objective { get; }

    public StepFile Steps { get; }

    /// <summary>For one sum at a time.</summary>
    public LineSum Sum { get; }

    /// <summary>The number of the last step of the proof, once <see cref="Conclude"/> has made it.</summary>
    public int Conclusion { get; private set; } = -1;

    /// <summary>The model's lower (sense 1) or upper (-1) limit on a column or a row, which may be missing.</summary>
    public Statement Given(int variable, int sense)
    {
        int number = (sense > 0 ? Model.Lower : Model.Upper)[variable];
        if (number < 0)
        {
            return Statement.Missing;
        }

        Inequality given = Model.All[number].Inequality;
        return new Statement(number, given.Terms, sense, given.Side, [], IsEquation: given.Sense == 0);
    }

    public Statement Assume(Terms terms, int sense, Ratio side) =>
        Write(new Statement(Steps.Next, terms, sense, side, [Steps.Next]), "asm");

    /// <summary>
    /// That the objective is no worse than a value, which the certificate's solution attains or beats.
    /// </summary>
    public Statement NoWorseThan(Number value) =>
        Write(new Statement(Steps.Next, Objective, -_program.Sense, value, []), "sol");

    /// <summary>States a sum, whose left side the caller has worked out.</summary>
    /// <param name="sum">The premises and their weights.</param>
    /// <param name="terms">The left side.</param>
    /// <param name="sense">The sense to state.</param>
    /// <param name="round">Whether to round the side, for which the terms must be whole and on integer columns.</param>
    /// <param name="claim">A side to state in place of the sum's own, which must be as tight.</param>
    public Statement Combine(ReadOnlySpan<Premise> sum, Terms terms, int sense, bool round, Number? claim)
    {
        Debug.Assert(!round || terms.FirstFractional(_program) < 0, "A sum that is not whole is rounded.");
        int[] assumptions = [];
        bool areEquations = true;
        foreach ((Statement premise, Ratio weight) in sum)
        {
            Debug.Assert(weight.Sign > 0, "A weight turns its premise round.");
            Sum.Add(weight.Signed(premise.Sense * sense), premise.Side);
            assumptions = Assumptions.Union(assumptions, premise.Assumptions);
            areEquations &= premise.IsEquation;
        }

        Ratio side = Sum.TotalOfProducts();
        round = round && !side.IsInteger;

        // VIPR rounds inequalities only, so a sum of equations is first stated as one.
        if (round && areEquations)
        {
            Statement stated = Combine(sum, terms, sense, round: false, claim: null);
            return Combine([new Premise(stated, Ratio.One)], terms, sense, round, claim);
        }

        side = round ? side.Round(sense) : side;
        Ratio statedSide = claim ?? side.ToNumber();
        bool isAbsurd = terms.Count == 0 && side.Sign == sense;
        if (claim is not null && !isAbsurd && side.CompareTo(statedSide) * sense < 0)
        {
            throw Bug($"A step of the proof gives {side} where the search claims {statedSide}");
        }

        return Write(
            new Statement(Steps.Next, terms, sense, statedSide, assumptions),
            round ? "rnd" : "lin",
            Merge(sum, sense)
        );
    }

    /// <summary>Joins the two sides of a split: the weaker statement holds without their assumptions.</summary>
    public Statement Unsplit(Statement first, Statement firstAssumption, Statement second, Statement secondAssumption)
    {
        Statement weaker = !second.IsAbsurd && first.Reaches(second.Side) ? second : first;
        Debug.Assert(
            first.IsAbsurd
                || second.IsAbsurd
                || (first.Sense == second.Sense && first.Terms.FirstDifference(second.Terms) < 0),
            "The sides of a split prove different things."
        );
        int[] assumptions = Assumptions.Union(
            Assumptions.Without(first.Assumptions, firstAssumption.Number),
            Assumptions.Without(second.Assumptions, secondAssumption.Number)
        );
        _premises.AddRange([first.Number, firstAssumption.Number, second.Number, secondAssumption.Number]);
        return Write(new Statement(Steps.Next, weaker.Terms, weaker.Sense, weaker.Side, assumptions), "uns");
    }

    /// <summary>
    /// Ends the proof with a statement that needs no assumption: an absurdity, or a bound on the objective that the
    /// point attains.
    /// </summary>
    public Derivation Conclude(Statement last, ExactVector? optimum)
    {
        Inequality goal = optimum is null
            ? Inequality.Absurdity
            : new Inequality(Objective, _program.Sense, ExactMath.Dot(_program.Columns.Costs, optimum));
        if (last.Assumptions.Length > 0 || !new Inequality(last.Terms, last.Sense, last.Side).Dominates(goal))
        {
            throw Bug("The proof does not reach its conclusion");
        }

        bool isStated = last.Number >= Model.All.Count && (optimum is null || ReferenceEquals(last.Terms, Objective));
        var restated = new Statement(Steps.Next, goal.Terms, goal.Sense, goal.Side, []);
        Conclusion = (isStated ? last : Write(restated, "lin", [new Multiple(last.Number, Number.One)])).Number;
        return this;
    }

    private static CertificateException Bug(string fault) =>
        new($"{fault}, so the answer is withheld. This is a bug in lpdsl.");

    /// <summary>A sum as VIPR wants it, with signed factors and each constraint once.</summary>
    private List<Multiple> Merge(ReadOnlySpan<Premise> sum, int sense)
    {
        _order.Clear();
        for (int k = 0; k < sum.Length; k++)
        {
            _order.Add(((long)sum[k].Statement.Number << 32) + k);
        }

        _order.Sort();
        _multiples.Clear();
        foreach (long numberAndPlace in _order)
        {
            (Statement premise, Ratio weight) = sum[(int)numberAndPlace];
            Ratio factor = weight.Signed(premise.Sense * sense);
            if (_multiples is [.., var last] && last.Constraint == premise.Number)
            {
                _multiples[^1] = last with { Factor = last.Factor + factor };
            }
            else
            {
                _multiples.Add(new Multiple(premise.Number, factor));
            }
        }

        return _multiples;
    }

    /// <summary>Writes a step whose premises are the multiples, or else those that have been listed.</summary>
    private Statement Write(Statement statement, string rule, List<Multiple>? multiples = null)
    {
        _budget.ThrowIfSpent();
        _text.Append(statement.Sense > 0 ? " G "u8 : " L "u8).Append(statement.Side).Append(" "u8);
        if (ReferenceEquals(statement.Terms, Objective))
        {
            _text.Append("OBJ"u8);
        }
        else
        {
            _text.Append(statement.Terms);
        }

        _text.Append(" { "u8).Append(rule);
        for (int k = 0; k < _premises.Count; k++)
        {
            _text.Append(" "u8).Append(StepFile.Gap);
        }

        if (multiples is not null)
        {
            AppendMultiples(multiples);
        }

        Steps.Add(CollectionsMarshal.AsSpan(_premises), _text.Append(" } -1\n"u8).Bytes);
        _premises.Clear();
        _text.Clear();
        return statement;
    }

    private void AppendMultiples(List<Multiple> multiples)
    {
        _text.Append(" "u8).Append(multiples.Count);
        foreach ((int premise, Ratio factor) in multiples)
        {
            _premises.Add(premise);
            _text.Append(" "u8).Append(StepFile.Gap).Append(" "u8).Append(factor);
        }
    }
}
