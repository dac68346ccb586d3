using System.CommandLine;
using System.Globalization;

namespace LpDsl.Cli;

/// <summary>The options of the subcommands that solve.</summary>
internal sealed class SolverOptions(Command command)
{
    private readonly Option<string> _method = command.AddValue(
        "--method",
        "METHOD",
        "auto (the default), substitution, simplex or interior-point"
    );
    private readonly Option<bool> _relax = command.AddRelax();
    private readonly Option<string> _tolerance = command.AddTolerance();
    private readonly Option<string> _timeLimit = command.AddTimeLimit();
    private readonly Option<string> _nodeLimit = command.AddValue(
        "--node-limit",
        "NODES",
        "Stop an integer solve after this many nodes"
    );
    private readonly Option<string> _gapLimit = command.AddValue(
        "--gap-limit",
        "GAP",
        "Stop an integer solve at this relative gap; 0.01 is one percent"
    );
    private readonly Option<string> _threads = command.AddValue(
        "--threads",
        "THREADS",
        "Use this many threads; 2 by default"
    );
    private readonly Option<bool> _noPresolve = command.AddSwitch(
        "--no-presolve",
        "Do not shrink the model before the simplex"
    );
    private readonly Option<string> _readBasis = command.AddValue(
        "--read-basis",
        "FILE",
        "Start from the basis in this MPS basis file"
    );

    private readonly Option<string> _start = command.AddValue(
        "--start",
        "FILE",
        "Start from the values in this JSON or solution file"
    );
    private readonly Option<bool> _log = command.AddSwitch(
        "--log",
        "Print a line for each better point, and the bound"
    );

    /// <summary>The file of the start, if there is one.</summary>
    public string[] StartIn(ParseResult line) => line.GetValue(_start) is { } path ? [path] : [];

    public string? BasisIn(ParseResult line) => line.GetValue(_readBasis);

    /// <summary>
    /// The options that do not depend on the model, so that a mistake in one shows before a long read.
    /// </summary>
    public SolveOptions Read(ParseResult line) =>
        new()
        {
            Method = line.GetValue(_method) switch
            {
                null or "auto" => SolveMethod.Auto,
                "substitution" => SolveMethod.Substitution,
                "simplex" => SolveMethod.Simplex,
                "interior-point" => SolveMethod.InteriorPoint,
                var other => throw line.BadValue(_method, other, "auto, substitution, simplex or interior-point"),
            },
            Relax = line.GetValue(_relax),
            Tolerance = line.GetTolerance(_tolerance),
            Threads = ReadThreads(line),
            Presolve = !line.GetValue(_noPresolve),
            TimeLimit = line.GetTime(_timeLimit),
            NodeLimit = line.GetAmount(_nodeLimit, "a whole number, such as 1000", whole: true)
                is { IsSmall: true } nodes
                ? nodes.SmallNumerator
                : null,
            GapLimit = line.GetAmount(_gapLimit, "a fraction, such as 0.01 for one percent"),
        };

    /// <summary>Solves with progress on a terminal. Ctrl+C gives a stopped result.</summary>
    public SolveResult Solve(LinearProgram program, SolveOptions options, ParseResult line, Terminal terminal)
    {
        string? startPath = line.GetValue(_start);
        options = options with
        {
            WarmStart = BasisIn(line) is { } path ? BasisFile.Load(path, program) : null,
            Start = startPath is null ? null : StartFile.Load(startPath, program, terminal),
        };
        SolveResult result = SolveShowingProgress(program, options, line.GetValue(_log), terminal);
        if (result.StartRejection is { } reason)
        {
            terminal.Warn([Failure.Describe(Problems.StartNotUsed, $"the start is ignored. {reason}", startPath!)]);
        }

        return result;
    }

    private static SolveResult SolveShowingProgress(
        LinearProgram program,
        SolveOptions options,
        bool isLogged,
        Terminal terminal
    )
    {
        using ProgressLine? progress = isLogged ? null : ProgressLine.Open(terminal);
        var log = new SolveLog(terminal);
        options = isLogged
            ? options with
            {
                Progress = log,
                OnIncumbent = log.Report,
            }
            : options with
            {
                Progress = progress,
            };
        return Failure.IfUnsuitable(program, () => program.Solve(options, terminal.Host.CatchInterrupt()));
    }

    private int ReadThreads(ParseResult line) =>
        line.GetValue(_threads) switch
        {
            null => SolveOptions.DefaultThreads,
            var text
                when int.TryParse(text, CultureInfo.InvariantCulture, out int threads)
                    && threads is >= 1 and <= SolveOptions.MostThreads => threads,
            var text => throw line.BadValue(_threads, text, $"a whole number from 1 to {SolveOptions.MostThreads}"),
        };
}
