using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LpDsl.Presolve;

/// <summary>
/// The postsolve stack [Andersen1995]: records each reduction and undoes them, last first, to turn a basis of the
/// reduced model into one of the original. Primal values are never needed. Reduced costs are, to decide at which bound
/// a fixed variable is nonbasic; a row's reduced cost is its dual. Invariant: as many variables are basic as there are
/// rows, and a nonbasic variable that is fixed is AtLower if its reduced cost is not negative.
/// </summary>
internal sealed class PostsolveStack(WorkingModel model)
{
    private readonly PagedList<Reduction> _reductions = new();
    private readonly PagedList<(int Variable, double Value)> _terms = new();
    private BasisStatus[] _statuses = [];
    private double[] _reducedCosts = [];

    private enum Kind : byte
    {
        RedundantRow,
        BindingRow,
        FixedColumn,
        ForcingRow,
        TransferredBounds,
        SlackColumn,
        Substitution,
    }

    public bool IsEmpty => _reductions.Count == 0;

    /// <summary>Call before removing a row that cannot bind.</summary>
    public void RedundantRow(int row) => Push(new Reduction(Kind.RedundantRow, row));

    /// <summary>Call before making an equation of an inequality that must bind.</summary>
    public void BindingRow(int row, BasisStatus side) => Push(new Reduction(Kind.BindingRow, row) { Side = side });

    /// <summary>Call before removing a column at a bound.</summary>
    public void FixedColumn(int column, BasisStatus status)
    {
        SaveColumn(column, except: -1);
        Push(
            new Reduction(Kind.FixedColumn, column)
            {
                Cost = model.Costs[column],
                Side = status,
                IsFixed = model.IsFixed(column),
            }
        );
    }

    /// <summary>
    /// Call for a row that can be met only at this side, with each column at a bound, before removing its columns and
    /// then the row.
    /// </summary>
    public void ForcingRow(int row, BasisStatus side)
    {
        for (int e = model.First(row); e >= 0; e = model[e].NextInRow)
        {
            _terms.Add((model[e].Column, model[e].Value));
        }

        Push(new Reduction(Kind.ForcingRow, row) { Side = side });
    }

    /// <summary>
    /// A source variable, equal to <paramref name="factor"/> times the target plus a constant, gives the target its
    /// lower bound, its upper bound or both, and is free from then on. If the two are columns, <paramref name="link"/>
    /// is the equation between them.
    /// </summary>
    public void TransferredBounds(
        int source,
        int target,
        double factor,
        bool givesLower,
        bool givesUpper,
        int link = -1,
        double sourceEntry = 0
    ) =>
        Push(
            new Reduction(Kind.TransferredBounds, source)
            {
                Other = target,
                Factor = factor,
                GivesLower = givesLower,
                GivesUpper = givesUpper,
                Link = link,
                Cost = sourceEntry,
            }
        );

    /// <summary>
    /// Call before removing a column whose one entry is in an equation. The row's activity takes over its range and its
    /// cost.
    /// </summary>
    public void SlackColumn(int column, int row, double entry) =>
        Push(
            new Reduction(Kind.SlackColumn, column)
            {
                Other = row,
                Factor = entry,
                Cost = model.Costs[column],
            }
        );

    /// <summary>
    /// Call before substituting an implied free column from an equation, which is removed with it.
    /// </summary>
    public void Substitution(int column, int row, double entry)
    {
        SaveColumn(column, except: row);
        Push(
            new Reduction(Kind.Substitution, column)
            {
                Other = row,
                Factor = entry,
                Cost = model.Costs[column],
            }
        );
    }

    /// <summary>The basis of the original model.</summary>
    /// <param name="states">By original variable; only those that no recorded reduction removed matter.</param>
    public BasisStatus[] Undo(VariableState[] states)
    {
        _statuses = new BasisStatus[states.Length];
        _reducedCosts = new double[states.Length];
        for (int j = 0; j < states.Length; j++)
        {
            (BasisStatus status, _, double reducedCost) = states[j];
            Set(j, status != BasisStatus.Basic && model.IsFixed(j) ? SideOf(reducedCost) : status, reducedCost);
        }

        var terms = new List<(int Variable, double Value)>();
        for (int s = _reductions.Count - 1; s >= 0; s--)
        {
            terms.Clear();
            for (int k = s > 0 ? _reductions[s - 1].TermsEnd : 0; k < _reductions[s].TermsEnd; k++)
            {
                terms.Add(_terms[k]);
            }

            Undo(_reductions[s], CollectionsMarshal.AsSpan(terms));
        }

        Debug.Assert(_statuses.AsSpan().Count(BasisStatus.Basic) == model.RowCount, "Each row has a basic variable.");
        return _statuses;
    }

