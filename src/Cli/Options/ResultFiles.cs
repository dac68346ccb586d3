using System.CommandLine;
using LpDsl.Analysis;
using LpDsl.Text;

namespace LpDsl.Cli;

/// <summary>The files that <c>solve</c> can write besides its report.</summary>
internal sealed class ResultFiles(Command command)
{
    private readonly Option<string> _basis = command.AddValue(
        "--write-basis",
        "FILE",
        "Write the final basis as an MPS basis file"
    );
    private readonly Option<string> _certificate = command.AddValue(
        "--certificate",
        "FILE",
        "Write the proof, for 'lpdsl verify' or another VIPR checker"
    );
    private readonly Option<string> _tables = command.AddValue(
        "--csv",
        "DIR",
        "Write the values into this folder, as a table per variable family"
    );

    private readonly Option<string[]> _outputs = command.AddList(
        "--output",
        "FILE",
        "Write the plan as a workbook (.xlsx) or a page (.html); may be repeated"
    );

    public bool WantsPlan(ParseResult line) => OutputsIn(line).Length > 0;

    public bool WantsCertificate(ParseResult line) => line.GetValue(_certificate) is not null;

    /// <summary>
    /// Refuses, before the solve, a file that could not be written or that would replace an input or another output.
    /// The final basis may replace the one that is read.
    /// </summary>
    public void Check(ParseResult line, ModelFile model, string[] inputs, string? firstBasis)
    {
        List<string> taken = [.. inputs];
        Take(line.GetValue(_basis));
        if (firstBasis is not null)
        {
            taken.Add(firstBasis);
        }

        Take(line.GetValue(_certificate));
        Array.ForEach(OutputsIn(line), Take);
        if (line.GetValue(_tables) is { } folder)
        {
            new ValueTables(model.Program, folder).Check(taken);
        }

        void Take(string? path)
        {
            if (path is not null)
            {
                Destination.Check(path, taken);
                taken.Add(path);
            }
        }
    }

    public void Write(ParseResult line, ModelFile model, PlanSummary summary, Terminal terminal)
    {
        SolveResult result = summary.Result;
        foreach (string path in OutputsIn(line))
        {
            if (IsWorkbook(path))
            {
                Destination.Guard(path, () => AtomicFile.Write(path, stream => PlanWorkbook.Write(stream, summary)));
            }
            else
            {
                OutputFile.Save(path, page => new PlanPage(page, summary).Write());
            }
        }
        if (Wanted(_basis, result.Answer.Basis is not null, "basis") is { } basis)
        {
            BasisFile.Save(result.Basis!, result.Program, basis);
        }

        if (Wanted(_tables, result.HasValues, "values") is { } folder)
        {
            new ValueTables(model.Program, folder).Write(result.Point);
        }

        if (Wanted(_certificate, result.HasCertificate, "proof") is { } certificate)
        {
            Destination.Guard(certificate, () => result.WriteCertificate(certificate, terminal.Host.CatchInterrupt()));
        }

        string? Wanted(Option<string> option, bool exists, string what)
        {
            string? path = line.GetValue(option);
            if (path is not null && !exists)
            {
                terminal.Warn([
                    Failure.Describe(
                        Problems.NothingToWrite,
                        $"nothing was written: this {Vocabulary.Of(result.Status)} result has no {what}",
                        path
                    ),
                ]);
            }

            return exists ? path : null;
        }
    }

    private static bool IsWorkbook(string path) => path.EndsWith(".xlsx", StringComparison.OrdinalIgnoreCase);

    private static bool IsPage(string path) => Path.GetExtension(path).ToUpperInvariant() is ".HTML" or ".HTM";

    private string[] OutputsIn(ParseResult line)
    {
        string[] paths = line.GetList(_outputs);
        return Array.Find(paths, path => !IsWorkbook(path) && !IsPage(path)) is { } other
            ? throw line.BadValue(_outputs, other, "a name that ends with .xlsx or .html")
            : paths;
    }
}
