using System.Diagnostics;
using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Tree;

/// <summary>
/// The split nodes whose changes the domain now holds, from the root down. Moving undoes and replays only below the
/// common ancestor.
/// </summary>
internal sealed class NodePath(Domain domain)
{
    private readonly List<(Node Node, int MarkAfter)> _path = [];
    private readonly Stack<Node> _missing = new();

    /// <summary>Appends the current node, whose changes are those since its parent's.</summary>
    public void Push(Node node)
    {
        Debug.Assert(node.Depth == _path.Count, "The path does not end at the node's parent.");
        if (node.Parent is not null)
        {
            node.Changes = domain.ChangesSince(_path[^1].MarkAfter);
        }
        else
        {
            domain.Log?.KeepRoot(domain.Lower, domain.Upper);
        }
        _path.Add((node, domain.Mark));
    }

    /// <summary>
    /// Gives the domain the bounds of a split node. False if the root has since been narrowed so that no point is left
    /// there.
    /// </summary>
    public bool MoveTo(Node node)
    {
        _missing.Clear();
        while (node.Depth >= _path.Count || _path[node.Depth].Node != node)
        {
            _missing.Push(node);
            node = node.Parent!;
        }

        _path.RemoveRange(node.Depth + 1, _path.Count - node.Depth - 1);
        domain.Undo(_path[^1].MarkAfter);
        while (_missing.TryPop(out Node? next))
        {
            foreach (BoundChange change in next.Changes)
            {
                if (!domain.Tighten(change))
                {
                    return false;
                }
            }

            _path.Add((next, domain.Mark));
        }

        return true;
    }

    public void MoveToRoot() => MoveTo(_path[0].Node);

    /// <summary>Makes what has changed since <see cref="MoveToRoot"/> hold for all nodes.</summary>
    public void KeepAtRoot() => _path[0] = (_path[0].Node, domain.Mark);
}