    private static BasisStatus SideOf(double reducedCost) =>
        reducedCost < 0 ? BasisStatus.AtUpper : BasisStatus.AtLower;

    private static BasisStatus Mirror(BasisStatus status, bool isOpposed) =>
        !isOpposed || status > BasisStatus.AtUpper ? status
        : status == BasisStatus.AtLower ? BasisStatus.AtUpper
        : BasisStatus.AtLower;

    private void Undo(in Reduction reduction, ReadOnlySpan<(int Variable, double Value)> terms)
    {
        int j = reduction.Variable,
            other = reduction.Other;
        switch (reduction.Kind)
        {
            case Kind.RedundantRow:
                Set(j, BasisStatus.Basic, 0);
                break;
            case Kind.BindingRow:
                _statuses[j] = _statuses[j] == BasisStatus.Basic ? BasisStatus.Basic : reduction.Side;
                break;
            case Kind.FixedColumn:
                double reducedCost = reduction.Cost - DotWithDuals(terms);
                Set(j, reduction.IsFixed ? SideOf(reducedCost) : reduction.Side, reducedCost);
                break;
            case Kind.ForcingRow:
                UndoForcing(j, reduction.Side, terms);
                break;
            case Kind.TransferredBounds:
                UndoBounds(reduction);
                break;
            case Kind.SlackColumn:
                Set(j, Mirror(_statuses[other], reduction.Factor > 0), -reduction.Factor * _reducedCosts[other]);
                SetEquation(other, _reducedCosts[other] + (reduction.Cost / reduction.Factor));
                break;
            default:
                Set(j, BasisStatus.Basic, 0);
                SetEquation(other, (reduction.Cost - DotWithDuals(terms)) / reduction.Factor);
                break;
        }
    }

    // The row gets the smallest dual that makes all its columns dual feasible. The column that decides it enters the
    // basis in the row's place.
    private void UndoForcing(int row, BasisStatus side, ReadOnlySpan<(int Variable, double Value)> terms)
    {
        double sign = side == BasisStatus.AtLower ? 1 : -1,
            dual = 0;
        int entering = -1;
        foreach ((int column, double entry) in terms)
        {
            if (sign * _reducedCosts[column] / entry > sign * dual)
            {
                entering = column;
                dual = _reducedCosts[column] / entry;
            }
        }

        if (entering >= 0)
        {
            foreach ((int column, double entry) in terms)
            {
                _reducedCosts[column] -= dual * entry;
            }

            Set(entering, BasisStatus.Basic, 0);
            Set(row, side, dual);
        }
    }

    // If the target sits at a bound that came from the source, the source becomes nonbasic in its place.
    private void UndoBounds(in Reduction reduction)
    {
        BasisStatus status = _statuses[reduction.Other];
        if (
            (status == BasisStatus.AtLower && reduction.GivesLower)
            || (status == BasisStatus.AtUpper && reduction.GivesUpper)
        )
        {
            double reducedCost = _reducedCosts[reduction.Other] / reduction.Factor;
            Set(reduction.Variable, Mirror(status, reduction.Factor < 0), reducedCost);
            Set(reduction.Other, BasisStatus.Basic, 0);
            if (reduction.Link >= 0)
            {
                SetEquation(reduction.Link, _reducedCosts[reduction.Link] - (reducedCost / reduction.Cost));
            }
        }
    }

    private double DotWithDuals(ReadOnlySpan<(int Variable, double Value)> terms)
    {
        double sum = 0;
        foreach ((int row, double entry) in terms)
        {
            sum += _reducedCosts[row] * entry;
        }

        return sum;
    }

    private void Set(int variable, BasisStatus status, double reducedCost)
    {
        _statuses[variable] = status;
        _reducedCosts[variable] = reducedCost;
    }

    private void SetEquation(int row, double dual) => Set(row, SideOf(dual), dual);

    private void SaveColumn(int column, int except)
    {
        for (int e = model.First(column); e >= 0; e = model[e].NextInColumn)
        {
            if (model[e].Row != except)
            {
                _terms.Add((model[e].Row, model[e].Value));
            }
        }
    }

    private void Push(Reduction reduction) => _reductions.Add(reduction with { TermsEnd = _terms.Count });

    private readonly record struct Reduction(Kind Kind, int Variable)
    {
        public int Other { get; init; }

        public int Link { get; init; }

        public int TermsEnd { get; init; }

        public double Factor { get; init; }

        public double Cost { get; init; }

        public BasisStatus Side { get; init; }

        public bool IsFixed { get; init; }

        public bool GivesLower { get; init; }

        public bool GivesUpper { get; init; }
    }
}
