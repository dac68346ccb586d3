namespace LpDsl.Branching.State;

/// <summary>How the columns of a presolved program stand for those of its source.</summary>
internal interface IColumnMap
{
    /// <summary>The source's columns that are left, in rising order.</summary>
    IReadOnlyList<int> Kept { get; }

    /// <summary>A point on all columns, from a point on the kept ones.</summary>
    Number[] Restore(Number[] point);

    /// <summary>The same, for a map that can spare a point with a long common denominator its reduction.</summary>
    ExactVector Restore(ExactVector point) => ExactVector.From(Restore(point.ToNumbers()));

    /// <summary>
    /// The row on the kept columns that holds exactly where the given one holds at the restored point.
    /// </summary>
    SparseRow Reduce(SparseRow row);
}
