using LpDsl.Branching.State;
using LpDsl.Simplex;

namespace LpDsl.Branching.Bounding;

/// <summary>Charges the runs of one simplex engine to the counted work of its search.</summary>
internal sealed class SimplexMeter(SimplexEngine engine, RoundedModel model, SearchState state)
{
    private const long PivotsPerPoll = 32;

    private long _pivotsCharged;
    private long _workCharged;

    /// <summary>Counts the run that has just ended: a pass over the model, and its pivots.</summary>
    public void ChargeRun()
    {
        state.Work.Add(1000 + model.Rows.Count + (8L * model.Lower.Length));
        ChargePivots();
    }

    /// <summary>Has later runs report as they go, so that a long one does not keep the other workers waiting.</summary>
    public void PollDuringRuns() =>
        engine.ShouldStop = () =>
        {
            if (engine.Iterations - _pivotsCharged >= PivotsPerPoll)
            {
                ChargePivots();
                state.Monitor.Poll();
            }

            return false;
        };

    private void ChargePivots()
    {
        state.Work.Add((500 * (engine.Iterations - _pivotsCharged)) + engine.Work - _workCharged);
        _pivotsCharged = engine.Iterations;
        _workCharged = engine.Work;
    }
}
