using System.Diagnostics;
using LpDsl.Logic;

namespace LpDsl;

/// <summary>
/// A sparse, exact, immutable model: optimize <c>c.x + constant</c> subject to <c>lower &lt;= A x &lt;= upper</c> and
/// bounds on <c>x</c>. Make one with <see cref="LinearProgramBuilder"/>, from a file, or through a generated class.
/// Threads may share it.
/// </summary>
public sealed class LinearProgram
{
    private SparseMatrix? _byRow;

    internal LinearProgram(ProgramHeader header, ColumnData columns, RowData rows, SparseMatrix byColumn)
    {
        Debug.Assert(byColumn.LineCount == columns.Names.Count, "The matrix has a line for each column.");
        Debug.Assert(columns.CostArray.Length == columns.Names.Count, "Each column has a cost.");
        Debug.Assert(
            rows.Lower.Length == rows.Names.Count && rows.Upper.Length == rows.Names.Count,
            "Each row has two sides."
        );
        Header = header;
        Columns = columns;
        Rows = rows;
        ByColumn = byColumn;
        HasIntegers = Array.IndexOf(columns.IsInteger, true) >= 0;
    }

    /// <summary>The model's title, if it has one.</summary>
    public string? Name => Header.Name;

    /// <summary>The file that the model came from, as messages name it.</summary>
    public string? SourcePath => Header.SourcePath;

    /// <summary>The objective's label, if it has one.</summary>
    public string? ObjectiveName => Header.ObjectiveName;

    /// <summary>Whether the objective is minimized or maximized.</summary>
    public Direction Direction => Header.Direction;

    /// <summary>The constant term of the objective.</summary>
    public Number ObjectiveConstant => Header.ObjectiveConstant;

    /// <summary>
    /// How far the model says that its numbers may be off, as a share of their size; 0 if they are exact. A solve uses
    /// it unless its options give a tolerance.
    /// </summary>
    public Number Tolerance => Header.Tolerance;

    /// <summary>
    /// The number of variables. In a model with logic, the hidden ones follow the user's and count too.
    /// </summary>
    public int ColumnCount => Columns.Names.Count;

    /// <summary>The number of rows, without the objective. Hidden rows follow the user's, and count too.</summary>
    public int RowCount => Rows.Names.Count;

    /// <summary>The number of nonzero coefficients in the rows.</summary>
    public int NonzeroCount => ByColumn.Count;

    /// <summary>Whether any variable must be a whole number.</summary>
    public bool HasIntegers { get; }

    /// <summary>
    /// How many coefficients were given as zero, or summed to it. Published sizes count them; the matrix leaves them
    /// out.
    /// </summary>
    internal int ExplicitZeroCount { get; init; }

    /// <summary>What the program was rewritten from, if the model has logic.</summary>
    internal ProgramLogic? Rewriting { get; init; }

    /// <summary>The user's own columns and rows, which are the first of this program's; the rest are hidden.</summary>
    internal LinearProgram Stated => Rewriting?.Stated ?? this;

    internal ModelLogic? Logic => Rewriting?.Logic;

    internal ProgramHeader Header { get; }

    internal ColumnData Columns { get; }

    internal RowData Rows { get; }

    internal SparseMatrix ByColumn { get; }

    internal SparseMatrix ByRow => Volatile.Read(ref _byRow) ?? Transpose();

    /// <summary>
    /// 1 for a minimum and -1 for a maximum: the factor that turns the objective into one to minimize.
    /// </summary>
    internal int Sense => Direction == Direction.Minimize ? 1 : -1;

    /// <summary>The count of all variables in the solver's numbering: the columns, then each row's activity.</summary>
    internal int VariableCount => ColumnCount + RowCount;

    /// <summary>The variable at a position.</summary>
    public ColumnDefinition GetColumn(int index) =>
        new(
            Columns.Names[index],
            Columns.CostArray[index],
            Columns.LowerArray[index],
            Columns.UpperArray[index],
            Columns.IsInteger[index]
        );

    /// <summary>The row at a position.</summary>
    public RowDefinition GetRow(int index) => new(Rows.Names[index], Rows.Lower[index], Rows.Upper[index]);

    /// <summary>The nonzero coefficients of a row, in column order.</summary>
    public IEnumerable<(int Column, Number Coefficient)> GetTerms(int row)
    {
        SparseMatrix matrix = ByRow;
        return Enumerable
            .Range(matrix.Starts[row], matrix.Starts[row + 1] - matrix.Starts[row])
            .Select(k => (matrix.Indices[k], matrix.Values[k]));
    }

    /// <summary>The position of the variable with this name, or -1.</summary>
    public int IndexOfColumn(string name) => Columns.Names.IndexOf(name);

    /// <summary>The position of the row with this name, or -1.</summary>
    public int IndexOfRow(string name) => Rows.Names.IndexOf(name);

