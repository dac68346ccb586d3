namespace LpDsl;

/// <summary>
/// The columns of a program, as parallel arrays that nobody writes to. A source line of 0 is unknown. After an edit,
/// the first look at a plain array of numbers copies it, so what runs in a warm solve reads the
/// <see cref="NumberArray"/> behind it.
/// </summary>
internal sealed record ColumnData(
    NameList Names,
    NumberArray CostArray,
    NumberArray LowerArray,
    NumberArray UpperArray,
    bool[] IsInteger,
    int[] LowerLines,
    int[] UpperLines
)
{
    public ColumnData(
        NameList names,
        Number[] costs,
        Number[] lower,
        Number[] upper,
        bool[] isInteger,
        int[] lowerLines,
        int[] upperLines
    )
        : this(names, new NumberArray(costs), new(lower), new(upper), isInteger, lowerLines, upperLines) { }

    public Number[] Costs
    {
        get => CostArray.Values;
        init => CostArray = new NumberArray(value);
    }

    public Number[] Lower
    {
        get => LowerArray.Values;
        init => LowerArray = new NumberArray(value);
    }

    public Number[] Upper
    {
        get => UpperArray.Values;
        init => UpperArray = new NumberArray(value);
    }
}
