using System.Diagnostics;
using System.Text.RegularExpressions;

namespace LpDsl.Tests.Command;

/// <summary>What only a real process shows: signals and closed pipes.</summary>
public sealed class ProcessTests
{
    [UnixFact]
    public async Task Ctrl_C_during_a_solve_gives_a_stopped_result()
    {
        // With no End the model gets a warning, which tells that it has been read.
        using Process process = Start(Models.Hard()[..^3], "solve", "-", "--quiet", "--time-limit", "60");
        Assert.Contains("warning", await process.StandardError.ReadLineAsync(), StringComparison.Ordinal);
        await Task.Delay(300);
        var clock = Stopwatch.StartNew();
        Peer.Run(".", "sh", "-c", $"kill -INT {process.Id}");
        string said = await process.StandardOutput.ReadToEndAsync() + await process.StandardError.ReadToEndAsync();
        await process.WaitForExitAsync();
        Assert.Equal(5, process.ExitCode);
        Assert.Contains("stopped", said, StringComparison.Ordinal);
        Assert.True(clock.Elapsed.TotalSeconds < 50, "It was the time limit that stopped it.");
    }

    [UnixFact]
    public async Task Ctrl_C_ends_a_read_that_waits_for_input()
    {
        // More than a pipe holds, so the write returns only once the command is reading.
        using Process process = Launch("solve", "-");
        await process.StandardInput.WriteAsync(new string(' ', 1 << 21));
        Peer.Run(".", "sh", "-c", $"kill -INT {process.Id}");
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        await process.WaitForExitAsync(patience.Token);
        Assert.Equal(5, process.ExitCode);
        Assert.Equal("lpdsl: stopped before the work was done.\n", await process.StandardError.ReadToEndAsync());
    }

    [Fact]
    public async Task A_reader_that_goes_away_is_no_error()
    {
        using Process process = Start(
            $"min {string.Join(" + ", Enumerable.Range(0, 20_000).Select(j => $"x{j}"))} st\nx0 >= 1\nend",
            "solve",
            "-"
        );
        process.StandardOutput.Close();
        Assert.Equal("", await process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.Equal(0, process.ExitCode);
    }

    private static Process Start(string model, params string[] args)
    {
        Process process = Launch(args);
        process.StandardInput.Write(model);
        process.StandardInput.Close();
        return process;
    }

    // A shell's background job, as a test run may be, hands on to its children that Ctrl+C is ignored.
    private static Process Launch(params string[] args)
    {
        string[] reset = IsInterruptIgnored() ? ["env", "--default-signal=INT"] : [];
        string[] line = [.. reset, Processes.DotnetHost, typeof(Cli.Application).Assembly.Location, .. args];
        return Process.Start(
            new ProcessStartInfo(line[0], line[1..])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );
    }

    // SIGINT is the second bit of the hexadecimal mask.
    private static bool IsInterruptIgnored() =>
        OperatingSystem.IsLinux()
        && Regex.IsMatch(File.ReadAllText("/proc/self/status"), @"^SigIgn:.*[2367abef]$", RegexOptions.Multiline);
}
