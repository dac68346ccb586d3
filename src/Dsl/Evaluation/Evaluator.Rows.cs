using LpDsl.Binding;
using LpDsl.Logic;

namespace LpDsl.Evaluating;

// Rows. Each key adds exactly one row to the program; one that is no plain relation is empty, and has a rule.
internal sealed partial class Evaluator
{
    public void Visit(RowSymbol row)
    {
        KeySet keys = KeysOf(row.Domain);
        Family family = _program?.AddRows(keys, row.Heading.Statement) ?? new Family(row.Name, keys);
        _families[row.Ordinal] = family;
        ForEach(row, keys, _ =>
        {
            Soften(row);
            if (row.IsLazy)
            {
                _program?.Logic.Model.SetLazy(_program.Row);
            }

            row.Body.Accept(this, row);
        });
    }

    public void Visit(Relation relation, RowSymbol row)
    {
        Add(relation.Terms, Number.One);
        (Number lower, Number upper) = SidesOf(relation);
        _program?.EndRow(FamilyOf(row), lower, upper);
    }

    public void Visit(Disjunction disjunction, RowSymbol row) => AddAlternatives(Evaluate(disjunction), row);

    public void Visit(Indicator indicator, RowSymbol row)
    {
        int column = ColumnOf(indicator.Variable);
        Number value = Evaluate(indicator.Value);
        if (!value.IsNaN && value != 0 && value != 1)
        {
            throw Misused(
                $"compares a binary variable with {NumberText.ToReadable(value)}; before '==>' it can only be 0 or 1"
            );
        }

        if (indicator.Consequence.Alternatives is [[var only]])
        {
            _program?.Logic.Model.SetIndicator(_program.Row, column, value == 1, _program.Logic.OriginOf(_site.Place));
            Visit(only, row);
            return;
        }

        Requirement[] isOff = [Requirement.Equal(Affine.Column(column), value == 1 ? 0 : 1)];
        AddAlternatives([isOff, .. Evaluate(indicator.Consequence)], row);
    }

    public void Visit(ListRow list, RowSymbol row)
    {
        List<Affine> members = [];
        Run(list.Members, member => members.Add(Collect(Lowering.Terms(member))));
        if (_program?.Logic is not { } logic)
        {
            return;
        }

        if (list.Rule == ListRule.AllDifferent)
        {
            logic.Model.SetAllDifferent(_program.Row, [.. members], logic.OriginOf(_site.Place));
        }
        else
        {
            logic.Model.SetSos(
                _program.Row,
                list.Rule == ListRule.Sos1 ? 1 : 2,
                [.. members],
                logic.OriginOf(_site.Place)
            );
        }

        _program.EndRow(FamilyOf(row), Number.NegativeInfinity, Number.PositiveInfinity);
    }

    // A cost of inf keeps the row hard, so data can say which rows may be missed.
    private void Soften(RowSymbol row)
    {
        Number cost = Evaluate(row.Penalty, Number.PositiveInfinity);
        if (cost.Sign < 0)
        {
            throw Misused($"is soft at a cost of {NumberText.ToReadable(cost)}, but a cost must be at least 0");
        }

        if (cost.IsFinite)
        {
            _site.Admit(cost);
            _program?.Logic.Model.SetSoft(_program.Row, cost);
        }
    }

    private (Number Lower, Number Upper) SidesOf(Relation relation)
    {
        Number lower = Evaluate(relation.Lower, Number.NegativeInfinity);
        return (lower, relation.IsEquation ? lower : Evaluate(relation.Upper, Number.PositiveInfinity));
    }

    private Requirement[][] Evaluate(Disjunction disjunction) =>
        Array.ConvertAll(disjunction.Alternatives, relations => Array.ConvertAll(relations, Evaluate));

    private Requirement Evaluate(Relation relation)
    {
        Affine sum = Collect(relation.Terms);
        (Number lower, Number upper) = SidesOf(relation);
        _program?.RequireSides(lower, upper);
        return new Requirement(sum, lower, upper);
    }

    private void AddAlternatives(Requirement[][] alternatives, RowSymbol row)
    {
        _program?.Logic.Model.SetAlternatives(_program.Row, alternatives, _program.Logic.OriginOf(_site.Place));
        _program?.EndRow(FamilyOf(row), Number.NegativeInfinity, Number.PositiveInfinity);
    }

    private ModelException Misused(string what) =>
        _site.Fail(new Fault(Problems.WrongLogic, $"{_site.Element} {what}"));
}
