using System.Diagnostics;
using LpDsl.Branching.Bounding;
using LpDsl.Branching.Proofs;
using LpDsl.Simplex;

namespace LpDsl.Branching.Tree;

/// <summary>
/// Reliability branching [Achterberg2005]: takes the column with the greatest product of the gains in the objective on
/// its two sides. The gains come from pseudocosts, or from strong branching, a few pivots on each side, while the
/// column has too few observations. Estimates only rank the columns; a side counts as closed only by a rigorous bound.
/// </summary>
internal sealed class ReliabilityBranching(Workspace space)
{
    /// <summary>The search for a column ends after this many in a row that are no better.</summary>
    private const int Lookahead = 6;

    private const int PivotsPerSide = 25;

    // The fractions of all pivots up to which strong branching counts as cheap, and as affordable.
    private const double CheapFraction = 0.1;
    private const double AffordableFraction = 0.4;
    private const long HeadStart = 2000;

    /// <summary>
    /// A gain counts as this fraction of the mean at least, so that a zero does not hide the other side.
    /// </summary>
    private const double LeastGain = 1e-4;

    private const double DownFirstBelow = 0.3;

    private readonly Relaxation _relaxation = space.Relaxation;
    private readonly PseudoCosts _pseudoCosts = space.PseudoCosts;
    private readonly double[] _negatedScores = new double[space.Domain.Integers.Length];
    private readonly int[] _candidates = new int[space.Domain.Integers.Length];
    private readonly long _pivotsAtStart = space.Budget.Iterations;
    private SimplexEngine.Checkpoint? _checkpoint;
    private RoundedModel? _checkpointModel;
    private long _strongPivots;

    /// <summary>
    /// Chooses among the fractional columns of the relaxation's optimum, and leaves its basis as it was.
    /// </summary>
    public BranchingDecision Choose(List<int> fractional)
    {
        Debug.Assert(fractional.Count > 0, "There is no column to branch on.");
        SortByPseudoCosts(fractional);
        int reliability = Reliability();
        BranchingDecision best = default;
        double bestScore = -1;
        int sinceBest = 0;
        bool isSaved = false;
        var unknown = new Outcome(_relaxation.Objective, double.NegativeInfinity);
        for (int k = 0; k < fractional.Count && sinceBest < Lookahead; k++)
        {
            int column = _candidates[k];
            BranchingDecision decision = Decide(column, unknown, unknown);
            double score = -_negatedScores[k];
            if (_pseudoCosts.Observations(column) < reliability && fractional.Count > 1)
            {
                if (!isSaved)
                {
                    SaveBasis();
                    isSaved = true;
                }

                (decision, score) = StrongBranch(column);
            }

            if (decision.IsSecondClosed)
            {
                return decision;
            }

            if (k == 0 || score > bestScore)
            {
                best = decision;
                bestScore = score;
                sinceBest = 0;
            }
            else
            {
                sinceBest++;
            }
        }

        return best;
    }

    /// <summary>
    /// The observations on each side after which a column's pseudocosts are trusted. A small tree cannot repay many, so
    /// the number falls as strong branching takes more of the search.
    /// </summary>
    private int Reliability()
    {
        long searchPivots = space.Budget.Iterations - _pivotsAtStart;
        return _strongPivots < CheapFraction * searchPivots ? 8
            : _strongPivots < HeadStart + (AffordableFraction * searchPivots) ? 2
            : 1;
    }

    private void SortByPseudoCosts(List<int> fractional)
    {
        for (int k = 0; k < fractional.Count; k++)
        {
            int column = fractional[k];
            double value = _relaxation.Values[column];
            double down = _pseudoCosts.Gain(column, isDown: true, value);
            double up = _pseudoCosts.Gain(column, isDown: false, value);
            _candidates[k] = column;
            _negatedScores[k] = -Score(down, up);
        }

        Array.Sort(_negatedScores, _candidates, 0, fractional.Count);
    }

