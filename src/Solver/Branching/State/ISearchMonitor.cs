namespace LpDsl.Branching.State;

/// <summary>
/// What a search tells of its steps. Either call may end it with <see cref="OperationCanceledException"/>.
/// </summary>
internal interface ISearchMonitor
{
    /// <summary>Counts a node that is about to be solved.</summary>
    void CountNode();

    /// <summary>Called between any two solves of a relaxation, and within a long one.</summary>
    void Poll();
}
