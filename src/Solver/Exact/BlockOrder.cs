using System.Diagnostics;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// A block triangular order of a nonsingular system. An equation with one open unknown comes first and an unknown in
/// one open equation comes last, again and again, as in [Suhl1990]. What is left falls into connected components, which
/// are the blocks. Invariant: the equations of a block have only its own unknowns and those of earlier blocks.
/// </summary>
internal sealed class BlockOrder
{
    /// <summary>
    /// Components are joined up to this size, since a solve has a cost that does not depend on its size.
    /// </summary>
    private const int LeastBlockSize = 16;

    private readonly Side _equations;
    private readonly Side _unknowns;
    private readonly List<int> _ends = [];

    /// <summary>The system is these lines of a matrix that is given both ways.</summary>
    public BlockOrder(SparsePattern byEquation, SparsePattern byUnknown, int[] equations, int[] unknowns)
    {
        _equations = new Side(byEquation, equations);
        _unknowns = new Side(byUnknown, unknowns);
        foreach ((int equation, int unknown) in Peel(_equations, _unknowns))
        {
            AddSingleton(equation, unknown);
        }

        List<(int Unknown, int Equation)> last = Peel(_unknowns, _equations);
        AddComponents(equations);
        last.Reverse();
        last.ForEach(pair => AddSingleton(pair.Equation, pair.Unknown));
        Debug.Assert(
            Equations.Count == equations.Length && Unknowns.Count == unknowns.Length,
            "Each line has a block."
        );
        MeanDepth = FindMeanDepth();
    }

    /// <summary>Block by block.</summary>
    public List<int> Equations { get; } = [];

    /// <summary>Block by block.</summary>
    public List<int> Unknowns { get; } = [];

    /// <summary>The depth of an unknown counts the unknowns on the longest chain of blocks that leads to it.</summary>
    public double MeanDepth { get; }

    /// <summary>Where each block is in <see cref="Equations"/> and <see cref="Unknowns"/>.</summary>
    public IEnumerable<(int Start, int Size)> Blocks =>
        _ends.Select((end, k) => k == 0 ? (0, end) : (_ends[k - 1], end - _ends[k - 1]));

    /// <summary>
    /// Closes each line with one open crossing line, and that one with it, until there is no such line.
    /// </summary>
    private static List<(int Line, int Crossing)> Peel(Side lines, Side crossings)
    {
        int[] counts = new int[lines.Pattern.LineCount];
        Stack<int> singles = [];
        for (int line = 0; line < counts.Length; line++)
        {
            foreach (int crossing in lines.IsOpen[line] ? lines.Pattern.IndicesOf(line) : [])
            {
                counts[line] += crossings.IsOpen[crossing] ? 1 : 0;
            }

            if (counts[line] == 1)
            {
                singles.Push(line);
            }
        }

        List<(int, int)> pairs = [];
        while (singles.TryPop(out int line))
        {
            int at = Array.FindIndex(lines.Pattern.Indices, lines.Pattern.Starts[line], crossing =>
                crossings.IsOpen[crossing]
            );
            int only = lines.Pattern.Indices[at];
            lines.IsOpen[line] = crossings.IsOpen[only] = false;
            pairs.Add((line, only));
            foreach (int other in crossings.Pattern.IndicesOf(only))
            {
                if (lines.IsOpen[other] && --counts[other] == 1)
                {
                    singles.Push(other);
                }
            }
        }

        return pairs;
    }

    private double FindMeanDepth()
    {
        int[] depths = new int[_unknowns.Pattern.LineCount];
        double total = 0;
        foreach ((int start, int size) in Blocks)
        {
            int deepest = 0;
            for (int k = start; k < start + size; k++)
            {
                foreach (int unknown in _equations.Pattern.IndicesOf(Equations[k]))
                {
                    deepest = Math.Max(deepest, depths[unknown]);
                }
            }

            for (int k = start; k < start + size; k++)
            {
                depths[Unknowns[k]] = deepest + size;
                total += deepest + size;
            }
        }

        return total / Unknowns.Count;
    }

    private void AddSingleton(int equation, int unknown)
    {
        Equations.Add(equation);
        Unknowns.Add(unknown);
        _ends.Add(Equations.Count);
    }

    private void AddComponents(int[] equations)
    {
        int start = Equations.Count;
        foreach (int seed in equations.Where(equation => _equations.IsOpen[equation]))
        {
            AddComponent(seed);
            if (Equations.Count - start >= LeastBlockSize)
            {
                _ends.Add(start = Equations.Count);
            }
        }

        if (Equations.Count > start)
        {
            _ends.Add(Equations.Count);
        }
    }

    // A breadth-first search, whose queues are the two lists themselves.
    private void AddComponent(int seed)
    {
        int nextEquation = Equations.Count;
        int nextUnknown = Unknowns.Count;
        _equations.Close([seed], Equations);
        while (nextEquation < Equations.Count)
        {
            _unknowns.Close(_equations.Pattern.IndicesOf(Equations[nextEquation++]), Unknowns);
            while (nextUnknown < Unknowns.Count)
            {
                _equations.Close(_unknowns.Pattern.IndicesOf(Unknowns[nextUnknown++]), Equations);
            }
        }

        Debug.Assert(Equations.Count == Unknowns.Count, "A component of a nonsingular system is square.");
    }

    /// <summary>The equations or the unknowns. A line is open if it is in the system and has no block yet.</summary>
    private sealed class Side
    {
        public Side(SparsePattern pattern, int[] lines)
        {
            Pattern = pattern;
            IsOpen = new bool[pattern.LineCount];
            Array.ForEach(lines, line => IsOpen[line] = true);
        }

        public SparsePattern Pattern { get; }

        public bool[] IsOpen { get; }

        public void Close(ReadOnlySpan<int> lines, List<int> closed)
        {
            foreach (int line in lines)
            {
                if (IsOpen[line])
                {
                    IsOpen[line] = false;
                    closed.Add(line);
                }
            }
        }
    }
}
