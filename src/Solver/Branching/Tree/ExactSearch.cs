using System.Diagnostics;
using System.Numerics;
using LpDsl.Branching.Proofs;
using LpDsl.Branching.State;
using LpDsl.Continuous;
using LpDsl.Numerics;

namespace LpDsl.Branching.Tree;

/// <summary>
/// Branch and bound [Land1960] with exact bounds and an exact relaxation at every node. It takes the least bound first,
/// and the oldest among equals, so the current node's bound holds for all open nodes. It is slow and works for numbers
/// of any size, so it gets the programs and the subtrees that doubles cannot hold.
/// </summary>
/// <param name="problem">What to search.</param>
/// <param name="state">The state of the solve.</param>
/// <param name="goal">The node of another search that this one closes, if a proof is being logged.</param>
internal sealed class ExactSearch(Subproblem problem, SearchState state, Goal? goal = null) : IFrontier
{
    private readonly PriorityQueue<ExactNode, ExactNode> _open = new(Comparer<ExactNode>.Create(Compare));
    private Number _leastBound = Number.NegativeInfinity;
    private LinearProgram _program = problem.Program;
    private long _serial;

    public int OpenCount => _open.Count;

    public Number LeastBound() => _leastBound;

    /// <summary>The integer column whose value is furthest from a whole number, or -1 if all are whole.</summary>
    public static int MostFractional(LinearProgram program, ExactVector point)
    {
        int best = -1;
        BigInteger furthest = 0;
        for (int j = 0; j < point.Length; j++)
        {
            if (!program.Columns.IsInteger[j])
            {
                continue;
            }

            BigInteger remainder = BigInteger.Abs(point.Numerators[j] % point.Denominator);
            BigInteger distance = BigInteger.Min(remainder, point.Denominator - remainder);
            if (distance > furthest)
            {
                best = j;
                furthest = distance;
            }
        }

        return best;
    }

    public SearchStatus Run(long nodeLimit = long.MaxValue)
    {
        ExactGoal? root = problem.Proof is { } proof ? new ExactGoal(problem, goal ?? proof.Log.NewRoot()) : null;
        Open(new ExactNode(null, -1, Number.Zero, IsUpper: false, Number.NegativeInfinity, null, 0, root));
        long nodes = 0;
        while (_open.TryDequeue(out ExactNode? node, out _))
        {
            if (node.Bound >= state.Incumbent.Value)
            {
                node.Goal?.Close(state.Incumbent.Value);
                continue;
            }

            if (nodes++ >= nodeLimit)
            {
                return SearchStatus.GaveUp;
            }

            Debug.Assert(node.Bound >= _leastBound, "The least open bound fell.");
            _leastBound = node.Bound;
            state.Monitor.CountNode();
            state.Work.Add(200L * _program.NonzeroCount);
            state.Statistics.Count(SearchEvent.ExactNode);
            BasisStatus[]? basis = node.Basis?.Length == _program.VariableCount ? node.Basis : null;
            Answer answer = SimplexPath.Solve(Restrict(node), basis, presolve: false, state.Budget);
            if (answer.Status == SolveStatus.Unbounded)
            {
                return SearchStatus.Unbounded;
            }

            node.Goal?.Take(answer);
            if (answer.Point is not { } point || AcceptOrBranch(node, point, answer.Basis))
            {
                node.Goal?.Close(state.Incumbent.Value);
            }
        }

        return SearchStatus.Exhausted;
    }

    private static int Compare(ExactNode a, ExactNode b) =>
        a.Bound != b.Bound ? a.Bound.CompareTo(b.Bound) : a.Serial.CompareTo(b.Serial);

    /// <summary>True if that closes the node.</summary>
    private bool AcceptOrBranch(ExactNode node, ExactVector point, BasisStatus[]? basis)
    {
        Number bound = problem.ValueAtLeast(ExactMath.Dot(problem.Program.Columns.Costs, point));
        int column = MostFractional(problem.Program, point);
        if (column < 0 ? state.Incumbent.Accept(problem, point) : bound >= state.Incumbent.Value)
        {
            return true;
        }

        if (column < 0)
        {
            AddRowBrokenBy(point);
            Open(node with { Bound = bound, Basis = null });
            return false;
        }

        Number floor = point[column].Floor();
        (ExactGoal Down, ExactGoal Up)? goals = node.Goal?.Split(column, floor);
        Open(new ExactNode(node, column, floor, IsUpper: true, bound, basis, ++_serial, goals?.Down));
        Open(new ExactNode(node, column, floor + 1, IsUpper: false, bound, basis, ++_serial, goals?.Up));
        return false;
    }

    /// <summary>Adds a row by which the callback has rejected a point.</summary>
    private void AddRowBrokenBy(ExactVector point)
    {
        SparseRow row = state.Generator!.FindBroken(problem.ToOriginal(point))!;
        _program = _program.Append([problem.FromOriginal(state.Generator.Widened(row))]);
    }

    private void Open(ExactNode node) => _open.Enqueue(node, node);

    /// <summary>The program under the splits from the root down to a node.</summary>
    private LinearProgram Restrict(ExactNode leaf)
    {
        ColumnData columns = problem.Program.Columns;
        Number[] lower = [.. columns.Lower];
        Number[] upper = [.. columns.Upper];
        for (ExactNode node = leaf; node.Parent is not null; node = node.Parent)
        {
            if (node.IsUpper)
            {
                upper[node.Column] = Number.Min(upper[node.Column], node.Limit);
            }
            else
            {
                lower[node.Column] = Number.Max(lower[node.Column], node.Limit);
            }
        }

        return _program.With(columns: columns with { Lower = lower, Upper = upper });
    }

    /// <summary>Its parent with one more limit on a column. The bound and the basis are the parent's.</summary>
    private sealed record ExactNode(
        ExactNode? Parent,
        int Column,
        Number Limit,
        bool IsUpper,
        Number Bound,
        BasisStatus[]? Basis,
        long Serial,
        ExactGoal? Goal
    );
}
