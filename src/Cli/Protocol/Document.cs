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

    /// <param name="uri">The file.</param>
    /// <param name="version">The editor's number for this text.</param>
    /// <param name="text">The text.</param>
    /// <param name="earlier">The work on the version before, which has been told to end. Reading waits for it.</param>
    public Document(string uri, int? version, string text, Task earlier)
    {
        Uri = uri;
        Version = version;
        Source = new SourceText(System.Uri.UnescapeDataString(uri), text);
        Outdated = _outdated.Token;
        View = earlier.ContinueWith(_ => Read(), Outdated, TaskContinuationOptions.None, TaskScheduler.Default);
    }

    public string Uri { get; }

    public int? Version { get; }

    public SourceText Source { get; }

    public bool IsTooLong => Source.Text.Length > MaxLength;

    public Task<ModelView> View { get; }

    /// <summary>Ends when its diagnostics are published, or needless.</summary>
    public Task Check { get; set; } = Task.CompletedTask;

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

    private ModelView Read()
    {
        // Between two versions next to nothing is alive, so a collection is brief. In the middle of a reading it would
        // move the syntax tree and the bound model, which takes longer than making them. The version before has lived
        // through its own collection, and so is in generation 1.
        GC.Collect(1);
        return IsTooLong ? new ModelView(Source, []) : ModelView.Of(Source, Outdated);
    }
}
