using System.Diagnostics;
using LpDsl.Branching.Bounding;
using LpDsl.Branching.Presolving;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// The common part of large neighbourhood searches: fixes some integer columns, presolves what is left and searches it
/// with a short tree. Fixing only narrows the subproblem, so every point of the sub-MIP is one of its own.
/// </summary>
/// <param name="space">The workspace of the search that wants points.</param>
/// <param name="search">Runs the short tree on a workspace, within a number of pivots.</param>
internal sealed class SubMip(Workspace space, Func<Workspace, long, SearchStatus> search)
{
    /// <summary>With fewer of the integer columns fixed, the sub-MIP is about as hard as the whole.</summary>
    private const double LeastFixedFraction = 0.4;

    /// <summary>
    /// Fixes each integer column that has its target, a whole number, at the relaxation's optimum, and searches the
    /// rest, unless too few have.
    /// </summary>
    public void SearchAround(Func<int, double> targetOf, long pivotLimit)
    {
        int[] integers = space.Domain.Integers;
        if (integers.Count(column => ValueOf(column) is not null) >= LeastFixedFraction * integers.Length)
        {
            Search(ValueOf, pivotLimit);
        }

        double? ValueOf(int column) =>
            targetOf(column) is var target
            && Math.Abs(space.Relaxation.Values[column] - target) <= Integrality.Tolerance
                ? target
                : null;
    }

    /// <summary>Fixes each integer column that is given a whole number, and searches the rest.</summary>
    public SearchStatus Search(Func<int, double?> valueOf, long pivotLimit)
    {
        space.State.Work.Add(space.Model.ExactWork);
        Reductions reductions = space.State.Generator is null ? Reductions.All : Reductions.Primal;
        if (
            IntegerPresolver.Reduce(Fix(valueOf), reductions, space.Budget) is not { } reduced
            || RoundedModel.From(reduced.Program) is not { } model
        )
        {
            return SearchStatus.Exhausted;
        }

        space.State.Statistics.Count(SearchEvent.SubMip);
        var inner = new Workspace(reduced, model, space.State, space.PseudoCosts.CopyFor(reduced), space.Random.Next());
        SearchStatus status = search(inner, pivotLimit);
        space.Cutoff.Update();
        return status;
    }

    private Subproblem Fix(Func<int, double?> valueOf)
    {
        LinearProgram program = space.Problem.Program;
        Number[] lower = [.. program.Columns.Lower];
        Number[] upper = [.. program.Columns.Upper];
        foreach (int j in space.Domain.Integers)
        {
            if (valueOf(j) is { } target)
            {
                Number value = Number.Max(lower[j], Number.Min(upper[j], Roundoff.Exactly(Math.Round(target))));
                Debug.Assert(value.IsInteger, "An integer column is fixed at a fraction.");
                lower[j] = value;
                upper[j] = value;
            }
        }

        return space.Problem.With(program.With(columns: program.Columns with { Lower = lower, Upper = upper }));
    }
}
