using System.Diagnostics;
using System.Diagnostics.Metrics;

namespace LpDsl.Steering;

/// <summary>
/// Reports each solve through the <see cref="ActivitySource"/> and the <see cref="Meter"/> named LpDsl. While nobody
/// listens, a solve pays for a few tests of a flag. No number of the model or of its answer is reported.
/// </summary>
internal static class Telemetry
{
    private const string Name = "LpDsl";

    // Asking the assembly would set up reflection, which shows in the time of a small native solve.
    private const string Version = "1.1.0";

    private static readonly ActivitySource Source = new(Name, Version);
    private static readonly Meter Meter = new(Name, Version);

    private static readonly Histogram<double> Duration = Meter.CreateHistogram<double>(
        "lpdsl.solve.duration",
        "s",
        "The time of a solve, with its proof."
    );
    private static readonly Counter<long> Iterations = Meter.CreateCounter<long>(
        "lpdsl.solve.iterations",
        "{iteration}",
        "Pivots and substitutions."
    );
    private static readonly Counter<long> Nodes = Meter.CreateCounter<long>(
        "lpdsl.solve.nodes",
        "{node}",
        "The nodes of integer solves."
    );
    private static readonly UpDownCounter<int> Active = Meter.CreateUpDownCounter<int>(
        "lpdsl.solve.active",
        "{solve}",
        "The solves that are running."
    );

    public static bool HasListeners =>
        Source.HasListeners() || Duration.Enabled || Iterations.Enabled || Nodes.Enabled || Active.Enabled;

    public static SolveResult Observe(LinearProgram program, Budget budget, Func<SolveResult> solve)
    {
        using Activity? activity = Source.StartActivity("lpdsl.solve");
        activity
            ?.SetTag("lpdsl.model.name", program.Name ?? Path.GetFileNameWithoutExtension(program.SourcePath))
            .SetTag("lpdsl.model.rows", program.RowCount)
            .SetTag("lpdsl.model.columns", program.ColumnCount)
            .SetTag("lpdsl.model.nonzeros", program.NonzeroCount);
        Active.Add(1);
        try
        {
            SolveResult result = solve();
            Record(
                activity,
                budget,
                [new("lpdsl.status", result.Status.ToString()), new("lpdsl.method", result.Method.ToString())],
                result.Nodes
            );
            return result;
        }
        catch (Exception exception)
        {
            activity?.SetStatus(ActivityStatusCode.Error, exception.Message);
            Record(activity, budget, [new("error.type", exception.GetType().FullName)], nodes: 0);
            throw;
        }
        finally
        {
            Active.Add(-1);
        }
    }

    private static void Record(Activity? activity, Budget budget, KeyValuePair<string, object?>[] tags, long nodes)
    {
        Duration.Record(budget.Elapsed.TotalSeconds, tags);
        Iterations.Add(budget.Iterations, tags);
        Nodes.Add(nodes, tags);
        activity?.SetTag("lpdsl.iterations", budget.Iterations).SetTag("lpdsl.nodes", nodes);
        Array.ForEach(tags, tag => activity?.SetTag(tag.Key, tag.Value));
    }
}
