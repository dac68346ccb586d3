using LpDsl.Cli.Editing;
using LpDsl.Text;

namespace LpDsl.Cli.Protocol;

/// <summary>
/// One version of an open file. It is read in the background, until a later version makes that needless.
/// </summary>
internal sealed class Document : IDisposable
{
    /// <summary>A longer text takes seconds to read, and is an export that nobody types in.</summary>
    public const int MaxLength = 4_000_000;

    private readonly CancellationTokenSource _outdated = new();

    public Document(string uri, int? version, string text)
    {
        Uri = uri;
        Version = version;
        Source = new SourceText(System.Uri.UnescapeDataString(uri), text);
        Outdated = _outdated.Token;
        View = IsTooLong ? Task.FromResult(new ModelView(Source, [])) : Task.Run(() => ModelView.Of(Source, Outdated));
    }

    public string Uri { get; }

    public int? Version { get; }

    public SourceText Source { get; }

    public bool IsTooLong => Source.Text.Length > MaxLength;

    public Task<ModelView> View { get; }

    /// <summary>Cancelled once there is a later version, or the file is closed.</summary>
    public CancellationToken Outdated { get; }

    /// <summary>The next text. The range of each change refers to the text that the one before it left.</summary>
    public string TextAfter(IEnumerable<ContentChange> changes)
    {
        SourceText source = Source;
        foreach ((string inserted, TextRange? range) in changes)
        {
            int start = range is null ? 0 : source.OffsetOf(range.Start);
            int end = range is null ? source.Text.Length : Math.Max(start, source.OffsetOf(range.End));
            source = new SourceText(
                source.Path,
                string.Concat(source.Text.AsSpan(0, start), inserted, source.Text.AsSpan(end))
            );
        }

        return source.Text;
    }

    public void Dispose()
    {
        _outdated.Cancel();
        _outdated.Dispose();
    }
}
