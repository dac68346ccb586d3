using System.CommandLine;
using System.CommandLine.Help;
using System.Globalization;

namespace LpDsl.Cli;

/// <summary>The text of --help.</summary>
internal static class Help
{
    private const string ExitCodes = """
        Exit codes:
          0 optimal or done, 1 the certificate does not hold, 2 bad input or usage,
          3 infeasible, 4 unbounded, 5 stopped, 70 internal error
        """;

    /// <summary>The parser's own help, then examples and the exit codes.</summary>
    public static string Describe(Command command)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        ParseResult request =
            command is Verb ? ((Command)command.Parents.First()).Parse([command.Name]) : command.Parse([]);
        request.InvocationConfiguration.Output = text;
        new HelpAction { MaxWidth = 100 }.Invoke(request);
        IEnumerable<string> examples = command is Verb own
            ? own.Examples
            : command.Subcommands.Cast<Verb>().Select(each => each.Examples[0]);
        string help = $"{text.ToString().TrimEnd()}\n\nExamples:\n  {string.Join("\n  ", examples)}\n\n{ExitCodes}\n";
        return help.ReplaceLineEndings("\n");
    }
}
