using System.ComponentModel;
using System.Text.Json.Serialization;
using LpDsl.Editing;
using Rationals;

namespace LpDsl;

/// <summary>
/// A point that satisfies the model as it stands, shown to <see cref="ProgramEdit.OnCandidate"/> before it may become
/// an answer. Adding a row that it breaks rejects it.
/// </summary>
public class CandidatePoint
{
    private readonly CandidateRows _rows;

    internal CandidatePoint(SolveResult point, CandidateRows rows)
    {
        Point = point;
        _rows = rows;
    }

    /// <summary>Lets a generated candidate add typed members to the same point.</summary>
    protected CandidatePoint(CandidatePoint candidate)
    {
        ArgumentNullException.ThrowIfNull(candidate);
        Point = candidate.Point;
        _rows = candidate._rows;
    }

    /// <summary>The objective's value at the point.</summary>
    [JsonConverter(typeof(RationalJsonConverter))]
    public Rational Objective => Point.Objective;

    /// <summary>The value of each variable.</summary>
    public ResultTable<Rational> Values => Point.Values;

    /// <summary>The point as a stopped result, from which generated code reads its typed members.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public SolveResult Point { get; }

    /// <summary>The value of a variable of the edit, or of any expression in them.</summary>
    public Rational ValueOf(LinearExpression expression) => _rows.ValueOf(expression, Point.Point).ToRational();

    /// <summary>Adds a row for the rest of this solve, named for its position.</summary>
    /// <exception cref="InvalidOperationException">The callback has returned.</exception>
    public void AddRow(Constraint constraint) => _rows.Add(null, constraint);

    /// <summary>Adds a row for the rest of this solve. If the name is taken, a number is put after it.</summary>
    /// <exception cref="InvalidOperationException">The callback has returned.</exception>
    public void AddRow(string name, Constraint constraint)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        _rows.Add(name, constraint);
    }
}
