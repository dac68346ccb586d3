using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Tree;

/// <summary>
/// Best-first search with plunging [Achterberg2007]: takes the open node with the least objective, and goes on from
/// child to child while they stay near the best bound. It holds every node that waits to be solved.
/// </summary>
internal sealed class NodeSelector(Workspace space)
{
    private const long BytesForNodes = 400_000_000;

    /// <summary>A plunge goes on within this fraction of the way from the least open objective to the cutoff.</summary>
    private const double PlungeFraction = 0.4;

    private Node? _child;
    private Node? _sibling;
    private int _plungeLength;

    public OpenNodes Open { get; } =
        new((int)(BytesForNodes / (400 + (space.Model.Lower.Length / 2)) / space.State.Limits.Threads));

    public bool IsEmpty => _child is null && _sibling is null && Open.Count == 0;

    public double LeastBound() => Math.Min(Open.LeastBound(), Math.Min(BoundOf(_child), BoundOf(_sibling)));

    /// <summary>Takes the two children of the node that was just solved.</summary>
    public void Add(Node first, Node second)
    {
        AddToOpen(_sibling);
        _child = first;
        _sibling = second;
    }

    /// <summary>
    /// The first child, or without one the last sibling, if the plunge goes on; else the best open node. A node is warm
    /// if its parent was the last to be solved.
    /// </summary>
    public (Node Node, bool IsWarm) Take()
    {
        Node? child = _child;
        Node? next = child ?? _sibling;
        if (next is not null && MayPlungeInto(next))
        {
            _plungeLength++;
            _sibling = child is null ? null : _sibling;
            _child = null;
            return (next, next == child);
        }

        EndPlunge();
        Node best = Open.Take()!;
        return (best, best == child);
    }

    /// <summary>Puts the child and the sibling among the open nodes.</summary>
    public void EndPlunge()
    {
        AddToOpen(_child);
        AddToOpen(_sibling);
        _child = null;
        _sibling = null;
        _plungeLength = 0;
    }

    private static double BoundOf(Node? node) => node?.Bound ?? double.PositiveInfinity;

    // The length is limited because a plunge along unbounded columns may never end.
    private bool MayPlungeInto(Node node)
    {
        double least = Math.Min(Open.LeastObjective, node.Objective);
        bool isFarFromBest = node.Objective > least + (PlungeFraction * (space.Cutoff.Limit - least));
        return _plungeLength + 1 < 100 + space.Domain.Integers.Length && !isFarFromBest;
    }

    private void AddToOpen(Node? node)
    {
        if (node is not null)
        {
            Open.Add(node);
        }
    }
}
