using System.Text.RegularExpressions;
using LpDsl.Binding;
using LpDsl.Text;

namespace LpDsl.Tests.Declared;

/// <summary>What an editor needs of the binder: a model for any text, and every name by its position.</summary>
public sealed class SemanticModelTests
{
    private const string Model = """
        set Grades = { fine, coarse }
        param cap[Grades] default { fine: 2 } default 1
        var blend[g in Grades] <= cap[g]
        max total: sum(g in Grades) (blend[g]) + blend[fine]
        cap: 1 <= blend[coarse] <= cap["coarse"]
        """;

    [Fact]
    public void Every_name_is_indexed_at_its_place()
    {
        BoundModel model = Bind(Model);
        string[] keywords = ["set", "param", "default", "var", "in", "max", "sum"];

        IEnumerable<int> words = Regex
            .Matches(Model, "\"?[A-Za-z]+")
            .Where(word => !keywords.Contains(word.Value))
            .Select(word => word.Index);

        Assert.Equal(words, model.Symbols.All.Select(occurrence => occurrence.Place.Offset));
        Assert.All(model.Symbols.All, use =>
            Assert.Equal(use.Symbol.Name, Model.Substring(use.Place.Offset, use.Place.Length).Trim('"'))
        );
        Assert.All(model.Symbols.All, use =>
            Assert.Single(model.Symbols.All, other => other.IsDeclaration && other.Symbol.Equals(use.Symbol))
        );
    }

    [Theory]
    [InlineData("cap[g]", "2:7 3:27 5:28")]
    [InlineData("cap:", "5:1")]
    [InlineData("g])", "4:16 4:36")]
    [InlineData("fine]", "1:16 2:29 4:48")]
    public void A_use_leads_to_all_others(string text, string places) =>
        Assert.Equal(places, PlacesOf(Bind(Model), text));

    [Fact]
    public void A_mistake_becomes_an_error_node_and_binding_goes_on()
    {
        BoundModel model = Bind("var x\nmin x\nc[i in 1..2 where i]: x + nothing + 2 x <= 1");

        RowSymbol row = model.Find<RowSymbol>("c");
        Assert.True(model.HasErrors && row.HasErrors);
        Assert.IsType<ErrorCondition>(row.Domain.Where);
        Assert.IsType<ErrorValue>(Assert.IsType<ConstantTerm>(((Relation)row.Body).Terms[1]).Value);
        Assert.Equal("1:5 2:5 3:23 3:39", PlacesOf(model, "x"));
    }

    [Fact]
    public void A_statement_that_does_not_parse_keeps_its_name_and_its_uses()
    {
        BoundModel model = Bind("param rate\nparam cost[ = rate\nvar x <= cost\nmin rate * x");

        Assert.NotNull(model.Find<ErrorDeclaration>("cost"));
        Assert.False(model.Find<ParameterSymbol>("rate").HasErrors);
        Assert.Equal("2:7 3:10", PlacesOf(model, "cost"));
        Assert.Equal("1:7 2:15 4:5", PlacesOf(model, "rate"));
    }

    [Fact]
    public void Every_start_of_a_model_binds()
    {
        string text = InputFile.ReadText(Repository.Data("declared", "every_form.lp")).Text;
        for (int length = 0; length < text.Length; length += 7)
        {
            Assert.All(Bind(text[..length]).Symbols.All, use =>
                Assert.InRange(use.Place.Offset + use.Place.Length, 1, length)
            );
        }

        Assert.False(Bind(text).HasErrors);
    }

    [Fact]
    public void Binding_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() =>
            Binder.Bind(new SourceText("m.lp", Model), new DiagnosticList(), new CancellationToken(true))
        );

    [Fact]
    public void Expansion_can_be_cancelled()
    {
        BoundModel model = Bind("var x\nmin sum(i in 1..100000) x");
        var data = new Data.ModelData("m.lp", null, new DiagnosticList());
        var evaluator = new Evaluating.Evaluator(model, data, isCheck: false, new CancellationToken(true));

        Assert.Throws<OperationCanceledException>(() => evaluator.Expand());
    }

    private static BoundModel Bind(string text) => Binder.Bind(new SourceText("m.lp", text), new DiagnosticList());

    private static string PlacesOf(BoundModel model, string text)
    {
        int offset = model.Source.Text.IndexOf(text, StringComparison.Ordinal);
        ISymbol symbol = model.Symbols.All.Single(use => use.Place.Offset == offset).Symbol;
        return string.Join(
            " ",
            model
                .Symbols.All.Where(use => use.Symbol.Equals(symbol))
                .Select(use => $"{use.Place.Line}:{use.Place.Column}")
        );
    }
}
