using LpDsl.Cli.Editing;
using LpDsl.Text;
using static LpDsl.Tests.Command.EditorClient;

namespace LpDsl.Tests.Command;

/// <summary>What an editor is told about a model. The one here is broken in its last row but one.</summary>
public sealed class NavigationTests
{
    private const string Model = """
        set Plants
        set Markets
        set Routes in Plants * Markets
        set Modes = { road, "by sea" }
        param unit_cost[Routes, Modes]  # in *euros*
        param home in Plants
        var ship[Routes, Modes]
        min cost: sum((p, m) in Routes, k in Modes) unit_cost[p, m, k] * ship[p, m, k]
        broken: ship[ <= 3

        """;

    private const string Flat = "max gain: 3 tables + 2chairs\nst\n wood: 4 tables + chairs <= 40 # in planks\n";

    [Theory]
    [InlineData("r[m in Markets]: sum(p in Plants, k in Modes) ship[|", "p home first last prev next")]
    [InlineData("r[m in Markets]: sum(p in Plants, k in Modes) ship[p, |] <= 1", "m first")]
    [InlineData("r[(p, m) in Routes]: ship[p, m, r|", "road \"by sea\" first")]
    [InlineData("r: sum(p in Plants) 2 + sum(q in Plants) ship[|", "q home")]
    [InlineData("r: sum(p in |", "Plants Markets Routes Modes")]
    [InlineData("var open[|", "Plants Markets")]
    [InlineData("r[w in 1..3]: 2 * |", "w unit_cost home ship abs")]
    [InlineData("r[w in 1..3 where |", "w unit_cost home abs")]
    [InlineData("r: 1 <= 2\npa|", "set param var let")]
    public void Completion_offers_what_fits_first(string typed, string first)
    {
        using var editor = With(Model + typed);

        string labels = string.Join(
            " ",
            editor.AskAtCaret("completion")["result"].AsArray().Select(item => (string)item["label"])
        );

        Assert.StartsWith(first, labels);
    }

    [Theory]
    [InlineData(Model + "# a note on sh|", "")]
    [InlineData(Flat + " glue: 2 ch| <=", "tables chairs max")]
    public void Completion_knows_comments_and_flat_models(string text, string first)
    {
        using var editor = With(text);

        var labels = editor.AskAtCaret("completion")["result"].AsArray().Select(item => (string)item["label"]);

        Assert.Equal(first, string.Join(" ", labels.Take(3)));
    }

    [Theory]
    [InlineData(
        Model + "r[(p, m) in Routes]: unit_c|ost[p, m, road] <= 1",
        "```lp\nparam unit_cost[Routes, Modes]\n```\n\nin \\*euros\\*\n\n```csharp\nmodel.UnitCost[plants, markets, modes]\n```"
    )]
    [InlineData(
        Model + "r[(p, m) in Routes]: ship[p, m, ro|ad] <= 1",
        "```lp\nroad\n```\n\na member of Modes\n\n```csharp\nPlan.Modes.Road\n```"
    )]
    [InlineData(Model + "r[k in Modes]: ord(|k) <= 1", "```lp\nk in Modes\n```\n\nan index")]
    [InlineData(Model + "r: ca|rd(Modes) <= 1", "```lp\ncard(S)\n```\n\nthe number of members")]
    [InlineData(
        Flat + "bounds\n ta|bles <= 7",
        "```lp\n0 <= tables <= 7\n```\n\na variable\n\n```csharp\nresult.Values.Tables\n```"
    )]
    [InlineData(
        Flat + " gl|ue: chairs <= 2 # in pots",
        "```lp\nglue: chairs <= 2\n```\n\nin pots\n\n```csharp\nresult.Rows.Glue\n```"
    )]
    public void Hover_shows_the_declaration_its_comment_and_its_member(string text, string markdown)
    {
        using var editor = With(text);

        Assert.Equal(markdown, (string)editor.AskAtCaret("hover")["result"]["contents"]["value"]);
    }

    [Theory]
    [InlineData(
        Model + "r[(p, m) in Routes]: sh|ip[p, m, road] <= 1",
        "6:4-6:8",
        "6:4-6:8 7:65-7:69 8:8-8:12 9:21-9:25"
    )]
    [InlineData(Flat + " glue: chairs| <= <=", "0:22-0:28", "0:22-0:28 2:18-2:24 3:7-3:13")]
    public void Definition_and_references_reach_into_broken_statements(
        string text,
        string definition,
        string references
    )
    {
        using var editor = With(text);

        Assert.Equal(definition, Show(Assert.Single(editor.AskAtCaret("definition")["result"].AsArray())["range"]));
        Assert.Equal(
            references,
            string.Join(" ", editor.AskAtCaret("references")["result"].AsArray().Select(place => Show(place["range"])))
        );
    }

