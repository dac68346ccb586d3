using LpDsl.Syntax.Declared;

namespace LpDsl.Binding;

// The statements that declare a name, which may come in any order.
internal sealed partial class Binder
{
    // Attributes belong to each name since the last attributes: both of `var x, y integer`, but one each of `var x <=
    // 1, y <= 2`.
    private static (HeadSyntax Head, IReadOnlyList<AttributeSyntax> Attributes)[] ShareAttributes(
        VariablesSyntax syntax
    )
    {
        var variables = syntax.Variables.ToArray();
        for (int i = variables.Length - 2; i >= 0; i--)
        {
            if (variables[i].Attributes.Count == 0)
            {
                variables[i].Attributes = variables[i + 1].Attributes;
            }
        }

        return variables;
    }

    // `set Ends = { source, sink }` means the values of those parameters, and not two new names.
    private static SetSyntax AsFormulaIfItNames(SetSyntax set, HashSet<string> parameters)
    {
        if (set.Members is not { } members || !members.Any(IsParameter))
        {
            return set;
        }

        var literal = new SetLiteralSyntax(members[0].Extent.To(members[^1].Extent), [.. members.Select(AsExpression)]);
        return set with
        {
            Members = null,
            Attributes = [new AttributeSyntax(literal.Extent, Relations.Equal, literal)],
        };

        // Quotes make a member's extent longer than its text.
        bool IsParameter(MemberSyntax member) =>
            member.Extent.Length == member.Text.Length && parameters.Contains(member.Text);

        ExpressionSyntax AsExpression(MemberSyntax member) =>
            IsParameter(member) ? new NameSyntax(member.Extent, member.Text, [])
            : member.Value is { } number ? new NumberSyntax(member.Extent, number)
            : new TextSyntax(member.Extent, member.Text);
    }

    private void BindDeclarations(IReadOnlyList<StatementSyntax> statements)
    {
        List<Definition> data = [];
        List<Definition> variables = [];
        List<Definition> lets = [];
        HashSet<string> memberParameters =
        [
            .. statements
                .Where(DependencyOrder.NamesAMember)
                .Select(statement => ((ParameterSyntax)statement).Head.Name.Name),
        ];
        foreach (StatementSyntax statement in statements)
        {
            switch (statement)
            {
                case SetSyntax written:
                    SetSyntax set = AsFormulaIfItNames(written, memberParameters);
                    Announce(data, new Definition(set.Head.Name, set, binder => binder.Set(set)));
                    break;
                case LetSyntax let:
                    Announce(lets, new Definition(let.Head.Name, let, binder => binder.Let(let)));
                    break;
                case ParameterSyntax parameter:
                    Announce(
                        data,
                        new Definition(parameter.Head.Name, parameter, binder => binder.Parameter(parameter))
                    );
                    break;
                case BrokenSyntax { Name: { } name }:
                    Announce(data, new Definition(name, statement, _ => throw new BindingFailure()));
                    break;
                case VariablesSyntax list:
                    foreach ((HeadSyntax head, IReadOnlyList<AttributeSyntax> attributes) in ShareAttributes(list))
                    {
                        Announce(
                            variables,
                            new Definition(head.Name, list, binder => binder.Variable(head, attributes))
                        );
                    }

                    break;
            }
        }

        DependencyOrder.Sort(data).ForEach(Define);
        foreach (CheckSyntax check in statements.OfType<CheckSyntax>())
        {
            Bind(new Definition(new NameSyntax(check.Extent, "the check", []), check, binder => binder.Check(check)));
        }

        variables.ForEach(Define);
        DependencyOrder.Sort(lets).ForEach(Define);

        void Define(Definition definition) => _globals.Define(Bind(definition));

        void Announce(List<Definition> list, Definition definition)
        {
            if (_globals.Announce(definition.Name, isVariable: list != data))
            {
                list.Add(definition);
            }
        }
    }
}
