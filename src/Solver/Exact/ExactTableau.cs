using System.Diagnostics;
using System.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// The simplex tableau of a basis, exact and never stored: each row or column is one solve. With z the columns and then
/// the rows' activities, multipliers y give the identity <c>CombineRows(y) . z = 0</c>. Threads may share a tableau.
/// </summary>
internal sealed class ExactTableau
{
    private readonly BasisSolver _solver;
    private MatrixProducts? _products;
    private ExactVector? _point;
    private ExactVector? _duals;

    /// <summary>
    /// Factors a basis. Statuses that are no basis, or that name a missing bound, are repaired in a copy.
    /// </summary>
    public ExactTableau(LinearProgram program, ReadOnlySpan<BasisStatus> statuses, Budget budget)
    {
        Program = program;
        Statuses = statuses.ToArray();
        _solver = BasisSolver.Factor(program, statuses, budget);
        foreach (int column in _solver.DependentColumns)
        {
            Statuses[column] = BasisStatus.AtLower;
        }

        foreach (int row in _solver.UncoveredRows)
        {
            Statuses[program.ColumnCount + row] = BasisStatus.Basic;
        }

        Basis.Fit(Statuses, program);
        Debug.Assert(Statuses.AsSpan().Count(BasisStatus.Basic) == program.RowCount, "The statuses are a basis.");
    }

    public LinearProgram Program { get; }

    /// <summary>A true basis. Nobody writes to the array.</summary>
    public BasisStatus[] Statuses { get; }

    /// <inheritdoc cref="BasisSolver.FactorSize"/>
    public int FactorSize => _solver.FactorSize;

    private MatrixProducts Products => _products ??= new MatrixProducts(Program);

    /// <summary>The tableau of another basis of the same program.</summary>
    public ExactTableau With(ReadOnlySpan<BasisStatus> statuses, Budget budget) =>
        new(Program, statuses, budget) { _products = _products };

    /// <summary>The value of each column at the basis.</summary>
    public ExactVector Point(Budget budget) => _point ??= BasicPoint.Solve(_solver, Statuses, budget);

    /// <summary>The dual of each row, in the model's own direction.</summary>
    public ExactVector Duals(Budget budget) => _duals ??= _solver.SolveTransposed(Program.Columns.Costs, budget);

    /// <summary>The duals under other costs, which every variable has, rows too.</summary>
    public ExactVector Duals(ExactVector costs, Budget budget)
    {
        // A basic row's dual is minus its cost, and the basic columns must make up for that.
        int n = Program.ColumnCount;
        var known = ExactVector.Zeros(Program.RowCount);
        for (int i = 0; i < known.Length; i++)
        {
            known.Numerators[i] = Statuses[n + i] == BasisStatus.Basic ? -costs.Numerators[n + i] : BigInteger.Zero;
        }

        if (Array.TrueForAll(known.Numerators, value => value.IsZero))
        {
            return _solver.SolveTransposed(costs, budget);
        }

        known = new ExactVector(known.Numerators, costs.Denominator);
        return known.Minus(
            _solver.SolveTransposed(Products.TransposedTimes(known, budget).Minus(costs.Slice(0, n)), budget)
        );
    }

    /// <summary>The columns' values followed by the rows' activities.</summary>
    public ExactVector WithActivities(ExactVector point, Budget budget) => point.Concat(Products.Times(point, budget));

    /// <summary>
    /// <c>y A</c> followed by <c>-y</c>. The reduced costs are the costs less this combination for the duals.
    /// </summary>
    public ExactVector CombineRows(ExactVector multipliers, Budget budget)
    {
        ExactVector columns = Products.TransposedTimes(multipliers, budget);
        BigInteger factor = -Products.Denominator;
        return new ExactVector(
            [.. columns.Numerators, .. Array.ConvertAll(multipliers.Numerators, value => value * factor)],
            columns.Denominator
        );
    }

    /// <summary>
    /// A row of <c>B^-1</c>: the multipliers whose combination of rows is 1 at this basic variable and 0 at the other
    /// basic ones.
    /// </summary>
    public ExactVector InverseRow(int basic, Budget budget)
    {
        var unit = ExactVector.Zeros(Program.VariableCount);
        unit.Numerators[basic] = BigInteger.One;
        return Duals(unit, budget);
    }

    /// <summary>A basic variable's row: it falls by entry j for each unit that the nonbasic variable j rises.</summary>
    public ExactVector Row(int basic, Budget budget) => CombineRows(InverseRow(basic, budget), budget);

    /// <summary>How the columns move for each unit that a nonbasic variable rises.</summary>
    public ExactVector Edge(int nonbasic, Budget budget)
    {
        if (nonbasic >= Program.ColumnCount)
        {
            var unit = ExactVector.Zeros(Program.RowCount);
            unit.Numerators[nonbasic - Program.ColumnCount] = BigInteger.One;
            return _solver.Solve(unit, budget);
        }

        ExactVector edge = _solver.Solve(Products.Column(nonbasic).Negated(), budget);
        edge.Numerators[nonbasic] = edge.Denominator;
        return edge;
    }

    /// <summary>How every variable, rows too, moves for each unit that a nonbasic variable rises.</summary>
    public ExactVector Column(int nonbasic, Budget budget) => WithActivities(Edge(nonbasic, budget), budget);
}