    [Theory]
    [InlineData("var x|\nmin x\nx: x + sum(x in 1..2) x <= 1", "y", "var y\nmin y\nx: y + sum(x in 1..2) x <= 1")]
    [InlineData(
        "set S = { a| }\nvar x[S]\nmin x[a] + x[\"a\"]",
        "b c",
        "set S = { \"b c\" }\nvar x[S]\nmin x[\"b c\"] + x[\"b c\"]"
    )]
    [InlineData("max 2x| + y\nst\n x: x + y <= 1", "z", "max 2z + y\nst\n x: z + y <= 1")]
    [InlineData("var x|, y\nmin x", "y", "refused")]
    [InlineData("var x|\nmin x", "sum", "refused")]
    [InlineData("var x|\nmin x", "2y", "refused")]
    [InlineData("param p| = 2\nvar x\nmin p * x + abs(-1)", "abs", "refused")]
    [InlineData("param p| = 2\nvar x\nmin sum(i in 1..2) p * x", "i", "refused")]
    [InlineData("max 2x| + y\nst\n x + y <= 1", "y", "refused")]
    [InlineData("max 2x| + y\nst\n x + y <= 1", "e1", "refused")]
    public void Rename_changes_every_mention_unless_that_changes_the_meaning(string text, string name, string renamed)
    {
        using var editor = With(text);

        var response = editor.AskAtCaret("rename", name);

        Assert.Equal(renamed, response["error"] is null ? editor.After(response["result"]) : "refused");
    }

    [Theory]
    [InlineData(Model, "Plants Markets Routes Modes unit_cost home ship cost")]
    [InlineData(Flat, "gain wood")]
    public void The_outline_lists_the_declarations(string text, string names)
    {
        using var editor = With(text);

        Assert.Equal(
            names,
            string.Join(
                " ",
                editor.AskAtCaret("documentSymbol")["result"].AsArray().Select(entry => (string)entry["name"])
            )
        );
    }

    [Theory]
    [InlineData("var total\nmin 2 to|tl", "var total\nmin 2 total")]
    [InlineData(
        "set S = { \"by sea\" }\nvar x[S]\nmin x[\"by| see\"]",
        "set S = { \"by sea\" }\nvar x[S]\nmin x[\"by sea\"]"
    )]
    [InlineData("var x\nmin x + fl|or(2)", "var x\nmin x + floor(2)")]
    [InlineData(Flat + " glue: cha|irz <= 2", Flat + " glue: chairs <= 2")]
    public void A_suggestion_is_a_quick_fix(string text, string mended)
    {
        using var editor = With(text);

        Assert.Equal(mended, editor.After(Assert.Single(editor.AskAtCaret("codeAction")["result"].AsArray())["edit"]));
    }

    [Theory]
    [InlineData("language/projects/projects.lp")]
    [InlineData("language/roster/roster.lp")]
    [InlineData("faults/sos_section.lp")]
    [InlineData("faults/lpsolve_sec_declaration.lp")]
    public void Every_answer_lies_within_a_model_that_is_still_being_typed(string file)
    {
        string text = File.ReadAllText(Repository.Data(file));
        for (int length = 0; length <= text.Length; length += 11)
        {
            ModelView view = ModelView.Of(new SourceText("m.lp", text[..length]));
            foreach (int offset in new[] { length / 2, length })
            {
                var (suggestions, replaced) = view.Complete(offset);
                Assert.All(suggestions, suggestion => Assert.NotEmpty(suggestion.Text));
                Assert.InRange(offset, replaced.Start, replaced.End);
                Assert.InRange(view.Describe(offset)?.Extent.End ?? 0, 0, length);
            }

            Assert.All(view.Outline, entry =>
                Assert.True(entry.Statement.Start <= entry.Word.Start && entry.Word.End <= entry.Statement.End)
            );
        }
    }

    [Theory]
    [InlineData("|var x\nmin x")]
    [InlineData("var x\nmin x +| 2 x")]
    public void Between_names_there_is_nothing_to_find(string text)
    {
        using var editor = With(text);

        Assert.Empty(editor.AskAtCaret("references")["result"].AsArray());
    }
}
