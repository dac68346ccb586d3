using LpDsl.Formats;
using LpDsl.Syntax.Declared;
using LpDsl.Text;

namespace LpDsl.Cli.Editing;

/// <summary>One place where a name stands.</summary>
/// <param name="Extent">The name, with its quotes if it has any.</param>
/// <param name="Symbol">What it names. Mentions of one thing have equal symbols.</param>
/// <param name="IsDeclaration">Whether this is where it is declared, or in a flat model, first used.</param>
internal readonly record struct Mention(Extent Extent, object Symbol, bool IsDeclaration);

internal enum PartKind
{
    Keyword,
    Function,
    Set,
    Member,
    Index,
    Parameter,
    Variable,
    Expression,
    Objective,
    Row,
}

/// <summary>What to tell about a name.</summary>
/// <param name="Code">Its declaration, or how it is written.</param>
/// <param name="Remark">Its comment, or what it is.</param>
/// <param name="Member">How C# reaches it.</param>
internal sealed record Description(string Code, string? Remark = null, string? Member = null);

internal sealed record Suggestion(string Text, PartKind Kind, string? Detail = null);

internal sealed record OutlineEntry(string Name, PartKind Kind, Extent Word, Extent Statement);

/// <summary>
/// What an editor can learn from one version of a model's text, in offsets. It never changes, and it works with what
/// is left of a broken text. This base knows only the diagnostics, which is all that an MPS file gets.
/// </summary>
internal class ModelView(SourceText source, IReadOnlyList<ModelDiagnostic> diagnostics)
{
    /// <summary>More suggestions or outline entries than this help nobody.</summary>
    protected const int MaxListed = 2000;

    public SourceText Source => source;

    public IReadOnlyList<ModelDiagnostic> Diagnostics => diagnostics;

    /// <summary>Every name, in the order of the text.</summary>
    public virtual IReadOnlyList<Mention> Mentions => [];

    public virtual IEnumerable<OutlineEntry> Outline => [];

    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ModelView Of(SourceText source, CancellationToken cancellation = default)
    {
        // A file that has only comments so far is about to become a model, and should not be scolded yet.
        if (new Syntax.ParseState(source).At(0).AtEnd)
        {
            return new DeclaredView(source, Binding.Binder.Bind(source, new DiagnosticList(), cancellation), []);
        }

        ModelReading reading = ModelReader.Read(source, keepComments: true, cancellation: cancellation);
        return reading.Format switch
        {
            ModelFormat.Declared => DeclaredView.Check(source, cancellation),
            ModelFormat.Lp or ModelFormat.LpSolve => new FlatView(source, reading),
            _ => new ModelView(source, reading.Diagnostics.Items),
        };
    }

    /// <summary>The name that an offset lies in, or else just after.</summary>
    public Mention? MentionAt(int offset)
    {
        int low = 0;
        int high = Mentions.Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (Mentions[middle].Extent.Start <= offset)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low > 0 && offset <= Mentions[low - 1].Extent.End ? Mentions[low - 1] : null;
    }

    public IEnumerable<Mention> MentionsOf(object symbol) => Mentions.Where(mention => mention.Symbol.Equals(symbol));

    public string TextOf(Extent extent) => source.Text.Substring(extent.Start, extent.Length);

    /// <summary>What stands at an offset, and where it is; or null.</summary>
    public virtual (Description Description, Extent Extent)? Describe(int offset) => null;

    /// <summary>What could be typed at an offset, the likeliest first, and the text that it would replace.</summary>
    public virtual (IEnumerable<Suggestion> Suggestions, Extent Replaced) Complete(int offset) =>
        ([], new(offset, offset));

    /// <summary>How a new name is written at one mention.</summary>
    public virtual string Spell(string name, Mention mention) => name;

    /// <summary>The mistakes that only expanding the model shows, if it needs no data.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public virtual IReadOnlyList<ModelDiagnostic> Expand(CancellationToken cancellation) => [];

    /// <summary>Whether an offset, which lies between two tokens, is within a comment.</summary>
    protected static bool IsInComment(Syntax.Cursor next, int offset)
    {
        string text = next.Source;
        for (int at = next.PreviousEnd; at < offset; at++)
        {
            int end = Syntax.Trivia.EndOfComment(text, at, next.State.Comments);
            if (end > at)
            {
                bool isClosed = text.AsSpan(at, end - at) is ['/', '*', ..];
                if (offset < end || (offset == end && !isClosed))
                {
                    return true;
                }

                at = end - 1;
            }
        }

        return false;
    }
}
