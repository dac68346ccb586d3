using System.Text.Json.Serialization;
using LpDsl.Analysis;
using LpDsl.Logic;
using Rationals;

namespace LpDsl;

/// <summary>
/// One side of a row, one bound, or one integer declaration that takes part in a <see cref="Conflict"/>.
/// </summary>
public sealed class ConflictMember
{
    private const int MaxTerms = 8;

    private readonly LinearProgram _program;

    internal ConflictMember(LinearProgram program, Restriction restriction, Number weight)
    {
        _program = program;
        Restriction = restriction;
        Weight = weight;
    }

    /// <summary>What it asks for.</summary>
    public ConflictKind Kind => Restriction.Kind;

    /// <summary>The name of the row or the variable.</summary>
    public string Name => (Restriction.IsRow ? _program.Rows.Names : _program.Columns.Names)[Restriction.Index];

    /// <summary>The right-hand side or the bound; null for <see cref="ConflictKind.Integrality"/>.</summary>
    [JsonConverter(typeof(RationalJsonConverter))]
    public Rational? Limit =>
        Kind == ConflictKind.Integrality ? (Rational?)null : Restriction.LimitIn(_program).ToRational();

    /// <summary>
    /// Its positive factor in the sum that gives the contradiction, where each <c>&gt;=</c> is first negated into a
    /// <c>&lt;=</c>. Zero if <see cref="Conflict.NeedsIntegrality"/>, since no sum shows such a conflict.
    /// </summary>
    [JsonConverter(typeof(RationalJsonConverter))]
    public Rational Multiplier => Weight.ToRational();

    /// <summary>The model's file, or null if it has none.</summary>
    public string? Path => _program.SourcePath;

    /// <summary>
    /// The line that states it, from 1, or 0 if unknown. An implied bound, such as the default of zero, has the line
    /// that brings in its variable.
    /// </summary>
    public int Line =>
        (
            Restriction.IsRow ? _program.Rows.Lines
            : Kind == ConflictKind.UpperBound ? _program.Columns.UpperLines
            : _program.Columns.LowerLines
        )[Restriction.Index];

    internal Restriction Restriction { get; }

    internal Number Weight { get; }

    internal ModelOutline? Outline => _program.Header.Outline;

    /// <summary>The model with its logic, if the conflict <see cref="Conflict.HasLogic"/>.</summary>
    internal StatedModel? Model { get; init; }

    /// <summary>
    /// <c>file(line)</c>, or as much of it as is known. A model has one file, so its folder would only widen every
    /// line.
    /// </summary>
    internal string Place =>
        Path is null
            ? (Line == 0 ? "" : $"line {Line}")
            : System.IO.Path.GetFileName(Path) + (Line == 0 ? "" : $"({Line})");

    /// <summary>How a sum refers to it: a row by name, a bound in brackets.</summary>
    internal string Label => Restriction.IsRow ? Name : $"({this})";

    /// <summary>Its algebra, such as <c>wood: 2 chairs + 5 tables &lt;= 100</c>.</summary>
    public override string ToString()
    {
        if (Kind == ConflictKind.Integrality)
        {
            return $"{Name} is an integer";
        }

        Number limit = Restriction.LimitIn(_program);
        if (Restriction.IsRow && Model is not null)
        {
            (Number lower, Number upper) = Restriction.IsLower
                ? (limit, Number.PositiveInfinity)
                : (Number.NegativeInfinity, limit);
            return $"{Name}: {new LogicAlgebra(Model, MaxTerms).Row(Restriction.Index, lower, upper)}";
        }

        string left = Restriction.IsRow ? $"{Name}: {RowTerms()}" : Name;
        bool allowsZero =
            Model?.Logic.SemiContinuous.ContainsKey(Restriction.Index) == true
            && limit.Sign == (Restriction.IsLower ? 1 : -1);
        return $"{left} {(Restriction.IsLower ? ">=" : "<=")} {NumberText.ToReadable(limit)}"
            + (allowsZero ? $" or {Name} = 0" : "");
    }

    private string RowTerms() =>
        Algebra.Sum(
            _program
                .GetTerms(Restriction.Index)
                .Select(term => (term.Coefficient, _program.Columns.Names[term.Column])),
            Number.Zero,
            MaxTerms
        );
}
