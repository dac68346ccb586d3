using static LpDsl.Formats.Lp.LinearTokens;

namespace LpDsl.Formats.Lp;

// What LINDO writes after a model's End.
internal sealed partial class FlatReader
{
    private void ReadAfterEnd()
    {
        string word = Word(Cursor);
        if (word is "go" or "leave" or "bat" or "batch" or "quit")
        {
            // Commands of a LINDO script, which say nothing of the model.
            Cursor = Cursor.After(word.Length);
        }
        else if (word == "title" && TryRead(FlatGrammar.Title, out string title))
        {
            Model.Title = title;
        }
        else if (word == "qcp")
        {
            Model.Report(
                Problems.NotLinear,
                "QCP makes this a quadratic model, which is not supported: the model must be linear",
                Cursor.Position,
                3
            );
            Cursor = NextLine(Cursor.Position);
        }
        else if (TryRead(FlatGrammar.LindoDeclaration, out LindoDeclaration declaration))
        {
            Apply(declaration);
        }
    }

    private void Apply(LindoDeclaration declaration)
    {
        if (declaration.Kind is LindoDeclarationKind.Lower or LindoDeclarationKind.Upper)
        {
            Model.WarnIfUnused(declaration.Names[0]);
            Model.SetBound(
                declaration.Names[0],
                declaration.Kind == LindoDeclarationKind.Lower,
                Model.ReadBound(declaration.Value, declaration.Offset)
            );
            return;
        }

        if (declaration.Names.Count == 0 && (!declaration.Value.IsInteger || declaration.Value > Model.Variables.Count))
        {
            Model.Report(
                Problems.UnknownName,
                $"a number here counts the first variables, and the model has {Model.Variables.Count}",
                declaration.Offset
            );
            return;
        }

        Domain domain = declaration.Kind switch
        {
            LindoDeclarationKind.Integer => Domain.Integer,
            LindoDeclarationKind.Binary => Domain.Binary,
            _ => Domain.Free,
        };
        IEnumerable<Symbol> counted = Model.Variables.Take((int)declaration.Value.Numerator);
        List<Mention> names =
        [
            .. declaration.Names,
            .. counted.Select(symbol => new Mention(symbol, declaration.Offset)),
        ];
        foreach (Mention name in names)
        {
            Model.Declare(name, domain);
        }
    }
}
