using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Tree;

/// <summary>Where to split a node.</summary>
/// <param name="First">The side to look at first.</param>
/// <param name="FirstObjective">An estimate from below of that side's relaxation; not rigorous.</param>
/// <param name="SecondObjective">The same for the other side.</param>
/// <param name="IsSecondClosed">Whether the other side is proved to have no better point.</param>
internal readonly record struct BranchingDecision(
    BoundChange First,
    double FirstObjective,
    double SecondObjective,
    bool IsSecondClosed = false
)
{
    /// <summary>A rigorous bound on the first side, if strong branching has found one.</summary>
    public double FirstBound { get; init; } = double.NegativeInfinity;

    /// <summary>The same for the other side.</summary>
    public double SecondBound { get; init; } = double.NegativeInfinity;
}
