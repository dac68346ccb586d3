using System.Globalization;
using LpDsl.Logic;

namespace LpDsl;

/// <summary>
/// Builds a <see cref="LinearProgram"/> in code. It may be changed and built again; one thread uses it at a time.
/// </summary>
/// <example>
/// <code>
/// var builder = new LinearProgramBuilder();
/// var x = builder.AddVariable("x");
/// var y = builder.AddVariable("y", upper: 4);
/// builder.Maximize(3 * x + 2 * y);
/// builder.AddRow("wood", 2 * x + y &lt;= 10);
/// var result = builder.Build().Solve();
/// </code>
/// </example>
public sealed partial class LinearProgramBuilder
{
    private readonly ProgramDraft _draft = new();
    private readonly Dictionary<string, int> _columns = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _rows = new(StringComparer.Ordinal);

    /// <summary>Starts an empty model that minimizes zero.</summary>
    public LinearProgramBuilder() { }

    internal LinearProgramBuilder(LinearProgram program)
    {
        // The logic of a relaxed program no longer holds, so only its rows are copied.
        if (program.Rewriting is { IsRelaxed: false } source)
        {
            program = source.Stated;
            _logic = source.Logic.Copy();
            _logic.ExpressionNames.ForEach(name => _expressions.Add(name, _expressions.Count));
        }

        _draft.Header = program.Header;
        for (int i = 0; i < program.RowCount; i++)
        {
            AddRow(program.Rows.Names[i], program.Rows.Lower[i], program.Rows.Upper[i], program.Rows.Lines[i]);
        }

        ColumnData columns = program.Columns;
        SparseMatrix matrix = program.ByColumn;
        for (int j = 0; j < program.ColumnCount; j++)
        {
            AddVariable(
                columns.Names[j],
                columns.Lower[j],
                columns.Upper[j],
                columns.IsInteger[j],
                columns.LowerLines[j],
                columns.UpperLines[j]
            );
            _draft.Column(j).Cost = columns.Costs[j];
            for (int k = matrix.Starts[j]; k < matrix.Starts[j + 1]; k++)
            {
                _draft.AddEntry(matrix.Indices[k], j, matrix.Values[k]);
            }
        }
    }

    /// <inheritdoc cref="LinearProgram.Name"/>
    public string? Name
    {
        get => _draft.Header.Name;
        set => _draft.Header = _draft.Header with { Name = value };
    }

    /// <inheritdoc cref="LinearProgram.SourcePath"/>
    public string? SourcePath
    {
        get => _draft.Header.SourcePath;
        set => _draft.Header = _draft.Header with { SourcePath = value };
    }

    /// <inheritdoc cref="LinearProgram.ObjectiveName"/>
    public string? ObjectiveName
    {
        get => _draft.Header.ObjectiveName;
        set => _draft.Header = _draft.Header with { ObjectiveName = value };
    }

    /// <inheritdoc cref="LinearProgram.Direction"/>
    public Direction Direction
    {
        get => _draft.Header.Direction;
        set => _draft.Header = _draft.Header with { Direction = value };
    }

    /// <inheritdoc cref="LinearProgram.ObjectiveConstant"/>
    public Number ObjectiveConstant
    {
        get => _draft.Header.ObjectiveConstant;
        set =>
            _draft.Header = _draft.Header with
            {
                ObjectiveConstant = value.IsFinite ? value : throw Sides.NotFinite("The objective constant", value),
            };
    }

    /// <inheritdoc cref="LinearProgram.Tolerance"/>
    /// <exception cref="ArgumentException">The value is not from 0 to 1e-3.</exception>
    public Number Tolerance
    {
        get => _draft.Header.Tolerance;
        set =>
            _draft.Header = ToleranceRange.FindFault(value) is { } fault
                ? throw new ArgumentException($"The tolerance {fault}.")
                : _draft.Header with
                {
                    Tolerance = value,
                };
    }

    private string FirstObjectiveName => ObjectiveName ?? ModelLogic.UnlabelledObjective;

    /// <summary>Adds a variable.</summary>
    /// <param name="name">A name that no other variable has.</param>
    /// <param name="lower">The lower bound: zero if left out, <see cref="Number.NegativeInfinity"/> for none.</param>
    /// <param name="upper">The upper bound: none if left out.</param>
    /// <param name="isInteger">Whether it must be a whole number.</param>
    /// <param name="line">The line of <see cref="SourcePath"/> that explanations cite for its bounds.</param>
    /// <param name="upperLine">The line of its upper bound, if that is another.</param>
    public Variable AddVariable(
        string name,
        Number lower = default,
        Number? upper = null,
        bool isInteger = false,
        int line = 0,
        int? upperLine = null
    )
    {
        Number top = upper ?? Number.PositiveInfinity;
        Sides.Check(name, lower, top);
        Claim(_columns, name, "variable");
        int index = _draft.AddColumn(name, line);
        ref ProgramDraft.DraftColumn column = ref _draft.Column(index);
        column.Lower = lower;
        column.Upper = top;
        column.IsInteger = isInteger;
        column.UpperLine = upperLine ?? line;
        return new Variable(this, index);
    }

    /// <summary>Adds a variable that is 0 or 1.</summary>
    public Variable AddBinary(string name) => AddVariable(name, 0, 1, isInteger: true);

