using LpDsl.Binding;
using LpDsl.Logic;

namespace LpDsl.Evaluating;

/// <summary>
/// Checks an expansion's variables, objective and rows as they come, and passes them to a
/// <see cref="ProgramAssembly"/>. Terms go to the objective until it is ended, and then to one row after another; but
/// while a sum is being collected they go to that.
/// </summary>
internal sealed class ProgramWriter(Site site, Number tolerance = default)
{
    private readonly ProgramAssembly _program = new();
    private readonly List<(int FirstRow, Place Place)> _statements = [];
    private ProgramHeader? _header;
    private Number _constant;
    private int _termCount;
    private List<(int Column, Number Coefficient)>? _collected;
    private LogicWriter? _logic;

    public LogicWriter Logic => _logic ??= new LogicWriter(site);

    /// <summary>The row that is not yet ended.</summary>
    public int Row => _program.RowCount;

    public bool HasObjective => _header is not null;

    /// <summary>Adds a variable for each key: at least zero, and with no upper bound unless it is binary.</summary>
    public Family AddVariables(KeySet keys, bool isInteger, bool isBinary)
    {
        RequireRoom(_program.ColumnCount, keys, "variables");
        var family = new Family(site.Name, keys, _program.ColumnCount);
        _program.AddColumns(
            keys.Count,
            family.ElementAt,
            isBinary ? Number.One : Number.PositiveInfinity,
            isInteger || isBinary,
            site.Place.Line
        );
        return family;
    }

    /// <summary>Bounds a variable. A binary one stays within zero and one.</summary>
    public void SetBounds(int column, Number lower, Number upper, bool isBinary)
    {
        RequireSides(lower, upper);
        _program.SetBounds(
            column,
            isBinary ? Number.Max(lower, Number.Zero) : lower,
            isBinary ? Number.Min(upper, Number.One) : upper
        );
    }

    /// <summary>Announces a row for each key, which one statement declares.</summary>
    public Family AddRows(KeySet keys, Place statement = default)
    {
        RequireRoom(_program.RowCount, keys, "rows");
        _statements.Add((_program.RowCount, statement));
        return new Family(site.Name, keys, _program.RowCount);
    }

    /// <summary>Adds a multiple of the variable in this column, or of the form with this placeholder.</summary>
    public void Add(in Number coefficient, int column)
    {
        if (!coefficient.IsFinite || ++_termCount > ExpansionLimits.MaxTerms)
        {
            throw coefficient.IsFinite ? site.Passed("terms", ExpansionLimits.MaxTerms) : site.FailOnInfinity();
        }

        site.Admit(coefficient);
        if (_collected is not null)
        {
            _collected.Add((column, coefficient));
        }
        else if (column < 0)
        {
            Logic.Model.AddTerm(_header is null ? ModelLogic.Objective : Row, column, coefficient);
        }
        else if (_header is null)
        {
            ref Number cost = ref _program.Cost(column);
            cost = cost.IsZero ? coefficient : cost + coefficient;
            site.RequireShort(cost);
        }
        else if (!coefficient.IsZero)
        {
            _program.AddEntry(column, coefficient);
        }
    }

    public void Add(in Number constant)
    {
        _constant += constant.IsFinite ? constant : throw site.FailOnInfinity();
        site.RequireShort(_constant);
    }

    public void Add(in Number factor, Affine sum)
    {
        Add(factor.IsFinite ? factor * sum.Constant : factor);
        foreach ((int column, Number coefficient) in sum.Terms)
        {
            Add(factor * coefficient, column);
        }
    }

    /// <summary>The sum of what an action adds, none of which goes to the program.</summary>
    public Affine Collect(Action add)
    {
        List<(int Column, Number Coefficient)>? outer = _collected;
        Number constant = _constant;
        _collected = [];
        _constant = Number.Zero;
        add();
        var sum = new Affine(_collected, _constant);
        _collected = outer;
        _constant = constant;
        return sum;
    }

    public void EndObjective(Direction direction, string? label)
    {
        _header = new ProgramHeader(null, site.Data.Path, label, direction, _constant) { Tolerance = tolerance };
        _constant = Number.Zero;
    }

    /// <summary>Ends the next row of a family, which lies between these sides.</summary>
    public void EndRow(Family rows, Number lower, Number upper)
    {
        RequireSides(lower, upper);
        string name = rows.ElementAt(_program.RowCount - rows.First);
        _program.EndRow(
            name,
            lower.IsFinite ? lower - _constant : lower,
            upper.IsFinite ? upper - _constant : upper,
            site.Place.Line
        );
        _constant = Number.Zero;
    }

    /// <summary>Refuses an infinity on the wrong side.</summary>
    public void RequireSides(Number lower, Number upper)
    {
        site.Admit(lower);
        site.Admit(upper);
        if (lower == Number.PositiveInfinity || upper == Number.NegativeInfinity)
        {
            string side = lower == Number.PositiveInfinity ? "at least inf" : "at most -inf";
            string source = site.LastInfinity is { } name ? $" ({name()})" : "";
            throw site.Fail(new Fault(Problems.NotFinite, $"{site.Element} would have to be {side}{source}"));
        }
    }

    /// <exception cref="ModelException">Its logic cannot be rewritten into rows.</exception>
    public LinearProgram Build(ModelOutline? outline = null, CancellationToken cancellation = default)
    {
        LinearProgram program = _program.Build(_header! with { Outline = outline });
        return _logic is null ? program : _logic.Apply(program, StatementOf, cancellation);
    }

    private Place StatementOf(int row) => _statements.FindLast(statement => statement.FirstRow <= row).Place;

    private void RequireRoom(int count, KeySet keys, string what)
    {
        if (count + keys.Count > ExpansionLimits.MaxMembers)
        {
            throw site.Passed(what, ExpansionLimits.MaxMembers);
        }

        site.Store(keys.Count);
    }
}
