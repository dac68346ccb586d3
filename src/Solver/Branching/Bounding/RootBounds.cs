using LpDsl.Derivations;

namespace LpDsl.Branching.Bounding;

/// <summary>
/// The bounds that a logged search has when it splits its root. All nodes share their proofs, whereas a node's own
/// bound may rest on a chain of deductions that nothing else needs.
/// </summary>
/// <param name="Lower">By column.</param>
/// <param name="Upper">By column.</param>
/// <param name="Reasons">By side of the column; null where the subproblem's own bound holds.</param>
/// <param name="Lemmas">All of them, by original column.</param>
internal sealed record RootBounds(double[] Lower, double[] Upper, Lemma?[] Reasons, BoundLemmas Lemmas);
