using System.CommandLine;
using System.Diagnostics;
using LpDsl.Analysis;
using LpDsl.Json;
using LpDsl.Text;

namespace LpDsl.Cli;

internal sealed class SolveCommand : Subcommand
{
    private readonly Option<bool> _json;
    private readonly Option<bool> _quiet;
    private readonly Option<bool> _exact;
    private readonly Option<string[]> _show;
    private readonly SolverOptions _solver;
    private readonly ResultFiles _files;

    public SolveCommand()
        : base("solve", "Solve a model and print the exact answer")
    {
        _json = this.AddJson();
        _quiet = this.AddSwitch("--quiet", "Leave out values, duals and the explanation");
        _exact = this.AddExact();
        _show = this.AddList("--show", "NAME", "Print only this family, and all of it; may be repeated");
        _solver = new SolverOptions(this);
        _files = new ResultFiles(this);
    }

    public override string[] Examples =>
        [
            "lpdsl solve workshop.lp",
            "lpdsl solve transport.lp --data routes.csv --set rate=0.1 --csv plan",
            "lpdsl solve roster.lp --data roster.xlsx --show work --output plan.xlsx --output report.html",
            "lpdsl solve model.mps.gz --json --quiet --time-limit 60 --certificate proof.vipr",
        ];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        SolveOptions options = _solver.Read(line) with { Certificate = _files.WantsCertificate(line) };
        bool wantsPlan = _files.WantsPlan(line);
        long start = Stopwatch.GetTimestamp();
        ModelFile model = Model.Load(line, terminal);
        TimeSpan read = Stopwatch.GetElapsedTime(start);
        _files.Check(line, model, [.. Model.InputsIn(line), .. _solver.StartIn(line)], _solver.BasisIn(line));
        string[] shown = ReadShown(line, model.Program);
        SolveResult result = _solver.Solve(model.Program, options, line, terminal);

        bool quiet = line.GetValue(_quiet);
        if (!quiet)
        {
            result.FindNearMiss(options.TimeLimit, terminal.Host.CatchInterrupt());
        }
        ShortExplanation? explanation =
            result.Status == SolveStatus.Infeasible && (!quiet || wantsPlan)
                ? ShortExplanation.Find(result, options.TimeLimit, terminal.Host.CatchInterrupt())
                : null;
        if (line.GetValue(_json))
        {
            terminal.WriteJson(json => ResultJson.Write(new AnswerWriter(json), result, quiet, explanation, read));
        }
        else
        {
            terminal.WriteReport(line.GetValue(_exact), report =>
                SolveReport.Write(report, result, quiet, explanation, shown)
            );
        }

        // The answer is printed first, so a file that cannot be written does not lose it.
        Repair? repair =
            wantsPlan && result.Status == SolveStatus.Infeasible
                ? ShortExplanation.FindRepair(
                    result,
                    options with
                    {
                        TimeLimit = options.TimeLimit - result.Elapsed,
                    },
                    terminal.Host.CatchInterrupt()
                )
                : null;
        _files.Write(line, model, new PlanSummary(result, explanation, repair), terminal);
        return ExitCodeOf(result.Status);
    }

    private string[] ReadShown(ParseResult line, LinearProgram program)
    {
        string[] shown = line.GetList(_show);
        if (shown.Length > 0 && line.GetValue(_json))
        {
            throw Failure.OfUsage("--show is for the report; --json has every value.", this);
        }

        string[] names = shown.Length > 0 ? [.. PlanReport.Names(Plan.OutlineOf(program))] : [];
        if (shown.Except(names).FirstOrDefault() is { } unknown)
        {
            string hint = Spelling.Hint(unknown, names) is [_, ..] near
                ? near
                : $"; it has {string.Join(", ", names.Take(20))}.";
            throw Failure.OfUsage($"the model has no family {Characters.Quote(unknown)}{hint}", this);
        }

        return shown;
    }
}
