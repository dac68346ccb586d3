using System.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// The square system that got pivots, or its transpose, numbered by pivot, with each equation in the narrowest type
/// that holds its residual.
/// </summary>
internal sealed class LiftedEquations
{
    private readonly List<Residuals> _groups = [];
    private readonly Func<TearingOrder> _tear;

    public LiftedEquations(IntegerMatrix matrix, ModularElimination elimination, bool transposed)
    {
        int[] rows = Renumber(matrix.Rows, elimination.StepOfRow),
            columns = Renumber(matrix.Columns, elimination.StepOfColumn);
        (int[] equationOf, int[] unknownOf) = transposed ? (columns, rows) : (rows, columns);
        _tear = () => new TearingOrder(matrix, equationOf, unknownOf, elimination.Rank, elimination.Prime);
        int[] lengths = new int[elimination.Rank],
            bits = new int[elimination.Rank];
        for (int k = 0; k < equationOf.Length; k++)
        {
            if ((equationOf[k] | unknownOf[k]) >= 0)
            {
                lengths[equationOf[k]]++;
                bits[equationOf[k]] = Math.Max(bits[equationOf[k]], matrix.BitLength(k));
                EntryCount++;
            }
        }

        Buffer<int> narrow = new(bits.Length),
            wide = default,
            huge = default;
        for (int i = 0; i < bits.Length; i++)
        {
            int normBits = bits[i] + 32 - BitOperations.LeadingZeroCount((uint)lengths[i] - 1);
            NormBits = Math.Max(NormBits, normBits);
            ref Buffer<int> group = ref normBits <= 62 ? ref narrow : ref normBits <= 126 ? ref wide : ref huge;
            group.Add(i);
        }

        AddGroup<long>(narrow);
        AddGroup<Int128>(wide);
        AddGroup<BigInteger>(huge);

        void AddGroup<T>(Buffer<int> equations)
            where T : struct, IBinaryInteger<T>
        {
            if (equations.Count > 0)
            {
                _groups.Add(
                    new Residuals<T>(
                        elimination.Prime,
                        matrix,
                        equations.Items.ToArray(),
                        equationOf,
                        unknownOf,
                        lengths
                    )
                );
            }
        }
    }

    /// <summary>In each equation, the sizes of the coefficients add up to less than two to this power.</summary>
    public int NormBits { get; }

    public int EntryCount { get; }

    public TearingOrder TearingOrder => field ??= _tear();

    public List<Residuals> Start() => _groups.ConvertAll(group => group.Start());

    private static int[] Renumber(int[] lines, int[] steps)
    {
        int[] renumbered = new int[lines.Length];
        for (int k = 0; k < lines.Length; k++)
        {
            renumbered[k] = steps[lines[k]];
        }

        return renumbered;
    }
}
