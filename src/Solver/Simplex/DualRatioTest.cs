using System.Diagnostics;
using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// The bound-flipping ratio test (CHUZC) of the dual simplex [Koberstein2005]. Along the dual step the objective is
/// concave and piecewise linear. Its slope starts as the leaving variable's violation, and it has a breakpoint wherever
/// a reduced cost reaches zero. Flipping that variable to its other bound passes the breakpoint and lowers the slope by
/// <c>|alpha| (upper - lower)</c>; the step ends where the slope turns negative. Breakpoints within the dual tolerance
/// of each other form a group [Harris1973], and the entering variable has the largest pivot of the last group that has
/// a large enough one. Invariant: only variables with two finite bounds are flipped.
/// </summary>
internal sealed unsafe class DualRatioTest<T>(SimplexState<T> state)
    where T : unmanaged, IReal<T>
{
    private const int GroupsBeforeSorting = 12;
    private const int KeptAroundTheEnd = 16;
    private const int Stretch = 64;

    private readonly Breakpoint[] _breakpoints = new Breakpoint[state.VariableCount + 1];

    // Group g holds the breakpoints from _groupEdges[g] up to _groupEdges[g + 1].
    private readonly List<int> _groupEdges = [];

    /// <summary>How many variables the last choice flips; see <see cref="FlippedVariable"/>.</summary>
    public int FlipCount { get; private set; }

    /// <summary>Whether some nonbasic variable may be free.</summary>
    public bool MayHaveFree { get; set; }

    /// <summary>A variable that must flip.</summary>
    public int FlippedVariable(int index) => state.PivotRow.Entries.Indices[_breakpoints[index].Entry];

    /// <summary>
    /// The place in the pivot row of the entering variable, or -1 if no variable can reduce the violation.
    /// </summary>
    /// <param name="violation">The leaving value less the bound that it breaks.</param>
    /// <param name="leastPivot">Smaller entries count as zero.</param>
    public int Choose(T violation, T leastPivot)
    {
        T sign = violation < 0 ? -1 : 1;
        FlipCount = 0;
        OrientFreeVariables(sign);
        fixed (Breakpoint* breakpoints = _breakpoints)
        {
            int count = Collect(breakpoints, violation, leastPivot, out T step);
            OrientFreeVariables(0);
            if (count == 0)
            {
                return -1;
            }

            count = Narrow(breakpoints, count, step, T.Abs(violation));
            FormGroups(breakpoints, count, step, T.Abs(violation));
            return PickFromGroups(breakpoints);
        }
    }

    private static int Largest(Breakpoint* breakpoints, int start, int end)
    {
        int best = start;
        for (int k = start + 1; k < end; k++)
        {
            best = breakpoints[k].Alpha > breakpoints[best].Alpha ? k : best;
        }

        return best;
    }

    // A free variable may move either way, so for this test it moves the way that helps.
    private void OrientFreeVariables(T sign)
    {
        PackedVector<T> row = state.PivotRow.Entries;
        for (int k = 0; MayHaveFree && k < row.Count; k++)
        {
            if (state.Statuses[row.Indices[k]] == BasisStatus.Free)
            {
                state.Moves[row.Indices[k]] = row.Values[k] > 0 ? sign : -sign;
            }
        }
    }

    /// <summary>
    /// Lists the variables whose reduced costs fall toward zero, and finds the longest step that keeps all within
    /// tolerance. No step passes a breakpoint that alone turns the slope, so most of those beyond one are left out.
    /// </summary>
    private int Collect(Breakpoint* breakpoints, T violation, T leastPivot, out T longestStep)
    {
        int length = state.PivotRow.Entries.Count;
        Debug.Assert(length < _breakpoints.Length, "There is room for each entry and a spare one.");
        T sign = violation < 0 ? -1 : 1;
        T step = double.PositiveInfinity;
        T barrier = double.PositiveInfinity;
        Breakpoint* next = breakpoints;
        for (int start = 0; start < length; start += Stretch)
        {
            Breakpoint* end = CollectStretch(next, start, Math.Min(start + Stretch, length), sign, leastPivot, barrier);
            for (; next < end; next++)
            {
                T ratio = T.Max(next->DualSlack + state.DualTolerance, 0) / next->Alpha;
                step = T.Min(step, ratio);
                if (SlopeDrop(next) > T.Abs(violation))
                {
                    barrier = T.Min(barrier, ratio * 1.001);
                }
            }
        }

        longestStep = step;
        return (int)(next - breakpoints);
    }

    // Each entry is written in any case, and counted only if it is wanted. That avoids a branch.
    private Breakpoint* CollectStretch(Breakpoint* next, nint start, nint end, T sign, T leastPivot, T barrier)
    {
        PackedVector<T> row = state.PivotRow.Entries;
        fixed (int* variables = row.Indices)
        fixed (
            T* alphas = row.Values,
                moves = state.Moves,
                reducedCosts = state.ReducedCosts
        )
        {
            for (nint k = start; k < end; k++)
            {
                uint variable = (uint)variables[k];
                T alpha = alphas[k] * moves[variable] * sign;
                T slack = moves[variable] * reducedCosts[variable];
                next->Entry = (int)k;
                next->Alpha = alpha;
                next->DualSlack = slack;
                next += (alpha > leastPivot ? 1 : 0) & (slack > barrier * alpha ? 0 : 1);
            }
        }

        return next;
    }

    /// <summary>
    /// A coarse first pass: multiplies the step by eight until the slope turns negative, and moves the breakpoints up
    /// to there to the front. Returns their count.
    /// </summary>
    private int Narrow(Breakpoint* breakpoints, int count, T step, T violation)
    {
        int kept = 0;
        T reach = (step * 1.001) + T.Threshold(1e-12);
        while (kept < count && violation >= 0 && reach < T.Threshold(1e30))
        {
            for (int k = kept; k < count; k++)
            {
                if (breakpoints[k].DualSlack <= reach * breakpoints[k].Alpha)
                {
                    violation -= SlopeDrop(breakpoints + k);
                    (breakpoints[kept], breakpoints[k]) = (breakpoints[k], breakpoints[kept]);
                    kept++;
                }
            }

            reach = (reach * T.Threshold(8)) + T.Threshold(1e-7);
        }

        return kept > 0 ? kept : count;
    }

    private void FormGroups(Breakpoint* breakpoints, int count, T step, T violation)
    {
        _groupEdges.Clear();
        _groupEdges.Add(0);
        T tolerance = state.DualTolerance;
        int grouped = 0;
        while (grouped < count && violation >= 0)
        {
            // Each group costs a pass over the rest, which is too slow when thousands are passed.
            if (_groupEdges.Count > GroupsBeforeSorting && count - grouped > 8 * KeptAroundTheEnd)
            {
                (grouped, count) = SkipAhead(breakpoints, grouped, count, ref violation);
                _groupEdges.Clear();
                _groupEdges.Add(grouped);
            }

            int before = grouped;
            T nextStep = double.PositiveInfinity;
            for (int k = grouped; k < count; k++)
            {
                T alpha = breakpoints[k].Alpha,
                    slack = breakpoints[k].DualSlack;
                if (!(slack > step * alpha))
                {
                    violation -= SlopeDrop(breakpoints + k);
                    (breakpoints[grouped], breakpoints[k]) = (breakpoints[k], breakpoints[grouped]);
                    grouped++;
                }
                else if (slack + tolerance < nextStep * alpha)
                {
                    nextStep = (slack + tolerance) / alpha;
                }
            }

            // The margin takes in the breakpoint that set the step, whatever the rounding.
            step = nextStep * (1 + T.Threshold(1e-14));
            if (grouped > before)
            {
                _groupEdges.Add(grouped);
            }
        }
    }

    /// <summary>
    /// Sorts the breakpoints, passes those that are well before the last one, and returns the range around it.
    /// </summary>
    private (int Start, int End) SkipAhead(Breakpoint* breakpoints, int start, int end, ref T violation)
    {
        new Span<Breakpoint>(breakpoints + start, end - start).Sort(static (a, b) => a.Ratio.CompareTo(b.Ratio));
        int last = start;
        T slope = violation;
        while (last < end - 1)
        {
            slope -= SlopeDrop(breakpoints + last);
            if (!(slope >= 0))
            {
                break;
            }

            last++;
        }

        while (start < last - KeptAroundTheEnd)
        {
            violation -= SlopeDrop(breakpoints + start);
            start++;
        }

        return (start, Math.Min(end, last + KeptAroundTheEnd));
    }

    private int PickFromGroups(Breakpoint* breakpoints)
    {
        T good = T.Min(1, 0.1 * breakpoints[Largest(breakpoints, _groupEdges[0], _groupEdges[^1])].Alpha);
        for (int group = _groupEdges.Count - 2; ; group--)
        {
            int start = _groupEdges[group],
                best = Largest(breakpoints, start, _groupEdges[group + 1]);
            if (breakpoints[best].Alpha >= good || group == 0)
            {
                FlipCount = start;
                return breakpoints[best].Entry;
            }
        }
    }

    /// <summary>
    /// How much the slope falls at a breakpoint; infinite unless its variable has two bounds.
    /// </summary>
    private T SlopeDrop(Breakpoint* breakpoint)
    {
        int variable = state.PivotRow.Entries.Indices[breakpoint->Entry];
        return breakpoint->Alpha * (state.Upper[variable] - state.Lower[variable]);
    }

    /// <summary>
    /// A place in the pivot row, the size of its entry, and how far its reduced cost is from the wrong sign.
    /// </summary>
    private struct Breakpoint
    {
        public int Entry;
        public T Alpha;
        public T DualSlack;

        public readonly double Ratio => T.ToDouble(DualSlack / Alpha);
    }
}
