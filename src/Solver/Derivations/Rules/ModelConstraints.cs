namespace LpDsl.Derivations;

/// <summary>
/// A program as VIPR states it: the bounds, then the rows, with one constraint for an equation and one for each other
/// finite side.
/// </summary>
internal sealed class ModelConstraints
{
    private readonly List<(Inequality Inequality, int Variable)> _constraints = [];
    private readonly Terms[] _terms;

    public ModelConstraints(LinearProgram program)
    {
        (Lower, Upper) = (new int[program.VariableCount], new int[program.VariableCount]);
        _terms = new Terms[program.VariableCount];
        for (int j = 0; j < program.VariableCount; j++)
        {
            _terms[j] = j < program.ColumnCount ? Terms.Of(j) : RowTerms(program.ByRow, j - program.ColumnCount);
            (Number lower, Number upper) = (program.LowerOf(j), program.UpperOf(j));
            Lower[j] = Add(j, lower == upper ? 0 : 1, lower);
            Upper[j] = lower == upper ? Lower[j] : Add(j, -1, upper);
            BoundCount = j < program.ColumnCount ? _constraints.Count : BoundCount;
        }
    }

    /// <summary>
    /// Each constraint, with the column or row that it is from, in the numbering of
    /// <see cref="LinearProgram.VariableCount"/>.
    /// </summary>
    public IReadOnlyList<(Inequality Inequality, int Variable)> All => _constraints;

    public int BoundCount { get; }

    /// <summary>For each column and row, the number of the constraint that is its lower bound, or -1.</summary>
    public int[] Lower { get; }

    /// <summary>For each column and row, the number of the constraint that is its upper bound, or -1.</summary>
    public int[] Upper { get; }

    /// <summary>A column alone, or the left side of a row.</summary>
    public Terms TermsOf(int variable) => _terms[variable];

    private static Terms RowTerms(SparseMatrix byRow, int row) =>
        new(byRow.IndicesOf(row).ToArray(), ExactVector.From(byRow.ValuesOf(row)));

    private int Add(int variable, int sense, Number side)
    {
        if (!side.IsFinite)
        {
            return -1;
        }

        _constraints.Add((new Inequality(_terms[variable], sense, side), variable));
        return _constraints.Count - 1;
    }
}
