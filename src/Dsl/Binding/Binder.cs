using LpDsl.Syntax;
using LpDsl.Syntax.Declared;
using LpDsl.Text;

namespace LpDsl.Binding;

/// <summary>
/// Turns the text of a declared model into a <see cref="BoundModel"/>. There always is one: where the text is broken it
/// has error nodes, so an editor can work with the rest.
/// </summary>
internal sealed partial class Binder
{
    private readonly SourceText _source;
    private readonly Globals _globals;
    private readonly List<Extent> _broken = [];

    private Binder(SourceText source, Globals globals)
    {
        _source = source;
        _globals = globals;
    }

    /// <summary>Parses and binds a model. It evaluates nothing, so it finds no mistake in the numbers.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static BoundModel Bind(
        SourceText source,
        DiagnosticList diagnostics,
        CancellationToken cancellation = default
    )
    {
        int errorCount = diagnostics.ErrorCount;
        ModelSyntax syntax = DeclaredParser.Parse(source, diagnostics, cancellation);

        // Where a declaration may have been lost, the uses of its name would be reported as errors that are none.
        var globals = new Globals(source, syntax.HasAllDeclarations ? diagnostics : new DiagnosticList(), cancellation);
        var binder = new Binder(source, globals);
        binder.BindDeclarations(syntax.Statements);
        binder.BindObjectives(syntax.Statements);
        binder.BindRows(syntax.Statements);
        Number tolerance = binder.BindTolerance(syntax.Statements);
        binder.MentionWordsOfBrokenStatements(syntax.Statements);
        var symbols = new SymbolIndex(globals.Occurrences);
        return new BoundModel(
            source,
            syntax.Comment,
            globals.Declarations,
            globals.SlotCount,
            symbols,
            diagnostics.ErrorCount > errorCount
        )
        {
            Tolerance = tolerance,
        };
    }

    private void BindObjectives(IReadOnlyList<StatementSyntax> statements)
    {
        ObjectiveSyntax[] objectives = [.. statements.OfType<ObjectiveSyntax>()];
        if (objectives.Length == 0 && !statements.OfType<BrokenSyntax>().Any())
        {
            int end = statements.Count == 0 ? 0 : statements[statements.Count - 1].Extent.End;
            Extent place = statements.FirstOrDefault(statement => statement is MarkerSyntax or RowSyntax)?.Extent
                ?? new Extent(end, end);
            _globals.Report(
                Problems.NotOneObjective,
                "the model has no objective; give one such as 'min cost: 3 x'",
                place
            );
        }

        Dictionary<string, Extent> labels = new(StringComparer.Ordinal);
        foreach (ObjectiveSyntax objective in objectives)
        {
            if (labels.Count > 0 && (objective.Label is null || objectives[0].Label is null))
            {
                _globals.Report(
                    Problems.NotOneObjective,
                    $"the model already has an objective, on line {_globals.PlaceOf(objectives[0].Extent).Line}; "
                        + "to rank several, give each a label",
                    objective.Extent
                );
                continue;
            }

            NameSyntax name = objective.Label ?? new NameSyntax(objective.Extent, "the objective", []);
            BindLabelled(
                new Definition(name, objective, binder => binder.Objective(objective)),
                labels,
                "an objective"
            );
        }
    }

    // Labels are apart from the other names, so the row `supply` may limit the parameter `supply`.
    private void BindRows(IReadOnlyList<StatementSyntax> statements)
    {
        Dictionary<string, Extent> labels = new(StringComparer.Ordinal);
        foreach (RowSyntax row in statements.OfType<RowSyntax>())
        {
            BindLabelled(new Definition(row.Head.Name, row, binder => binder.Row(row)), labels, "a row");
        }
    }

    private void BindLabelled(Definition definition, Dictionary<string, Extent> labels, string what)
    {
        NameSyntax label = definition.Name;
        if (labels.TryGetValue(label.Name, out Extent earlier))
        {
            _globals.Report(
                Problems.NameDeclaredTwice,
                $"{what} is already labelled {Characters.Quote(label.Name)}, on line {_globals.PlaceOf(earlier).Line}",
                label.Extent
            );
            _broken.Add(definition.Statement.Extent with { Start = label.Extent.End });
            return;
        }

        labels.Add(label.Name, label.Extent);
        Bind(definition);
    }

    private Number BindTolerance(IReadOnlyList<StatementSyntax> statements)
    {
        ToleranceSyntax[] lines = [.. statements.OfType<ToleranceSyntax>()];
        foreach (ToleranceSyntax extra in lines.Skip(1))
        {
            int line = _globals.PlaceOf(lines[0].Extent).Line;
            _globals.Report(
                Problems.WrongTolerance,
                $"the model already has a tolerance, on line {line}",
                extra.Extent
            );
        }

        if (lines is [{ Value: NumberSyntax number }, ..] && ToleranceRange.Contains(number.Value))
        {
            return number.Value;
        }

        if (lines is [var first, ..])
        {
            _globals.Report(
                Problems.WrongTolerance,
                $"a tolerance is {ToleranceRange.Description}",
                first.Value.Extent
            );
        }

        return Number.Zero;
    }

    private Declaration Bind(Definition definition)
    {
        (NameSyntax name, StatementSyntax statement, Func<DeclarationBinder, Declaration> bind) = definition;
        var heading = new Heading(
            name.Name,
            _globals.PlaceOf(name.Extent),
            _globals.PlaceOf(statement.Extent),
            statement.Comment
        );
        var expressions = new ExpressionBinder(_globals);
        Declaration declaration;
        try
        {
            declaration = bind(new DeclarationBinder(_globals, expressions, heading));
        }
        catch (BindingFailure)
        {
            declaration = new ErrorDeclaration(heading);
        }

        declaration.Nests = expressions.Nests;
        declaration.HasErrors = declaration is ErrorDeclaration || _globals.Failures > 0;
        _globals.Failures = 0;
        _globals.Add(declaration);
        if (statement is not (ObjectiveSyntax { Label: null } or CheckSyntax))
        {
            _globals.Mention(declaration, name.Word, isDeclaration: true);
        }

        if (declaration.HasErrors && statement is not BrokenSyntax)
        {
            _broken.Add(statement.Extent);
        }

        return declaration;
    }

    // An error node hides the names within it. Those that are declared still count as uses, so that a rename finds
    // them.
    private void MentionWordsOfBrokenStatements(IReadOnlyList<StatementSyntax> statements)
    {
        var state = new ParseState(_source, cancellation: _globals.Cancellation);
        foreach (
            Extent extent in _broken
                .Distinct()
                .Concat(statements.OfType<BrokenSyntax>().Select(statement => statement.Extent))
        )
        {
            for (
                Cursor cursor = state.At(extent.Start);
                cursor.Position < extent.End;
                cursor = Lexicon.PastToken(cursor)
            )
            {
                string word = Lexicon.WordAt(cursor);
                bool isLabel = cursor.Position == extent.Start && Openings.StartsRow(cursor);
                if (!isLabel && _globals.Peek(word) is { } declaration)
                {
                    _globals.Mention(declaration, new Extent(cursor.Position, cursor.Position + word.Length));
                }
            }
        }
    }
}
