using System.Collections.Concurrent;
using System.Diagnostics;
using System.Diagnostics.Metrics;
using LpDsl.Tests.Branching;

namespace LpDsl.Tests;

public sealed class TelemetryTests
{
    [Fact]
    public void A_solve_is_an_activity_with_its_measurements()
    {
        using Activity request = new Activity("request").Start();
        ConcurrentQueue<Activity> activities = [];
        Dictionary<string, long> counts = [];
        using var tracer = new ActivityListener
        {
            ShouldListenTo = source => source.Name == "LpDsl",
            Sample = (ref _) => ActivitySamplingResult.AllData,
            ActivityStopped = activities.Enqueue,
        };
        ActivitySource.AddActivityListener(tracer);
        using var meter = new MeterListener();
        meter.InstrumentPublished = (instrument, listener) =>
        {
            if (instrument.Meter.Name == "LpDsl")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };

        // Other tests solve at the same time, under other activities.
        meter.SetMeasurementEventCallback<long>(
            (instrument, value, _, _) =>
            {
                if (Activity.Current?.Parent == request)
                {
                    counts.TryAdd(instrument.Name, value);
                }
            }
        );
        meter.Start();
        LinearProgram program = Examples.Knapsack(1, 20).Program;

        SolveResult result = program.Solve();
        Assert.Throws<TimeoutException>(() =>
            program.Solve(new SolveOptions { OnIncumbent = _ => throw new TimeoutException() })
        );

        Activity[] own = [.. activities.Where(activity => activity.Parent == request)];
        Assert.Equal(["lpdsl.solve", "lpdsl.solve"], own.Select(activity => activity.OperationName));
        Assert.Equal(typeof(SolveResult).Assembly.GetName().Version.ToString(3), own[0].Source.Version);
        Assert.Equal(("Optimal", 20), (own[0].GetTagItem("lpdsl.status"), own[0].GetTagItem("lpdsl.model.columns")));
        Assert.Equal(
            (ActivityStatusCode.Error, "System.TimeoutException"),
            (own[1].Status, own[1].GetTagItem("error.type"))
        );
        Assert.Equal(
            (result.Iterations, result.Nodes),
            (counts["lpdsl.solve.iterations"], counts["lpdsl.solve.nodes"])
        );
    }
}
