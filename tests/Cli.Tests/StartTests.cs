using System.Text.RegularExpressions;
using static LpDsl.Tests.Command.TestHost;

namespace LpDsl.Tests.Command;

public sealed class StartTests : IDisposable
{
    private const string Depots = """
        min 9 a + 7 b + x + 2 y
        st
         need: 3 x + 3 y >= 10
         first: x <= 5 a
         second: y <= 5 b
        binary a b
        end
        """;

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData(
        """{ "status": "stopped", "values": { "a": "0", "b": 1, "x": "0", "y": "10/3" }, "duals": { "b": "9" } }"""
    )]
    [InlineData(
        "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 13.67\n# Columns 4\na 0\nb 1\nx 0\ny 3.33333333\n# Rows 1\nb 7\n"
    )]
    [InlineData(
        "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 13.67\n# Columns -2\nb 1 1\ny 3.33333333 3\n"
    )]
    [InlineData("# Objective value = 13.67\r\na -0\r\nb 9.9999999e-01\r\nx 0\r\ny 3.3333333333333335e+00\r\n")]
    [InlineData("Stopped on time - objective value 13.67\n      1 b      1      7\n**    3 y      3.3333333      0\n")]
    [InlineData(
        "Optimal - objective value 13.67\n 0 need 10 0.6\n 2 second -1.6 0\n 0 a 0 9\n 1 b 1 7\n 3 y 3.3333333 0\n"
    )]
    [InlineData(
        "solution status: optimal solution found\nobjective value: 13.67\nb   1 \t(obj:7)\ny   3.33333333333333 \t(obj:2)\n"
    )]
    [InlineData("=obj= 13.67\nb 1\ny 3.333333\n")]
    [InlineData("objective value: 13.67\nb 1 \t(obj:7)\n~r_need 2 \t(obj:0)\n~one 1 \t(obj:100)\n")]
    [InlineData("name,solution\na,0\nb,1\nx,0\ny,3.3333333\n")]
    [InlineData(
        """
            Columns
                Index Status        Lower        Upper       Primal         Dual  Type        Name
                    0                   0            1           -0               Integer     a
                    1                   0            1            1               Integer     b
                    2                   0          inf            0               Continuous  x
                    3                   0          inf      3.33333               Continuous  y
            Rows
                Index Status        Lower        Upper       Primal         Dual  Name
                    0                  10          inf           10               need
            """
    )]
    public void A_solution_file_is_completed_to_an_exact_point(string text)
    {
        Outcome outcome = Solve(text, "--node-limit", "0");

        Assert.Equal(
            ("41/3", "10/3", ""),
            ((string)outcome.Json["objective"], (string)outcome.Json["values"]["y"], outcome.Error)
        );
    }

    [Theory]
    [InlineData("a 1\nb one\n", "start.sol(2,1)", "'one'")]
    [InlineData("a 1\na 0\n", "start.sol(2,1)", "already")]
    [InlineData("a 1\nb\n", "start.sol(2,1)", "a name and a value")]
    [InlineData("C0 1\nC1 0\n", "start.sol(1,1)", "no variable 'C0', nor 1 more")]
    [InlineData("Model status\nInfeasible\n\n# Primal solution values\nNone\n", "start.sol(1,1)", "no primal values")]
    [InlineData("Model status\nOptimal\n# Columns 4\na 1\n", "start.sol(3,1)", "4 values should follow")]
    [InlineData("{\n\"values\": { \"a\": }", "start.sol(2,1)", "not valid JSON")]
    [InlineData("{ \"status\": \"infeasible\" }", "start.sol(1,1)", "no values")]
    [InlineData("Columns\nIndex Status Lower Upper Primal\n0 0 inf Integer a\n", "start.sol(3,1)", "no primal values")]
    [InlineData("c Problem: depots\nc Rows: 4\n", "start.sol(1,1)", "raw, sparse or pretty")]
    [InlineData("name,solution\na\n", "start.sol(2,1)", "a name and a value")]
    [InlineData("", "start.sol(1,1)", "no values")]
    public void A_bad_file_is_refused_at_its_line(string text, string place, string words) =>
        Solve(text).AssertRefused("LP0190", place, words);

    [Fact]
    public void An_infeasible_start_is_ignored_with_a_warning()
    {
        Outcome outcome = Solve("a 0\nb 0\nc 1\n");

        Assert.Equal((0, "37/3"), (outcome.Code, (string)outcome.Json["objective"]));
        Assert.Contains("no variable 'c'", outcome.Error);
        Assert.Contains("the start is ignored. " + (string)outcome.Json["startRejection"], outcome.Error);
    }

    [Fact]
    public void The_log_has_a_line_for_each_incumbent_in_a_pipe_too()
    {
        Outcome outcome = Solve("a 1\nb 1\n", "--log");

        string[] objectives =
        [
            .. Regex
                .Matches(outcome.Error, @"^\* .* s  incumbent .* (?:best|objective) (\S+)", RegexOptions.Multiline)
                .Select(line => line.Groups[1].Value),
        ];
        Assert.Equal(("19.33333", "12.33333"), (objectives[0], objectives[^1]));
    }

    private Outcome Solve(string start, params string[] options) =>
        Pipe(Depots, "solve", ["--json", "--start", _folder.Write("start.sol", start), .. options]);
}
