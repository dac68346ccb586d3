namespace LpDsl;

/// <summary>
/// The growing arrays behind a <see cref="LinearProgram"/>. It checks nothing, because readers have already checked
/// their input. Names must be distinct, coefficients finite, no lower bound +inf and no upper bound -inf.
/// </summary>
internal sealed class ProgramDraft
{
    private readonly PagedList<DraftColumn> _columns = new();
    private readonly PagedList<DraftRow> _rows = new();
    private readonly MatrixDraft _entries = new();

    public ProgramHeader Header { get; set; } = new(null, null, null, Direction.Minimize, Number.Zero);

    public int ColumnCount => _columns.Count;

    public int RowCount => _rows.Count;

    public int EntryCount => _entries.Count;

    public ref DraftColumn Column(int index) => ref _columns[index];

    public ref DraftRow Row(int index) => ref _rows[index];

    /// <summary>Adds a continuous variable that is at least zero and costs nothing.</summary>
    public int AddColumn(string name, int line = 0) =>
        _columns.Add(
            new DraftColumn
            {
                Name = name,
                Upper = Number.PositiveInfinity,
                LowerLine = line,
                UpperLine = line,
            }
        );

    public int AddRow(string name, Number lower, Number upper, int line = 0) =>
        _rows.Add(
            new DraftRow
            {
                Name = name,
                Lower = lower,
                Upper = upper,
                Line = line,
            }
        );

    /// <summary>Adds to a coefficient. Entries may come in any order, and repeats are summed.</summary>
    public void AddEntry(int row, int column, in Number value) => _entries.Add(row, column, value);

    public void ReserveEntries(int capacity) => _entries.Reserve(capacity);

    public LinearProgram Build()
    {
        (SparseMatrix matrix, int zeros) = _entries.Compress(RowCount, ColumnCount);
        return new LinearProgram(Header, BuildColumns(), BuildRows(), matrix) { ExplicitZeroCount = zeros };
    }

    private ColumnData BuildColumns()
    {
        int n = ColumnCount;
        string[] names = new string[n];
        var data = new ColumnData(
            new NameList(names),
            new Number[n],
            new Number[n],
            new Number[n],
            new bool[n],
            new int[n],
            new int[n]
        );
        for (int j = 0; j < n; j++)
        {
            ref DraftColumn column = ref _columns[j];
            names[j] = column.Name;
            data.Costs[j] = column.Cost;
            data.Lower[j] = column.Lower;
            data.Upper[j] = column.Upper;
            data.IsInteger[j] = column.IsInteger;
            data.LowerLines[j] = column.LowerLine;
            data.UpperLines[j] = column.UpperLine;
        }

        return data;
    }

    private RowData BuildRows()
    {
        int m = RowCount;
        string[] names = new string[m];
        var data = new RowData(new NameList(names), new Number[m], new Number[m], new int[m]);
        for (int i = 0; i < m; i++)
        {
            ref DraftRow row = ref _rows[i];
            names[i] = row.Name;
            data.Lower[i] = row.Lower;
            data.Upper[i] = row.Upper;
            data.Lines[i] = row.Line;
        }

        return data;
    }

    internal struct DraftColumn
    {
        public string Name;
        public Number Cost;
        public Number Lower;
        public Number Upper;
        public bool IsInteger;
        public int LowerLine;
        public int UpperLine;
    }

    internal struct DraftRow
    {
        public string Name;
        public Number Lower;
        public Number Upper;
        public int Line;
    }
}