    /// <summary>The same model with no variable held to whole numbers.</summary>
    public LinearProgram Relax() =>
        !HasIntegers
            ? this
            : new(Header, Columns with { IsInteger = new bool[ColumnCount] }, Rows, ByColumn)
            {
                _byRow = _byRow,
                ExplicitZeroCount = ExplicitZeroCount,
                Rewriting = Rewriting is null ? null : Rewriting with { IsRelaxed = true },
            };

    /// <summary>The same model with another <see cref="Tolerance"/>.</summary>
    /// <exception cref="ArgumentException">The tolerance is not from 0 to 1e-3.</exception>
    public LinearProgram WithTolerance(Number tolerance) =>
        ToleranceRange.FindFault(tolerance) is { } fault ? throw new ArgumentException($"The tolerance {fault}.")
        : tolerance == Tolerance ? this
        : new(Header with { Tolerance = tolerance }, Columns, Rows, ByColumn)
        {
            _byRow = _byRow,
            ExplicitZeroCount = ExplicitZeroCount,
            Rewriting = Rewriting is null ? null : Rewriting with { Stated = Stated.WithTolerance(tolerance) },
        };

    /// <summary>A builder that holds a copy of this model, to change and build again.</summary>
    public LinearProgramBuilder ToBuilder() => new(this);

    /// <summary>The direction and the sizes.</summary>
    public override string ToString()
    {
        string direction = Direction == Direction.Minimize ? "min" : "max";
        return $"{direction}: {Stated.RowCount} rows, {Stated.ColumnCount} columns, {Stated.NonzeroCount} nonzeros";
    }

    /// <summary>The lower bound of a column or of a row's activity; see <see cref="VariableCount"/>.</summary>
    internal Number LowerOf(int variable) =>
        variable < ColumnCount ? Columns.LowerArray[variable] : Rows.Lower[variable - ColumnCount];

    /// <summary>The upper bound of a column or of a row's activity; see <see cref="VariableCount"/>.</summary>
    internal Number UpperOf(int variable) =>
        variable < ColumnCount ? Columns.UpperArray[variable] : Rows.Upper[variable - ColumnCount];

    /// <summary>The name of a column or a row; see <see cref="VariableCount"/>.</summary>
    internal string NameOf(int variable) =>
        variable < ColumnCount ? Columns.Names[variable] : Rows.Names[variable - ColumnCount];

    /// <summary>
    /// The first column or row whose lower bound is above its upper bound, or -1; see <see cref="VariableCount"/>.
    /// </summary>
    internal int FindCrossedBounds()
    {
        for (int variable = 0; variable < VariableCount; variable++)
        {
            if (LowerOf(variable) > UpperOf(variable))
            {
                return variable;
            }
        }

        return -1;
    }

    /// <summary>A program that shares this one's matrix.</summary>
    internal LinearProgram With(ProgramHeader? header = null, ColumnData? columns = null, RowData? rows = null) =>
        new(header ?? Header, columns ?? Columns, rows ?? Rows, ByColumn)
        {
            _byRow = _byRow,
            ExplicitZeroCount = ExplicitZeroCount,
            Rewriting = Rewriting,
        };

    /// <summary>The same with copies of other bounds and sides; see <see cref="VariableCount"/>.</summary>
    internal LinearProgram WithBounds(ReadOnlySpan<Number> lower, ReadOnlySpan<Number> upper) =>
        With(
            columns: Columns with
            {
                Lower = lower.Slice(0, ColumnCount).ToArray(),
                Upper = upper.Slice(0, ColumnCount).ToArray(),
            },
            rows: Rows with
            {
                Lower = lower.Slice(ColumnCount).ToArray(),
                Upper = upper.Slice(ColumnCount).ToArray(),
            }
        );

    /// <summary>This plain program with logic rewritten into it. Nobody may change the logic afterwards.</summary>
    /// <exception cref="LogicException">Some logic cannot be rewritten.</exception>
    internal LinearProgram WithLogic(ModelLogic? logic, CancellationToken cancellation = default)
    {
        Debug.Assert(Rewriting is null, "The program is plain.");
        return logic is null || logic.IsEmpty ? this : ProgramLogic.Rewrite(this, logic, cancellation);
    }

    /// <summary>A changed copy of <see cref="Stated"/>, with this program's logic rewritten into it afresh.</summary>
    /// <exception cref="LogicException">The change took away a bound that the logic needs.</exception>
    internal LinearProgram Restate(LinearProgram stated, CancellationToken cancellation = default) =>
        Rewriting is { IsRelaxed: true }
            ? stated.WithLogic(Logic, cancellation).Relax()
            : stated.WithLogic(Logic, cancellation);

    private SparseMatrix Transpose()
    {
        SparseMatrix byRow = ByColumn.Transpose(RowCount);
        Volatile.Write(ref _byRow, byRow);
        return byRow;
    }
}
