using System.Diagnostics;
using LpDsl.Branching.Bounding;
using LpDsl.Branching.Presolving;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Tree;

/// <summary>
/// Restarts [Achterberg2007]: once the root's bounds have narrowed enough, presolving again gains more than the lost
/// tree costs. The next subproblem keeps every integer point that is better than the incumbent.
/// </summary>
internal static class Restarts
{
    // The fractions of the integer columns, and of all, that must be fixed.
    private const double FixedOfIntegers = 0.25;
    private const double FixedOfColumns = 0.01;

    /// <summary>The factor by which some big M must be able to shrink.</summary>
    private const double Shrinkage = 20;

    /// <summary>A smaller model is solved again at once, and a fresh basis gives it other cuts.</summary>
    private const int LeastEntriesToStartWarm = 10_000;

    public static bool ArePromising(Workspace space) =>
        space.Domain.CountFixedIntegers()
            > Math.Max(FixedOfIntegers * space.Domain.Integers.Length, FixedOfColumns * space.Model.ColumnCount)
        || Enumerable.Range(0, space.Model.RowCount).Any(row => HasLooseBigM(space, row));

    /// <summary>
    /// The subproblem, with its cuts as rows if asked, under the root's bounds. Those of continuous columns are rounded
    /// outward to whole numbers.
    /// </summary>
    public static Subproblem NextSubproblem(Workspace space, bool keepsCuts)
    {
        ColumnData columns = space.Domain.ToExact();
        for (int j = 0; j < columns.Lower.Length; j++)
        {
            columns.Lower[j] = Number.Max(columns.Lower[j], Roundoff.Exactly(-Widened(-space.Domain.Lower[j])));
            columns.Upper[j] = Number.Min(columns.Upper[j], Roundoff.Exactly(Widened(space.Domain.Upper[j])));
            Debug.Assert(columns.Lower[j] <= columns.Upper[j], "An open root has a column without values.");
        }

        RoundedModel model = space.Relaxation.Model;
        int[] kept = [.. Enumerable.Range(0, model.Cuts.Length).Where(c => keepsCuts && model.Cuts[c].Row is null)];
        LinearProgram program = space.Problem.Program.Append(Array.ConvertAll(kept, c => model.Cuts[c].ToExact()));
        Subproblem next = space.Problem.With(program.With(columns: columns));
        next = space.Domain.Log?.Prove(next, kept.Select(c => model.Cuts[c])) ?? next;
        if (program.Rows.IsLazy is not null || program.NonzeroCount < LeastEntriesToStartWarm)
        {
            return next;
        }

        BasisStatus[] statuses = [.. space.Relaxation.Statuses];
        int first = model.Program.VariableCount;
        return next.StartingFrom([.. statuses[..first], .. kept.Select(c => statuses[first + c])]);
    }

    private static double Widened(double upper) =>
        upper <= RowTightener.LargestNewBound ? Math.Ceiling(upper) : double.PositiveInfinity;

    /// <summary>
    /// Whether a row with one side has a binary column whose coefficient is far above the row's greatest possible
    /// violation. Presolve would shrink that coefficient.
    /// </summary>
    private static bool HasLooseBigM(Workspace space, int row)
    {
        RoundedModel model = space.Model;
        Domain domain = space.Domain;
        double lower = model.Lower[model.ColumnCount + row];
        double upper = model.Upper[model.ColumnCount + row];
        double sign = double.IsFinite(upper) ? 1 : -1;
        double excess = double.IsFinite(upper) ? -upper : lower;
        double largest = 0;
        for (int k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
        {
            int j = model.Rows.Indices[k];
            double value = sign * model.Rows.Values[k];
            excess += Math.Abs(value) * Widened(value > 0 ? domain.Upper[j] : -domain.Lower[j]);
            largest = domain.IsBinary(j) ? Math.Max(largest, Math.Abs(value)) : largest;
        }

        return double.IsFinite(lower) != double.IsFinite(upper)
            && !model.IsInteger[model.ColumnCount + row]
            && excess > 0
            && largest > Shrinkage * excess;
    }
}
