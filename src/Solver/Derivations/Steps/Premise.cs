namespace LpDsl.Derivations;

/// <summary>A statement's "at most" form, times a positive weight.</summary>
internal readonly record struct Premise(Statement Statement, Ratio Weight);
