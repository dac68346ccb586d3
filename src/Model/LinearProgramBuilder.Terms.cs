using LpDsl.Logic;

namespace LpDsl;

// From expressions, variables and rows to the positions and terms of the draft.
public sealed partial class LinearProgramBuilder
{
    private void SetObjective(Direction direction, LinearExpression objective)
    {
        List<(int Column, Number Coefficient)> terms = Flatten(objective, "the objective", out Number constant);
        _draft.Header = _draft.Header with { Direction = direction, ObjectiveConstant = constant };
        for (int j = 0; j < _draft.ColumnCount; j++)
        {
            _draft.Column(j).Cost = Number.Zero;
        }

        _logic.FormTerms.Remove(ModelLogic.Objective);
        terms.ForEach(term => PlaceTerm(ModelLogic.Objective, term.Column, term.Coefficient));
    }

    private void PlaceTerm(int row, int column, Number coefficient)
    {
        if (column < 0)
        {
            _logic.AddTerm(row, column, coefficient);
        }
        else if (row == ModelLogic.Objective)
        {
            _draft.Column(column).Cost += coefficient;
        }
        else
        {
            _draft.AddEntry(row, column, coefficient);
        }
    }

    // Every term is checked before the model changes, so a refused row leaves nothing behind.
    private List<(int Column, Number Coefficient)> Flatten(
        LinearExpression expression,
        string owner,
        out Number constant
    )
    {
        var terms = new List<(int, Number)>();
        constant = Number.Zero;
        foreach ((LinearExpression? variable, Number coefficient) in NotNull(expression, nameof(expression)).Leaves())
        {
            if (!coefficient.IsFinite)
            {
                throw Sides.NotFinite($"A number in {owner}", coefficient);
            }

            if (variable is null)
            {
                constant += coefficient;
            }
            else
            {
                terms.Add((ColumnOf(variable), coefficient));
            }
        }

        return terms;
    }

    private int ColumnOf(LinearExpression leaf) =>
        leaf switch
        {
            Variable variable => IndexOf(variable),
            FormValue form when form.Owner == this => form.Placeholder,
            FormValue => throw new ArgumentException($"The expression '{leaf}' belongs to another builder."),
            _ => throw new ArgumentException($"The variable '{leaf}' belongs to an edit, and not to a builder."),
        };

    private int IndexOf(Variable variable) =>
        NotNull(variable, nameof(variable)).Owner == this
            ? variable.Index
            : throw new ArgumentException($"The variable '{variable}' belongs to another builder.", nameof(variable));

    private int IndexOf(Row row) =>
        NotNull(row, nameof(row)).Owner == this
            ? row.Index
            : throw new ArgumentException($"The row '{row}' belongs to another builder.", nameof(row));
}
