using System.CommandLine;
using LpDsl.Cli.Protocol;

namespace LpDsl.Cli;

internal sealed class LspCommand : Verb
{
    // Editors add these options unasked. The server always uses the standard streams, and ends when they close.
    public LspCommand()
        : base("lsp", "Serve an editor by the Language Server Protocol, on standard input and output")
    {
        Add(new Option<bool>("--stdio") { Hidden = true });
        Add(new Option<string>("--clientProcessId") { Hidden = true });
    }

    public override string[] Examples => ["lpdsl lsp"];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        IHost host = terminal.Host;

        return LanguageServer.Serve(host.Input, host.Output, Tool.Version, host.CatchInterrupt())
            ? ExitCode.Done
            : ExitCode.NoShutdown;
    }
}
