using LpDsl.Logic;

namespace LpDsl;

// Rows and variables that say more than their bounds. See docs/logic.md.
public sealed partial class LinearProgramBuilder
{
    /// <summary>Adds a row that holds only if a binary variable is 1 (true) or 0 (false).</summary>
    /// <exception cref="ArgumentException">The variable is not binary.</exception>
    public Row AddIndicator(string name, Variable binary, bool value, Constraint constraint)
    {
        int column = IndexOfBinary(binary);
        Row row = AddRow(name, constraint);
        _logic.SetIndicator(row.Index, column, value, NoOrigin);
        return row;
    }

    /// <summary>Adds a row that says that at least one of these holds.</summary>
    public Row AddOr(string name, IEnumerable<Constraint> alternatives)
    {
        Requirement[][] parts = [.. NotNull(alternatives, nameof(alternatives)).Select(Alternative)];
        return parts.Length > 0
            ? AddRule(name, new DisjunctionRule(parts, NoOrigin))
            : throw new ArgumentException($"The row '{name}' needs at least one alternative.", nameof(alternatives));

        Requirement[] Alternative(Constraint constraint)
        {
            Sides.Check(name, NotNull(constraint, nameof(alternatives)).Lower, constraint.Upper);
            return [new Requirement(ToSum(constraint.Expression, $"row '{name}'"), constraint.Lower, constraint.Upper)];
        }
    }

    /// <inheritdoc cref="AddOr(string, IEnumerable{Constraint})"/>
    public Row AddOr(string name, params Constraint[] alternatives) => AddOr(name, alternatives.AsEnumerable());

    /// <summary>Adds a special ordered set of type 1: at most one member is not zero.</summary>
    public Row AddSos1(string name, IEnumerable<LinearExpression> members) =>
        AddRule(name, new SosRule(1, Members(name, members), NoOrigin));

    /// <inheritdoc cref="AddSos1(string, IEnumerable{LinearExpression})"/>
    public Row AddSos1(string name, params LinearExpression[] members) => AddSos1(name, members.AsEnumerable());

    /// <summary>
    /// Adds a special ordered set of type 2: at most two members are not zero, and those are neighbours.
    /// </summary>
    public Row AddSos2(string name, IEnumerable<LinearExpression> members) =>
        AddRule(name, new SosRule(2, Members(name, members), NoOrigin));

    /// <inheritdoc cref="AddSos2(string, IEnumerable{LinearExpression})"/>
    public Row AddSos2(string name, params LinearExpression[] members) => AddSos2(name, members.AsEnumerable());

    /// <summary>
    /// Adds a row that says that no two members are equal. Each is bounded, and takes only whole values.
    /// </summary>
    public Row AddAllDifferent(string name, IEnumerable<LinearExpression> members) =>
        AddRule(name, new AllDifferentRule(Members(name, members), NoOrigin));

    /// <inheritdoc cref="AddAllDifferent(string, IEnumerable{LinearExpression})"/>
    public Row AddAllDifferent(string name, params LinearExpression[] members) =>
        AddAllDifferent(name, members.AsEnumerable());

    /// <summary>Lets a variable be zero as well as within its bounds.</summary>
    public void SetSemiContinuous(Variable variable) => _logic.SetSemiContinuous(IndexOf(variable), NoOrigin);

    /// <summary>
    /// Lets a row be missed, on either side. Each unit of the miss worsens the first objective by the cost.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The cost is negative or not finite, or the row is a special ordered set or an alldifferent.
    /// </exception>
    public void SetSoft(Row row, Number cost)
    {
        int index = IndexOf(row);
        if (!cost.IsFinite || cost.Sign < 0)
        {
            throw new ArgumentException(
                $"The cost of missing row '{row}' is {cost}; it must be finite and not negative.",
                nameof(cost)
            );
        }

        if (_logic.RuleOf(index) is SosRule or AllDifferentRule)
        {
            throw new ArgumentException(
                $"The row '{row}' cannot be soft, since there is no amount by which it is missed.",
                nameof(row)
            );
        }

        _logic.SetSoft(index, cost);
    }

    /// <summary>Lets the solver leave a row out until a point breaks it. The answer is the same.</summary>
    public void SetLazy(Row row) => _logic.SetLazy(IndexOf(row));

    private Affine[] Members(string name, IEnumerable<LinearExpression> members) =>
        ToSums(NotNull(members, nameof(members)), $"row '{name}'");

    private Row AddRule(string name, Rule rule)
    {
        Row row = AddRow(name, Number.NegativeInfinity, Number.PositiveInfinity);
        _logic.Rules[row.Index] = rule;
        return row;
    }

    private int IndexOfRowWithTerms(Row row) =>
        _logic.RuleOf(IndexOf(row)) is { Sides: not null } rule
            ? throw new ArgumentException(
                $"The row '{row}' is an '{rule.Word}', and has no terms or sides of its own.",
                nameof(row)
            )
            : row.Index;
}
