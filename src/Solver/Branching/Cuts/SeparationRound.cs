using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// What the separators of one round read and where they put their cuts: the relaxation, its optimum, and rigorous
/// bounds on all variables, the rows' activities included.
/// </summary>
internal sealed class SeparationRound
{
    /// <summary>A cut must be violated by this much, both as it stands and as a distance.</summary>
    private const double LeastViolation = 1e-5;

    /// <summary>The workspace's relaxation has just been solved at the root.</summary>
    public SeparationRound(Workspace space, Implications implications, List<int> fractional)
    {
        Relaxation = space.Relaxation;
        Budget = space.Budget;
        Work = space.State.Work;
        Implications = implications;
        Fractional = fractional;
        Model = Relaxation.Model;
        Point = Relaxation.Values;
        Log = space.Domain.Log is { } log ? new CutLog(log, Model) : null;
        Lower = [.. Model.Lower];
        Upper = [.. Model.Upper];
        space.Domain.Lower.CopyTo(Lower, 0);
        space.Domain.Upper.CopyTo(Upper, 0);

        // The model's sides are rounded to the nearest double, and these must be rounded outward.
        for (int i = 0; i < Model.Program.RowCount; i++)
        {
            Lower[Model.ColumnCount + i] = Roundoff.Down(Model.Program.Rows.Lower[i]);
            Upper[Model.ColumnCount + i] = Roundoff.Up(Model.Program.Rows.Upper[i]);
        }
    }

    public CutScratch Scratch { get; init; } = new();

    public Relaxation Relaxation { get; }

    public Budget Budget { get; }

    public WorkMeter Work { get; }

    /// <summary>Null unless a proof is being logged. Then only cuts with a proof are kept.</summary>
    public CutLog? Log { get; }

    public Implications Implications { get; }

    /// <summary>The integer columns that are fractional at <see cref="Point"/>.</summary>
    public IReadOnlyList<int> Fractional { get; }

    /// <summary>The model with the cuts of earlier rounds.</summary>
    public RoundedModel Model { get; }

    /// <summary>The point to cut off, by variable.</summary>
    public double[] Point { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    /// <summary>The cuts found so far.</summary>
    public List<Cut> Found { get; } = [];

    public bool IsNearerUpper(int variable) => Upper[variable] - Point[variable] < Point[variable] - Lower[variable];

    /// <summary>How far the point is from the variable's nearer bound.</summary>
    public double Slack(int variable) =>
        Math.Max(0, Math.Min(Upper[variable] - Point[variable], Point[variable] - Lower[variable]));

    public bool IsBinary(int column) => Model.IsInteger[column] && Lower[column] == 0 && Upper[column] == 1;

    public bool IsViolated(Cut cut) =>
        cut.Efficacy(Point) > LeastViolation && cut.Dot(Point) - cut.Upper > LeastViolation;

    /// <summary>Keeps a cut if the point violates it by enough to matter, and tells whether it did.</summary>
    public bool Offer(Cut? cut)
    {
        if (cut is not null && IsViolated(cut) && (Log is null || cut.Proof is not null))
        {
            Found.Add(cut);
            return true;
        }

        return false;
    }
}
