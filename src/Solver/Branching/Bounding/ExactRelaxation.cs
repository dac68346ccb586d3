using LpDsl.Continuous;

namespace LpDsl.Branching.Bounding;

/// <summary>The relaxation of the current node in exact arithmetic, for what doubles leave in doubt.</summary>
internal static class ExactRelaxation
{
    /// <summary>
    /// Solves the node from the basis of its <see cref="Relaxation"/>. Once every integer column is fixed, the cuts
    /// that are no rows of the model are left out: they add nothing, and their long numbers are slow. The answer
    /// becomes the log's refutation, for the caller to use if it closes the node.
    /// </summary>
    public static Answer Solve(Workspace space)
    {
        RoundedModel model = space.Relaxation.Model;
        Domain domain = space.Domain;
        long pivotsBefore = space.Budget.Iterations;
        Cut[] cuts = model.Cuts;
        Answer answer;
        if (cuts.Length == 0 || domain.CountFixedIntegers() < domain.Integers.Length)
        {
            LinearProgram node = model.Exact.With(columns: domain.ToExact());
            answer = SimplexPath.Solve(node, [.. space.Relaxation.Statuses], presolve: false, space.Budget);
        }
        else
        {
            cuts = Array.FindAll(cuts, cut => cut.Row is not null);
            LinearProgram rest = model.Program.Append(Array.ConvertAll(cuts, cut => cut.Row!));
            answer = SimplexPath.Solve(rest.With(columns: domain.ToExact()), null, presolve: true, space.Budget);
        }

        space.State.Work.Add(model.WorkOf(answer.Point, space.Budget.Iterations - pivotsBefore));
        domain.Log?.RefuteExactly(answer, cuts);
        return answer;
    }
}
