namespace LpDsl.Interior.Barrier;

/// <summary>
/// The starting point of [Mehrotra1992]: the least-squares solutions of the primal and the dual equations, with all
/// slacks and side duals then raised until they are positive and their products are of one size.
/// </summary>
internal static class StartingPoint
{
    /// <summary>A side is far if its slack is this many times the largest value.</summary>
    private const double FarAway = 1000;

    public static Iterate Find(BarrierProblem problem, NormalEquations equations, Budget budget)
    {
        Array.Fill(equations.Weights, 1);
        foreach (int j in problem.FixedVariables)
        {
            equations.Weights[j] = 0;
        }

        equations.Factorize(budget);
        var point = new Iterate(problem);
        var solution = new Iterate(problem);
        SetPrimal(problem, equations, point, solution);
        SetDual(problem, equations, point, solution);

        Balance(point);
        return point;
    }

    /// <summary>
    /// A far side, such as a bound of 1e10 that stands for none, would swamp the sums. So it stays out of them, and
    /// gets a dual as much smaller as it is further.
    /// </summary>
    private static void Balance(Iterate point)
    {
        (double[] slacks, double[] duals) = (point.Slacks, point.SideDuals);
        double size = 1 + DenseVectors.Largest(point.Values);
        (double slackSum, double dualSum, double products) = (0, 0, 0);
        for (int k = 0; k < slacks.Length; k++)
        {
            if (slacks[k] < FarAway * size)
            {
                slackSum += slacks[k];
                dualSum += duals[k];
                products += slacks[k] * duals[k];
            }
        }

        if (products > 0)
        {
            Raise(slacks, products / (2 * dualSum));
            Raise(duals, products / (2 * slackSum));
        }

        for (int k = 0; k < slacks.Length; k++)
        {
            duals[k] *= slacks[k] < FarAway * size ? 1 : size / slacks[k];
        }
    }

    private static void SetPrimal(BarrierProblem problem, NormalEquations equations, Iterate point, Iterate solution)
    {
        double[] values = point.Values;
        for (int j = 0; j < values.Length; j++)
        {
            values[j] = Math.Clamp(0, problem.Model.Lower[j], problem.Model.Upper[j]);
        }

        double[] activities = new double[problem.Model.RowCount];
        problem.Multiply(values, activities);
        equations.Solve(activities, new double[values.Length], solution);
        DenseVectors.AddMultiple(values, solution.Values, -1);
        for (int k = 0; k < problem.Sides.Length; k++)
        {
            (int j, float sign, double bound) = problem.Sides[k];
            point.Slacks[k] = sign * (values[j] - bound);
        }

        MakePositive(point.Slacks);
    }

    private static void SetDual(BarrierProblem problem, NormalEquations equations, Iterate point, Iterate solution)
    {
        // With the costs as shifts, the solution's values are the reduced costs, negated.
        equations.Solve(new double[problem.Model.RowCount], problem.Model.Costs, solution);
        solution.Duals.CopyTo(point.Duals, 0);
        for (int k = 0; k < problem.Sides.Length; k++)
        {
            (int j, float sign, _) = problem.Sides[k];
            bool isBoxed = double.IsFinite(problem.Model.Upper[j] - problem.Model.Lower[j]);
            point.SideDuals[k] = -sign * solution.Values[j] * (isBoxed ? 0.5 : 1);
        }

        MakePositive(point.SideDuals);
    }

    private static void MakePositive(double[] vector) =>
        Raise(vector, 1 + (1.5 * Math.Max(0, -vector.DefaultIfEmpty().Min())));

    private static void Raise(double[] vector, double shift)
    {
        foreach (ref double value in vector.AsSpan())
        {
            value += shift;
        }
    }
}