    /// <summary>Adds a row with no terms yet; <see cref="AddTerm"/> fills it.</summary>
    /// <param name="name">A name that no other row has.</param>
    /// <param name="lower">The lower side, or <see cref="Number.NegativeInfinity"/>.</param>
    /// <param name="upper">The upper side, or <see cref="Number.PositiveInfinity"/>.</param>
    /// <param name="line">The line of <see cref="SourcePath"/> that explanations cite for it.</param>
    public Row AddRow(string name, Number lower, Number upper, int line = 0)
    {
        Sides.Check(name, lower, upper);
        Claim(_rows, name, "row");
        return new Row(this, _draft.AddRow(name, lower, upper, line));
    }

    /// <summary>Adds a row such as <c>2 * x + y &lt;= 10</c>.</summary>
    /// <param name="name">A name that no other row has.</param>
    /// <param name="constraint">The terms and their sides.</param>
    /// <param name="line">The line of <see cref="SourcePath"/> that explanations cite for it.</param>
    public Row AddRow(string name, Constraint constraint, int line = 0)
    {
        List<(int Column, Number Coefficient)> terms = Flatten(
            NotNull(constraint, nameof(constraint)).Expression,
            $"row '{name}'",
            out Number constant
        );
        Row row = AddRow(name, Shift(constraint.Lower), Shift(constraint.Upper), line);
        terms.ForEach(term => PlaceTerm(row.Index, term.Column, term.Coefficient));
        return row;

        Number Shift(Number side) => side.IsFinite ? side - constant : side;
    }

    /// <summary>Adds a row named for its position: R1, R2, and so on.</summary>
    public Row AddRow(Constraint constraint)
    {
        string name = "R" + (_draft.RowCount + 1).ToString(CultureInfo.InvariantCulture);
        while (_rows.ContainsKey(name))
        {
            name += "_";
        }

        return AddRow(name, constraint);
    }

    /// <summary>Adds <c>coefficient * variable</c> to a row. Terms of one variable are summed.</summary>
    public void AddTerm(Row row, Variable variable, Number coefficient)
    {
        int i = IndexOfRowWithTerms(row);
        int j = IndexOf(variable);
        _draft.AddEntry(
            i,
            j,
            coefficient.IsFinite
                ? coefficient
                : throw Sides.NotFinite($"The coefficient of '{variable}' in row '{row}'", coefficient)
        );
    }

    /// <summary>Sets a variable's coefficient in the objective.</summary>
    public void SetCost(Variable variable, Number cost) =>
        _draft.Column(IndexOf(variable)).Cost = cost.IsFinite
            ? cost
            : throw Sides.NotFinite($"The cost of '{variable}'", cost);

    /// <summary>Replaces a variable's bounds.</summary>
    public void SetBounds(Variable variable, Number lower, Number upper)
    {
        ref ProgramDraft.DraftColumn column = ref _draft.Column(IndexOf(variable));
        Sides.Check(column.Name, lower, upper);
        column.Lower = lower;
        column.Upper = upper;
    }

    /// <summary>Replaces a row's sides.</summary>
    public void SetBounds(Row row, Number lower, Number upper)
    {
        ref ProgramDraft.DraftRow target = ref _draft.Row(IndexOfRowWithTerms(row));
        Sides.Check(target.Name, lower, upper);
        target.Lower = lower;
        target.Upper = upper;
    }

    /// <summary>Replaces the objective with one to maximize.</summary>
    public void Maximize(LinearExpression objective) => SetObjective(Direction.Maximize, objective);

    /// <summary>Replaces the objective with one to minimize.</summary>
    public void Minimize(LinearExpression objective) => SetObjective(Direction.Minimize, objective);

    /// <summary>The variable with this name.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public Variable GetVariable(string name) => new(this, Find(_columns, name, "variable"));

    /// <summary>The row with this name.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public Row GetRow(string name) => new(this, Find(_rows, name, "row"));

    /// <summary>The model as it stands. Later changes to the builder do not touch it.</summary>
    /// <exception cref="InvalidOperationException">
    /// Some logic cannot be turned into rows, as when it needs a bound that a variable lacks. The message names both.
    /// </exception>
    public LinearProgram Build()
    {
        if (HasLaterObjective(FirstObjectiveName))
        {
            throw new InvalidOperationException($"The model has two objectives named '{FirstObjectiveName}'.");
        }

        try
        {
            return _draft.Build().WithLogic(_logic.IsEmpty ? null : _logic.Copy());
        }
        catch (LogicException error)
        {
            throw new InvalidOperationException($"The model cannot be built: {error.Message}.", error);
        }
    }

    internal string ColumnName(int index) => _draft.Column(index).Name;

    internal string RowName(int index) => _draft.Row(index).Name;

    private static int Find(Dictionary<string, int> names, string name, string kind) =>
        names.TryGetValue(name, out int index)
            ? index
            : throw new KeyNotFoundException($"The model has no {kind} named '{name}'.");

    private static void Claim(Dictionary<string, int> names, string name, string kind)
    {
        if (string.IsNullOrEmpty(name) || names.ContainsKey(name))
        {
            throw new ArgumentException(
                string.IsNullOrEmpty(name)
                    ? $"A {kind} needs a name."
                    : $"The model already has a {kind} named '{name}'.",
                nameof(name)
            );
        }

        names.Add(name, names.Count);
    }
}
