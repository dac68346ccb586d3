using LpDsl.Binding;

namespace LpDsl.Cli.Editing;

/// <summary>How C# reaches the parts of a declared model, through its generated class.</summary>
internal sealed class GeneratedMembers
{
    private readonly Dictionary<Declaration, string> _members = [];

    public GeneratedMembers(BoundModel model)
    {
        // Data may have the name of its class, so that name is not reserved.
        NameScope data = NameScope.OfClass("");
        data.Claim("Result");
        data.Claim("Load");
        Add(
            "model.",
            data,
            model.Declarations.Where(item =>
                item.IsSettable || item is SetSymbol { Kind: SetKind.Enumeration, IsAnonymous: false }
            )
        );
        Add("result.Values.", NameScope.OfTable(), model.Declarations.OfType<VariableSymbol>());
        Add("result.Expressions.", NameScope.OfTable(), model.Declarations.OfType<LetSymbol>());
        Add("result.Rows.", NameScope.OfTable(), model.Declarations.OfType<RowSymbol>());
        ObjectiveSymbol[] objectives = [.. model.Declarations.OfType<ObjectiveSymbol>()];
        Add("result.Objectives.", NameScope.OfTable(), objectives);
        if (objectives is [var only])
        {
            _members[only] = "result.Objective";
        }

        ClassName = Identifiers.Pascal(Path.GetFileNameWithoutExtension(model.Source.Path));
    }

    /// <summary>The name of the class, unless the project sets another.</summary>
    private string ClassName { get; }

    public string? Of(Declaration declaration) =>
        !_members.TryGetValue(declaration, out string? member) ? null
        : declaration is SetSymbol { Kind: SetKind.Enumeration } ? ClassName + member[member.IndexOf('.')..]
        : declaration is FamilySymbol { Arity: > 0 } family ? $"{member}[{KeysOf(family)}]"
        : member;

    public string? Of(MemberSymbol member) =>
        member.Set.PositionOf(member.Name) is >= 0 and int position && Of(member.Set) is { } type
            ? $"{type}.{new NameScope().Members(member.Set.Members)[position]}"
            : null;

    private void Add(string owner, NameScope scope, IEnumerable<Declaration> declarations)
    {
        Declaration[] all = [.. declarations];
        foreach ((Declaration declaration, string name) in all.Zip(scope.Members([.. all.Select(item => item.Name)])))
        {
            _members[declaration] = owner + name;
        }
    }

    private static string KeysOf(FamilySymbol family) =>
        string.Join(", ", family.Domain.Keys.Select(key => Identifiers.Camel(key.Name ?? key.ColumnName)));
}
