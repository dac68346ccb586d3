using StreamJsonRpc;

namespace LpDsl.Cli.Protocol;

/// <summary>
/// The open files, whose diagnostics follow each edit. Messages reach it one at a time, in their order.
/// </summary>
internal sealed class Workspace(Action<PublishDiagnosticsParams> publish) : IDisposable
{
    private const int ContentModified = -32801;

    // Expanding finds a few more mistakes, such as a missing big M, but may take any time.
    private static readonly TimeSpan ExpansionTime = TimeSpan.FromMilliseconds(500);

    private static readonly TextRange Start = new(new Position(0, 0), new Position(0, 0));

    private readonly Dictionary<string, Document> _documents = [];

    // It keeps the diagnostics of an old version from overtaking those of a later one.
    private readonly Lock _publishing = new();

    public void Open(TextDocument file) => Replace(file, file.Text ?? "");

    public void Change(DidChangeParams change) =>
        Replace(change.TextDocument, Find(change.TextDocument).TextAfter(change.ContentChanges));

    public void Close(TextDocument file)
    {
        if (_documents.Remove(file.Uri, out Document? document))
        {
            document.Dispose();
            Publish(document, [], CancellationToken.None);
        }
    }

    /// <summary>The view of a file as it is now.</summary>
    public async Task<Editing.ModelView> ViewOf(TextDocument file)
    {
        try
        {
            return await Find(file).View;
        }
        catch (OperationCanceledException)
        {
            throw new LocalRpcException("The file has changed since.") { ErrorCode = ContentModified };
        }
    }

    public void Dispose()
    {
        foreach (Document document in _documents.Values.ToArray())
        {
            document.Dispose();
        }
    }

    private Document Find(TextDocument file) =>
        _documents.GetValueOrDefault(file.Uri)
        ?? throw new LocalRpcException($"{file.Uri} is not open.")
        {
            ErrorCode = (int)StreamJsonRpc.Protocol.JsonRpcErrorCode.InvalidParams,
        };

    private void Replace(TextDocument file, string text)
    {
        Document? earlier = _documents.GetValueOrDefault(file.Uri);
        earlier?.Dispose();
        var document = new Document(file.Uri, file.Version, text, earlier?.Check ?? Task.CompletedTask);
        _documents[file.Uri] = document;
        document.Check = Task.Run(() => Check(document));
    }

    private async Task Check(Document document)
    {
        try
        {
            if (document.IsTooLong)
            {
                const int Information = 3;
                Publish(
                    document,
                    [
                        new Diagnostic(
                            Start,
                            Information,
                            null,
                            "this file is too large to check as you type; run 'lpdsl check' on it"
                        ),
                    ],
                    document.Outdated
                );
                return;
            }

            Editing.ModelView view = await document.View;
            Publish(document, [.. view.Diagnostics.Select(view.Source.Translate)], document.Outdated);
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(document.Outdated);
            patience.CancelAfter(ExpansionTime);
            if (view.Expand(patience.Token) is { Count: > 0 } more)
            {
                Publish(document, [.. view.Diagnostics.Concat(more).Select(view.Source.Translate)], document.Outdated);
            }
        }
        catch (OperationCanceledException)
        {
            // A later version has its own check, and a long expansion is left to the command.
        }
        catch (Exception exception)
        {
            string message = $"internal error ({exception.GetType().Name}): {exception.Message}";
            Publish(document, [new Diagnostic(Start, 1, Problems.InternalError.Id, message)], document.Outdated);
        }
    }

    private void Publish(Document document, Diagnostic[] diagnostics, CancellationToken outdated)
    {
        lock (_publishing)
        {
            if (!outdated.IsCancellationRequested)
            {
                publish(new PublishDiagnosticsParams(document.Uri, document.Version, diagnostics));
            }
        }
    }
}
