using System.Diagnostics;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Presolving;

/// <summary>
/// A minimization that presolve is shrinking, in exact numbers. A removed column stays in the rows until
/// <see cref="Refresh"/> puts its definition in its place, so no column lists are kept. The bounds of integer columns
/// are whole.
/// </summary>
internal sealed class PresolveModel
{
    private const int RefreshesPerPoll = 256;

    private readonly long[] _changedAt;
    private int _refreshes;

    public PresolveModel(Subproblem problem, Budget budget)
    {
        LinearProgram program = problem.Program;
        Budget = budget;
        Constant = program.ObjectiveConstant;
        ColumnData columns = program.Columns;
        Costs = [.. columns.Costs];
        Lower = [.. columns.Lower];
        Upper = [.. columns.Upper];
        IsInteger = [.. columns.IsInteger];
        Postsolve = new PostsolveStack(Costs.Length);
        _changedAt = new long[Costs.Length];
        Rows = new PresolveRow[program.RowCount];
        for (int i = 0; i < Rows.Length; i++)
        {
            Rows[i] = new PresolveRow(
                [.. program.ByRow.IndicesOf(i)],
                [.. program.ByRow.ValuesOf(i)],
                program.Rows.Lower[i],
                program.Rows.Upper[i]
            );
        }

        Log = problem.Proof is { } proof ? new PresolveLog(proof, problem.Origins, Rows) : null;
        for (int j = 0; j < Costs.Length; j++)
        {
            Restrict(j, Lower[j], Upper[j]);
        }
    }

    public Budget Budget { get; }

    /// <summary>Null unless a proof is being logged.</summary>
    public PresolveLog? Log { get; }

    public PostsolveStack Postsolve { get; }

    /// <summary>The objective's constant.</summary>
    public Number Constant { get; private set; }

    public Number[] Costs { get; }

    public Number[] Lower { get; }

    public Number[] Upper { get; }

    public bool[] IsInteger { get; }

    public PresolveRow[] Rows { get; }

    public bool IsInfeasible { get; private set; }

    /// <summary>Advances with every change to a column.</summary>
    public long Clock { get; private set; } = 1;

    public bool IsRemoved(int column) => Postsolve.DefinitionOf(column) is not null;

    public bool IsBinary(int column) => IsInteger[column] && Lower[column].IsZero && Upper[column] == 1;

    /// <summary>Narrows a column's bounds, by a row if one implies them, and removes it if they meet.</summary>
    public void Restrict(int column, Number lower, Number upper, PresolveRow? reason = null)
    {
        lower = Number.Max(lower, Lower[column]);
        upper = Number.Min(upper, Upper[column]);
        if (IsInteger[column])
        {
            lower = lower.Ceiling();
            upper = upper.Floor();
        }

        if (lower != Lower[column])
        {
            Log?.Restrict(column, 1, lower, IsInteger[column], reason);
        }

        if (upper != Upper[column])
        {
            Log?.Restrict(column, -1, upper, IsInteger[column], reason);
        }

        if (lower != Lower[column] || upper != Upper[column])
        {
            Lower[column] = lower;
            Upper[column] = upper;
            _changedAt[column] = ++Clock;
        }

        if (lower > upper)
        {
            IsInfeasible = true;
            Log?.RefuteBounds(column);
        }

        if (lower == upper && !IsRemoved(column))
        {
            Remove(new ColumnDefinition(column, lower, [], []));
        }
    }

    /// <summary>Notes if a row's sides cross, or leave out all activities from the least to the greatest.</summary>
    public void CheckSides(PresolveRow row, Number least, Number greatest)
    {
        if (row.Lower > row.Upper)
        {
            IsInfeasible = true;
            Log?.RefuteSides(row);
        }
        else if (least > row.Upper || greatest < row.Lower)
        {
            IsInfeasible = true;
            Log?.RefuteSide(row, least > row.Upper ? -1 : 1);
        }
    }

    public void MakeInteger(int column)
    {
        IsInteger[column] = true;
        _changedAt[column] = ++Clock;
        Restrict(column, Lower[column], Upper[column]);
    }

