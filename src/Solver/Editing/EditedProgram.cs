namespace LpDsl.Editing;

/// <summary>
/// A program and the changes that were made since it was built. Each change takes constant time, and
/// <see cref="Build"/> copies only what has changed, so earlier results keep the program that they had.
/// </summary>
internal sealed class EditedProgram(LinearProgram program)
{
    private readonly List<ColumnDefinition> _newColumns = [];
    private readonly List<RowDefinition> _newRows = [];
    private readonly List<(int Row, int Column, Number Value)> _newEntries = [];
    private readonly Dictionary<int, ColumnDefinition> _changedColumns = [];
    private readonly Dictionary<int, RowDefinition> _changedRows = [];
    private LinearProgram _built = program;

    public GrowingNames ColumnNames { get; } = new(program.Columns.Names, "variable");

    public GrowingNames RowNames { get; } = new(program.Rows.Names, "row");

    /// <summary>The column without its name, which a large model makes only when asked.</summary>
    public ColumnDefinition Column(int index)
    {
        ColumnData built = _built.Columns;
        return _changedColumns.TryGetValue(index, out ColumnDefinition changed) ? changed
            : index >= _built.ColumnCount ? _newColumns[index - _built.ColumnCount]
            : new ColumnDefinition(
                "",
                built.CostArray[index],
                built.LowerArray[index],
                built.UpperArray[index],
                built.IsInteger[index]
            );
    }

    /// <summary>The row without its name.</summary>
    public RowDefinition Row(int index) =>
        _changedRows.TryGetValue(index, out RowDefinition changed) ? changed
        : index >= _built.RowCount ? _newRows[index - _built.RowCount]
        : new RowDefinition("", _built.Rows.Lower[index], _built.Rows.Upper[index]);

    public void SetColumn(int index, ColumnDefinition column) => _changedColumns[index] = column;

    public void SetRow(int index, RowDefinition row) => _changedRows[index] = row;

    public int AddColumn(ColumnDefinition column, IEnumerable<(int Row, Number Value)> entries)
    {
        int index = ColumnNames.Add(column.Name);
        _newColumns.Add(column);
        _newEntries.AddRange(entries.Select(entry => (entry.Row, index, entry.Value)));
        return index;
    }

    public int AddRow(SparseRow row)
    {
        int index = RowNames.Add(row.Name);
        _newRows.Add(new RowDefinition(row.Name, row.Lower, row.Upper));
        _newEntries.AddRange(row.Columns.Zip(row.Values, (column, value) => (index, column, value)));
        return index;
    }

    public LinearProgram Build()
    {
        _built = _built.Append(_newColumns, _newRows, _newEntries);
        if (_changedColumns.Count + _changedRows.Count > 0)
        {
            _built = _built.With(columns: Change(_built.Columns), rows: Change(_built.Rows));
        }

        _newColumns.Clear();
        _newRows.Clear();
        _newEntries.Clear();
        _changedColumns.Clear();
        _changedRows.Clear();
        return _built;
    }

    /// <summary>The array with the changes, or the same array if they change nothing in it.</summary>
    private static TValue[] Change<TChange, TValue>(
        TValue[] values,
        Dictionary<int, TChange> changes,
        Func<TChange, TValue> select
    )
        where TValue : IEquatable<TValue>
    {
        TValue[] changed = values;
        foreach ((int index, TChange change) in changes)
        {
            if (!select(change).Equals(values[index]))
            {
                changed = changed == values ? [.. values] : changed;
                changed[index] = select(change);
            }
        }

        return changed;
    }

    private NumberArray Change(NumberArray values, Func<ColumnDefinition, Number> select) =>
        values.With(_changedColumns.Select(change => (change.Key, select(change.Value))));

    private ColumnData Change(ColumnData columns) =>
        columns with
        {
            CostArray = Change(columns.CostArray, column => column.Cost),
            LowerArray = Change(columns.LowerArray, column => column.Lower),
            UpperArray = Change(columns.UpperArray, column => column.Upper),
            IsInteger = Change(columns.IsInteger, _changedColumns, column => column.IsInteger),
        };

    private RowData Change(RowData rows) =>
        rows with
        {
            Lower = Change(rows.Lower, _changedRows, row => row.Lower),
            Upper = Change(rows.Upper, _changedRows, row => row.Upper),
        };
}
