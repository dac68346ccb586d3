using System.CommandLine;
using System.Text.Json;
using LpDsl.Analysis;
using LpDsl.Evaluating;
using LpDsl.Formats;

namespace LpDsl.Cli;

internal sealed class CheckCommand : Subcommand
{
    private readonly Option<bool> _json;

    public CheckCommand()
        : base("check", "Read a model and report its mistakes and its size, without solving") => _json = this.AddJson();

    public override string[] Examples => ["lpdsl check workshop.lp", "lpdsl check diet.lp --data diet.json --json"];

    public override ExitCode Run(ParseResult line, Terminal terminal)
    {
        Finding finding = Model.HasDataIn(line)
            ? Finding.Of(Model.Load(line, terminal))
            : CheckAlone(Model.Read(line, terminal), terminal);
        if (line.GetValue(_json))
        {
            terminal.WriteJson(json => Write(json, finding));
        }
        else
        {
            string name = Model.PathIn(line) is var path and not Destination.Standard
                ? path
                : ModelOptions.StandardInputName;
            terminal.WriteText(
                $"{ReportWriter.Printable(name)}: {FormatNames.Of(finding.Format)}, {Describe(finding.Program)}\n"
            );
        }

        return ExitCode.Done;
    }

    // A model that waits for its data is checked as far as a build would check it.
    private static Finding CheckAlone(ModelReading reading, Terminal terminal)
    {
        CancellationToken interrupt = terminal.Host.Interrupt;
        bool canExpand =
            reading is { Format: ModelFormat.Declared, Source: { } source }
            && ModelCheck.Run(source, reading.Diagnostics, cancellation: interrupt) is { NeedsData: false };
        reading.Diagnostics.ThrowIfErrors();
        var options = new LoadOptions { Format = reading.Format };
        Finding finding = canExpand
            ? Finding.Of(ModelFile.Parse(reading.Source!.Text, reading.Source.Path, options, interrupt))
            : new Finding(reading.Format, reading.Program?.Stated, reading.Diagnostics.Items);
        terminal.Warn(finding.Warnings);
        return finding;
    }

    private static int CountIntegers(LinearProgram program) => program.Columns.IsInteger.AsSpan().Count(true);

    private static string DirectionOf(LinearProgram program) => program.Direction == Direction.Minimize ? "min" : "max";

    // Published sizes count a coefficient that is written as zero.
    private static int CountEntries(LinearProgram program) => program.NonzeroCount + program.ExplicitZeroCount;

    private static string Describe(LinearProgram? program)
    {
        if (program is null)
        {
            return "no mistakes in the model; give --data or --set to check its data too";
        }

        string rows = Vocabulary.Count(program.RowCount, "row");
        string columns = Vocabulary.Count(program.ColumnCount, "column");
        string integers = program.HasIntegers ? $" ({CountIntegers(program)} integer)" : "";
        string nonzeros = Vocabulary.Count(CountEntries(program), "nonzero");
        return $"{DirectionOf(program)}, {rows}, {columns}{integers}, {nonzeros}";
    }

    private static void Write(Utf8JsonWriter json, Finding finding)
    {
        json.WriteString("format", FormatNames.Of(finding.Format));
        if (finding.Program is { } program)
        {
            json.WriteString("direction", DirectionOf(program));
            json.WriteNumber("rows", program.RowCount);
            json.WriteNumber("columns", program.ColumnCount);
            json.WriteNumber("integers", CountIntegers(program));
            json.WriteNumber("nonzeros", CountEntries(program));
        }

        json.WriteNumber("warnings", finding.Warnings.Count);
    }

    /// <summary>A model without errors. It has no program if it still needs data.</summary>
    private sealed record Finding(ModelFormat Format, LinearProgram? Program, IReadOnlyList<ModelDiagnostic> Warnings)
    {
        public static Finding Of(ModelFile model) => new(model.Format, model.Program.Stated, model.Warnings);
    }
}