    private double Score(double downGain, double upGain)
    {
        double least = (LeastGain * _pseudoCosts.Mean) + 1e-12;
        return (Math.Max(downGain, 0) + least) * (Math.Max(upGain, 0) + least);
    }

    // The last checkpoint's memory is used again unless the cuts have changed its size.
    private void SaveBasis()
    {
        _checkpoint = _relaxation.Save(_checkpointModel == _relaxation.Model ? _checkpoint : null);
        _checkpointModel = _relaxation.Model;
    }

    private (BranchingDecision Decision, double Score) StrongBranch(int column)
    {
        double parent = _relaxation.Objective;
        BoundChange down = BoundChange.Split(column, Math.Floor(_relaxation.Values[column]), isDown: true);
        down = space.Domain.Log?.Assume(down) ?? down;
        BoundChange up = down.Opposite;
        if (SolveSide(up, out BoundChange left) is not { } ifUp)
        {
            return (new BranchingDecision(left, parent, parent, IsSecondClosed: true), 0);
        }

        if (SolveSide(down, out left) is not { } ifDown)
        {
            return (new BranchingDecision(left, ifUp.Objective, parent, IsSecondClosed: true), 0);
        }

        return (Decide(column, ifDown, ifUp), Score(ifDown.Objective - parent, ifUp.Objective - parent));
    }

    /// <summary>
    /// What a side reaches in a few pivots, or null if it is proved to have no better point.
    /// Then the other side is what is left.
    /// </summary>
    private Outcome? SolveSide(BoundChange side, out BoundChange left)
    {
        space.State.Monitor.Poll();
        int mark = space.Domain.Mark;
        long pivotsBefore = space.Budget.Iterations;
        space.Domain.Tighten(side);
        Verdict verdict = _relaxation.Explore(PivotsPerSide, out double objective);
        bool isClosed =
            verdict is Verdict.Infeasible or Verdict.CutOff
            && _relaxation.TryClose(verdict)
            && space.Domain.Log is not { MayBeTie: true };
        left = isClosed && space.Domain.Log is { } log ? log.Exclude(side, Inference.StrongBranching) : side.Opposite;

        // A certificate has no step for this bound, since the side is assumed afresh if it becomes a node.
        bool wantsBound = !isClosed && objective > _relaxation.Objective && space.Problem.Proof is null;
        double bound = wantsBound ? _relaxation.BoundOfLastRun() : double.NegativeInfinity;

        // Unlike Math.Max, this also replaces a NaN.
        objective = objective > _relaxation.Objective ? objective : _relaxation.Objective;
        if (verdict != Verdict.Infeasible)
        {
            double distance = Math.Abs(side.Value - _relaxation.Values[side.Column]);
            _pseudoCosts.Record(side.Column, isDown: side.IsUpper, distance, objective - _relaxation.Objective);
        }

        space.Domain.Undo(mark);
        _relaxation.Restore(_checkpoint!);

        // Setting a side up and taking it down again counts as two pivots.
        _strongPivots += space.Budget.Iterations - pivotsBefore + 2;
        return isClosed ? null : new Outcome(Math.Min(objective, space.Cutoff.SafelyAbove), bound);
    }

    // Raising a column tends to fix more of the others than lowering it, so up comes first unless the value is near its
    // floor.
    private BranchingDecision Decide(int column, Outcome ifDown, Outcome ifUp)
    {
        double value = _relaxation.Values[column];
        double floor = Math.Floor(value);
        bool isDown = value - floor < DownFirstBelow;
        (Outcome first, Outcome second) = isDown ? (ifDown, ifUp) : (ifUp, ifDown);
        return new BranchingDecision(BoundChange.Split(column, floor, isDown), first.Objective, second.Objective)
        {
            FirstBound = first.Bound,
            SecondBound = second.Bound,
        };
    }

    /// <summary>An estimate of a side's optimum, and a rigorous bound on it or negative infinity.</summary>
    private readonly record struct Outcome(double Objective, double Bound);
}
