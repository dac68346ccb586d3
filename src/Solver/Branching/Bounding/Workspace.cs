using LpDsl.Branching.State;

namespace LpDsl.Branching.Bounding;

/// <summary>
/// What one tree search owns and lends to its separators and heuristics: the current node's domain and relaxation, the
/// cutoff and the pseudocosts. Only <see cref="State"/> is changed by other searches.
/// </summary>
internal sealed class Workspace
{
    public Workspace(Subproblem problem, RoundedModel model, SearchState state, PseudoCosts pseudoCosts, int seed = 0)
    {
        WholeModel = model;
        Random = new Random(seed);
        Problem = problem;
        Model = problem.Program.Rows.IsLazy is null
            ? model
            : RoundedModel.From(LazyRows.LeaveOutMarked(problem.Program))!;
        State = state;
        PseudoCosts = pseudoCosts;
        Domain = new Domain(problem.Program, problem.Proof is { } proof ? new DomainLog(problem, proof) : null);
        Cutoff = new Cutoff(problem, state.Incumbent);
        Propagator = new Propagator(model, Domain, state.Work);
        Relaxation = new Relaxation(Model, Domain, Cutoff, state) { Start = problem.Start };
        Integrality = new Integrality(Model, Domain);
        ActiveCuts = new ActiveCuts(Relaxation);
        LazyRows = new LazyRows(problem, state.Generator, Relaxation, ActiveCuts);
    }

    public Subproblem Problem { get; }

    /// <summary>The model without cuts and lazy rows.</summary>
    public RoundedModel Model { get; }

    /// <summary>The model without cuts, and with all its rows.</summary>
    public RoundedModel WholeModel { get; }

    /// <summary>For the choices of heuristics. With a seed, its numbers are the same on every machine.</summary>
    public Random Random { get; }

    public SearchState State { get; }

    public Budget Budget => State.Budget;

    public Domain Domain { get; }

    public Cutoff Cutoff { get; }

    public Propagator Propagator { get; }

    public Relaxation Relaxation { get; }

    public Integrality Integrality { get; }

    public ActiveCuts ActiveCuts { get; }

    public LazyRows LazyRows { get; }

    public PseudoCosts PseudoCosts { get; }

    /// <summary>A workspace for another thread, with the same bounds, cuts and pseudocosts.</summary>
    public Workspace Fork(SearchState state, int seed)
    {
        var fork = new Workspace(Problem, WholeModel, state, PseudoCosts.Fork(), seed);
        foreach (BoundChange change in Domain.ChangesSince(0))
        {
            fork.Domain.Tighten(change);
        }

        fork.Relaxation.SetCuts(Relaxation.Model.Cuts);
        return fork;
    }

    /// <summary>Solves the relaxation, again and again while its optimum breaks lazy rows.</summary>
    public RelaxationStatus SolveRelaxation()
    {
        RelaxationStatus status = Relaxation.Solve();
        while (status == RelaxationStatus.Solved && LazyRows.AddViolated())
        {
            State.Statistics.Count(SearchEvent.LazyRound);
            State.Monitor.Poll();
            status = Relaxation.Solve();
        }

        return status;
    }

    /// <summary>A double near the column's value in the incumbent, if there is one.</summary>
    public double? IncumbentValueOf(int column) => State.Incumbent.Estimates?[Problem.Origins[column]];

    /// <summary><see cref="Incumbent.Offer"/> for a point in the subproblem's columns.</summary>
    public bool Offer(Number[] values)
    {
        bool isFeasible = State.Incumbent.Offer(Problem.ToOriginal(values));
        Cutoff.Update();
        return isFeasible;
    }

    /// <summary><see cref="Incumbent.Accept"/> for a point in the subproblem's columns.</summary>
    public bool Accept(ExactVector point)
    {
        bool isAccepted = State.Incumbent.Accept(Problem, point);
        Cutoff.Update();
        return isAccepted;
    }
}
