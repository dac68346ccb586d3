using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;
using LpDsl.Continuous;
using LpDsl.Simplex;

namespace LpDsl.Branching.Heuristics;

/// <summary>
/// Turns a point in doubles into an exact one and offers it as the incumbent. The integer columns are rounded. For the
/// others, simple fractions near their values are tried first, and then the relaxation is solved exactly with the
/// integer columns fixed.
/// </summary>
internal sealed class PointCompletion(Workspace space, SearchEvent success = SearchEvent.RoundedPoint)
{
    public void Offer(ReadOnlySpan<double> values)
    {
        double[] point = [.. values[..space.Model.ColumnCount]];
        foreach (int j in space.Domain.Integers)
        {
            point[j] = Math.Round(point[j]);
        }

        if (!Array.TrueForAll(point, double.IsFinite))
        {
            return;
        }

        int improvements = space.State.Incumbent.Improvements;
        bool isFeasible = SimpleFractions.Guess(point) is { } guess && space.Offer(guess);
        space.State.Statistics.Count(success, space.State.Incumbent.Improvements - improvements);
        if (!isFeasible && space.Domain.Integers.Length < point.Length)
        {
            OfferIntegers(point);
        }
    }

    /// <summary>
    /// Offers the best point that has these whole values in its integer columns. There may well be none, and that needs
    /// no proof, so doubles look first.
    /// </summary>
    public void OfferIntegers(double[] values)
    {
        LinearProgram rest = WithIntegersAt(values);
        long pivotsBefore = space.Budget.Iterations;
        Proposal found = BasisSearch.Find(rest, null, presolve: true, space.Budget, SolveMethod.Auto);
        ExactVector? point =
            found.Verdict == Verdict.Infeasible ? null : SimplexPath.Finish(rest, found, space.Budget).Point;
        space.State.Work.Add(space.Model.WorkOf(point, space.Budget.Iterations - pivotsBefore));
        int improvements = space.State.Incumbent.Improvements;
        if (point is not null && space.Accept(point))
        {
            space.State.Statistics.Count(success, space.State.Incumbent.Improvements - improvements);
        }
    }

    private LinearProgram WithIntegersAt(double[] values)
    {
        LinearProgram program = space.Problem.Program;
        Number[] lower = [.. program.Columns.Lower];
        Number[] upper = [.. program.Columns.Upper];
        foreach (int j in space.Domain.Integers)
        {
            lower[j] = Number.Max(lower[j], Number.Min(upper[j], Roundoff.Exactly(values[j])));
            upper[j] = lower[j];
        }

        return program.With(columns: program.Columns with { Lower = lower, Upper = upper });
    }
}
