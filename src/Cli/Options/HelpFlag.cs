using System.CommandLine;
using System.CommandLine.Invocation;

namespace LpDsl.Cli;

/// <summary>
/// The option --help. The parser's own loads its description from a resource, which takes a tenth of a small solve.
/// </summary>
internal sealed class HelpFlag : Option<bool>
{
    public HelpFlag()
        : base("--help", "-h", "/h", "-?", "/?")
    {
        Description = "Show help and usage information";
        Arity = ArgumentArity.Zero;
        Recursive = true;
        Action = new Request();
    }

    /// <summary>Marks a command line that asks for help, whatever else is wrong with it.</summary>
    internal sealed class Request : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult) => (int)ExitCode.Done;
    }
}