    /// <summary>
    /// Removes the column of an equation's term, which the other terms then define. The row stays, to hold the column's
    /// bounds.
    /// </summary>
    public void SolveFor(PresolveRow equation, int term)
    {
        int column = equation.Columns[term];
        Number divisor = equation.Values[term];
        Log?.SolveFor(equation, term);
        equation.RemoveAt(term);
        Number constant = equation.Lower / divisor;
        int[] others = equation.Columns[..equation.Count];
        Number[] factors = Array.ConvertAll(equation.Values[..equation.Count], value => -value / divisor);
        Debug.Assert(
            !IsInteger[column]
                || (constant.IsInteger && factors.All(factor => factor.IsInteger) && others.All(j => IsInteger[j])),
            "The definition of an integer column does not keep it whole."
        );
        Remove(new ColumnDefinition(column, constant, others, factors));

        // What is left of the equation is the row that holds the column within its bounds.
        (Number least, Number most) =
            divisor.Sign > 0 ? (Lower[column], Upper[column]) : (Upper[column], Lower[column]);
        equation.Lower = most.IsFinite ? equation.Lower - (divisor * most) : Number.NegativeInfinity;
        equation.Upper = least.IsFinite ? equation.Upper - (divisor * least) : Number.PositiveInfinity;
        equation.SeenAt = 0;
    }

    /// <summary>Replaces the row's removed columns, and tells whether it has changed since it was last seen.</summary>
    public bool Refresh(PresolveRow row)
    {
        if (++_refreshes % RefreshesPerPoll == 0)
        {
            Budget.ThrowIfSpent();
        }

        bool hasChanged = row.SeenAt == 0;
        for (int k = 0; k < row.Count; k++)
        {
            hasChanged |= _changedAt[row.Columns[k]] > row.SeenAt;
            if (Postsolve.DefinitionOf(row.Columns[k]) is { } definition)
            {
                Log?.Replace(row, k);
                Replace(row, k, definition);
                Budget.ThrowIfSpentOn(row.Lower.IsFinite ? row.Lower : row.Upper);
                row.SeenAt = 0;
                hasChanged = true;

                // Another term has taken this place, and may be of a removed column too.
                k--;
            }
        }

        for (int k = row.Count - 1; k >= 0 && row.SeenAt == 0; k--)
        {
            if (row.Values[k].IsZero)
            {
                row.RemoveAt(k);
            }
        }

        return hasChanged;
    }

    /// <summary>The number of rows that each column is in, after refreshing them all.</summary>
    public int[] RefreshAndCountEntries()
    {
        int[] counts = new int[Costs.Length];
        foreach (PresolveRow row in Rows)
        {
            Refresh(row);
            for (int k = 0; k < row.Count; k++)
            {
                counts[row.Columns[k]]++;
            }
        }

        return counts;
    }

    /// <summary>Puts a definition in the place of a term. Merging two terms may leave a zero.</summary>
    private static void Replace(PresolveRow row, int term, ColumnDefinition definition)
    {
        Debug.Assert(
            definition.Others.Length <= 1,
            "A column defined by several others was a singleton, and is in no row."
        );
        Number value = row.Values[term];
        row.MoveToSides(value * definition.Constant);
        if (definition.Others is [int other])
        {
            int twin = Array.IndexOf(row.Columns, other, 0, row.Count);
            if (twin < 0)
            {
                row.Columns[term] = other;
                row.Values[term] = value * definition.Factors[0];
                return;
            }

            row.Values[twin] += value * definition.Factors[0];
        }

        row.RemoveAt(term);
    }

    private void Remove(ColumnDefinition definition)
    {
        int column = definition.Column;
        Log?.Remove(column, Costs[column]);
        Postsolve.Push(definition);
        _changedAt[column] = ++Clock;
        Constant += Costs[column] * definition.Constant;
        Budget.ThrowIfSpentOn(Constant);
        for (int k = 0; k < definition.Others.Length; k++)
        {
            Costs[definition.Others[k]] += Costs[column] * definition.Factors[k];
        }
    }
}
