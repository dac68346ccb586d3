using System.CommandLine;

namespace LpDsl.Cli;

/// <summary>
/// Parses the command line, runs the subcommand, and turns whatever goes wrong into a message and an exit code.
/// </summary>
internal static class Application
{
    private static readonly string[] Subcommands =
    [
        "solve",
        "check",
        "explain",
        "trace",
        "convert",
        "verify",
        "plot",
        "lsp",
    ];

    public static ExitCode Run(string[] args, IHost host)
    {
        try
        {
            return Dispatch(args, new Terminal(host));
        }
        catch (Exception exception)
        {
            (ExitCode code, string message) = Describe(exception);
            host.Tell(message);
            return code;
        }
    }

    private static (ExitCode Code, string Message) Describe(Exception exception) =>
        exception switch
        {
            ModelException => (ExitCode.BadInput, exception.Message),
            OperationCanceledException => (ExitCode.Stopped, Tool.StoppedMessage),
            OutOfMemoryException => (
                ExitCode.InternalError,
                Failure.Describe(Problems.OutOfMemory, "there is not enough memory for this model.").ToString()
            ),
            _ => (
                ExitCode.InternalError,
                Failure
                    .Describe(
                        Problems.InternalError,
                        $"internal error ({exception.GetType().Name}): {exception.Message}"
                    )
                    .ToString()
            ),
        };

    private static ExitCode Dispatch(string[] args, Terminal terminal)
    {
        Command root = BuildRoot(args.Length > 0 ? args[0] : "");

        // A file may well be called @model.lp, so there are no response files.
        ParseResult line = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (args.Length == 0)
        {
            terminal.Tell(Help.Describe(root).TrimEnd());
            return ExitCode.BadInput;
        }

        if (line.Errors.Count == 0 && line.Action is not null)
        {
            terminal.WriteText(
                line.Action is HelpFlag.Request ? Help.Describe(line.CommandResult.Command) : Tool.Version + "\n"
            );
            return ExitCode.Done;
        }

        return Usage.FindMistake(line) is { } mistake
            ? throw mistake
            : ((Verb)line.CommandResult.Command).Run(line, terminal);
    }

    // RootCommand looks up the executable's path, and each subcommand has its options to build; both show in the time
    // of a small solve.
    private static Command BuildRoot(string first)
    {
        var root = new Command(Tool.Name, "Solves linear and integer programs exactly.") { new HelpFlag() };
        if (Create(first) is { } only)
        {
            root.Add(only);
            return root;
        }

        root.Add(new VersionOption());
        foreach (string name in Subcommands)
        {
            root.Add(Create(name)!);
        }

        return root;
    }

    private static Verb? Create(string name) =>
        name switch
        {
            "solve" => new SolveCommand(),
            "check" => new CheckCommand(),
            "explain" => new ExplainCommand(),
            "trace" => new TraceCommand(),
            "convert" => new ConvertCommand(),
            "verify" => new VerifyCommand(),
            "plot" => new PlotCommand(),
            "lsp" => new LspCommand(),
            _ => null,
        };
}
