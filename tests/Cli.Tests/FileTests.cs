using static LpDsl.Tests.Command.TestHost;

namespace LpDsl.Tests.Command;

public sealed class FileTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData(nameof(Models.Workshop), "optimal")]
    [InlineData(nameof(Models.Infeasible), "infeasible")]
    [InlineData(nameof(Models.Unbounded), "unbounded")]
    [InlineData(nameof(Models.Knapsack), "optimal")]
    [InlineData(nameof(Models.Odd), "infeasible")]
    public void A_certificate_verifies_for_its_model_and_for_no_other(string name, string status)
    {
        Pipe(Models.Named(name), "solve", "--certificate", _scratch["proof"]);
        Outcome own = Pipe(Models.Named(name), "verify", _scratch["proof"], "--json");
        Assert.Equal((0, status), (own.Code, (string)own.Json["status"]));
        Outcome other = Pipe(Models.LongFraction, "verify", _scratch["proof"]);
        Assert.Equal(1, other.Code);
        Assert.Matches(@"proof\(\d+,1\): error LP0454: ", other.Error);
    }

    [Fact]
    public void A_certificate_of_a_relaxation_is_about_the_relaxation()
    {
        Pipe(Models.Knapsack, "solve", "--relax", "--certificate", _scratch["proof"]);
        Assert.Equal(
            "87/4",
            (string)Pipe(Models.Knapsack, "verify", _scratch["proof"], "--relax", "--json").Json["objective"]
        );
        Assert.NotEqual("87/4", (string)Pipe(Models.Knapsack, "verify", _scratch["proof"], "--json").Json["objective"]);
    }

    [Fact]
    public void A_stopped_solve_warns_that_it_wrote_nothing()
    {
        Outcome outcome = Pipe(
            Models.Workshop,
            "solve",
            "--time-limit",
            "0",
            "--certificate",
            _scratch["proof"],
            "--csv",
            _scratch["tables"],
            "--write-basis",
            _scratch["basis"]
        );
        Assert.Equal((5, 3), (outcome.Code, outcome.Error.Split("warning LP0452").Length - 1));
        Assert.Empty(_scratch.Names);
    }

    [Fact]
    public void A_basis_that_was_written_needs_no_pivot_when_read()
    {
        Assert.NotEqual(
            0,
            (long)
                Pipe(
                    Models.Workshop,
                    "solve",
                    "--json",
                    "--method",
                    "simplex",
                    "--no-presolve",
                    "--write-basis",
                    _scratch["b.bas"]
                ).Json["iterations"]
        );
        Outcome warm = Pipe(
            Models.Workshop,
            "solve",
            "--json",
            "--read-basis",
            _scratch["b.bas"],
            "--write-basis",
            _scratch["b.bas"]
        );
        Assert.Equal((0, "1140"), ((long)warm.Json["iterations"], (string)warm.Json["objective"]));
    }

    [Theory]
    [InlineData("m.mps", "mps")]
    [InlineData("m.lp.gz", "lp")]
    [InlineData("m.txt", "lp-solve", "--to", "lp-solve")]
    public void A_converted_model_has_the_same_answer(string name, string format, params string[] rest)
    {
        Assert.Equal(0, Pipe(Models.Knapsack, "convert", [_scratch[name], .. rest]).Code);
        Assert.Equal(format, (string)Lpdsl("check", _scratch[name], "--json").Json["format"]);
        Assert.Equal("20", (string)Lpdsl("solve", _scratch[name], "--json", "--format", format).Json["objective"]);
    }

    [Fact]
    public void Convert_expands_a_declared_model_into_a_pipe()
    {
        string flat = Lpdsl(
            "convert",
            Path.Combine(Repository.Root, "samples/Planning/Models/plan/plan.lp"),
            "-"
        ).Output;
        Assert.Equal("3813/2", (string)Pipe(flat, "solve", "--json").Json["objective"]);
    }

    [Fact]
    public void A_plot_goes_to_a_file_or_a_pipe()
    {
        Assert.Equal("", Pipe(Models.Knapsack, "plot", "-o", _scratch["p.svg"]).Output);
        Assert.Equal("svg", System.Xml.Linq.XDocument.Load(_scratch["p.svg"]).Root.Name.LocalName);
        Assert.Equal(File.ReadAllText(_scratch["p.svg"]), Pipe(Models.Knapsack, "plot").Output);
    }

    [Fact]
    public void Tables_hold_each_family_and_keep_text_as_text()
    {
        const string Model = "set S\nvar x[S, -1..-1] <= 3/4\nvar X <= 2\nmax sum(s in S) x[s, -1] + X";
        string data = _scratch.Write(
            "d.json",
            """{ "S": ["=1+1", "@a", "-b", "007", "2024", "3-4", "a, \"b\"", "K\u00f6ln"] }"""
        );
        Outcome outcome = Pipe(Model, "solve", "--data", data, "--csv", _scratch["new/out"]);
        Assert.True(outcome.Code == 0, outcome.ToString());
        string[] keys = ["'=1+1", "'@a", "'-b", "'007", "2024", "'3-4", "\"a, \"\"b\"\"\"", "K\u00f6ln"];
        Assert.Equal(keys.Select(key => $"{key},-1,0.75,'3/4"), File.ReadAllLines(_scratch["new/out/x.csv"]).Skip(1));
        Assert.Equal(0xEF, File.ReadAllBytes(_scratch["new/out/x.csv"])[0]);
        Assert.Equal("value,exact\n2,2\n"u8.ToArray(), File.ReadAllBytes(_scratch["new/out/X-2.csv"]));
    }

    [Fact]
    public void A_flat_model_has_one_table()
    {
        Pipe(Models.Workshop, "solve", "--csv", _scratch.Root);
        Assert.Equal(
            "variable,value,exact\nchairs,20,20\ntables,12,12\nstools,0,0\n",
            File.ReadAllText(_scratch["values.csv"])
        );
    }

    [Fact]
    public void A_table_never_replaces_a_data_file()
    {
        string data = _scratch.Write("x.csv", "S,cap\na,1\n");
        Pipe(
                "set S\nparam cap[S]\nvar x[s in S] <= cap[s]\nmax sum(s in S) x[s]",
                "solve",
                "--data",
                data,
                "--csv",
                _scratch.Root
            )
            .AssertRefused("LP0451");
        Pipe(Models.Workshop, "solve", "--csv", data).AssertRefused("takes a folder");
        Assert.Equal("S,cap\na,1\n", File.ReadAllText(data));
    }

    [Fact]
    public void Only_a_basis_may_replace_the_basis_that_is_read()
    {
        string basis = _scratch.Write("b.bas", "NAME\nENDATA\n");

        Pipe(Models.Workshop, "solve", "--read-basis", basis, "--certificate", basis).AssertRefused("LP0451");
        Assert.Equal("NAME\nENDATA\n", File.ReadAllText(basis));
        Assert.Equal(0, Pipe(Models.Workshop, "solve", "--read-basis", basis, "--write-basis", basis).Code);
        Assert.Contains("chairs", File.ReadAllText(basis), StringComparison.Ordinal);
    }

    [UnixFact]
    public void An_output_is_written_through_a_link_unless_that_leads_to_the_model()
    {
        string model = _scratch.Write("m.lp", Models.Workshop),
            old = _scratch.Write("old.mps", "old");
        Lpdsl("convert", model, File.CreateSymbolicLink(_scratch["same.lp"], model).FullName).AssertRefused("LP0451");
        Assert.Equal(0, Lpdsl("convert", model, File.CreateSymbolicLink(_scratch["link.mps"], old).FullName).Code);
        Assert.Equal(old, new FileInfo(_scratch["link.mps"]).LinkTarget);
        Assert.Contains("ENDATA", File.ReadAllText(old), StringComparison.Ordinal);
    }

    [PeerFact("mkfifo")]
    public async Task An_output_that_is_a_pipe_is_written_to_and_not_replaced()
    {
        Peer.Run(_scratch.Root, "mkfifo", "pipe.mps");
        Task<string> reader = Task.Run(() => File.ReadAllText(_scratch["pipe.mps"]));
        Assert.Equal(0, Pipe(Models.Workshop, "convert", _scratch["pipe.mps"]).Code);
        Assert.Contains("ENDATA", await reader.WaitAsync(TimeSpan.FromMinutes(1)), StringComparison.Ordinal);
        Assert.Equal(0, new FileInfo(_scratch["pipe.mps"]).Length);
    }

    [Theory]
    [InlineData("")]
    [InlineData("old")]
    public void A_write_that_fails_leaves_what_was_there(string before)
    {
        string path = _scratch.Write("f", before);
        Assert.Throws<IOException>(() => AtomicFile.Write(path, stream =>
            {
                stream.Write(new byte[100_000]);
                throw new IOException();
            }));
        Assert.Equal(before, File.ReadAllText(path));
        Assert.Equal(["f"], _scratch.Names);
    }
}
