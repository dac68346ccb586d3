namespace LpDsl.Derivations;

/// <summary>
/// A constraint of the certificate that is being written, read as one inequality. Its "at most" form is itself if the
/// sense is -1, and its negation if the sense is 1. Weights in a sum are never negative, and apply to that form.
/// </summary>
/// <param name="Number">Its place among the model's constraints and the steps.</param>
/// <param name="Terms">The left side.</param>
/// <param name="Sense">1 for at least, -1 for at most.</param>
/// <param name="Side">The right side.</param>
/// <param name="Assumptions">The numbers of the assumptions that it rests on.</param>
/// <param name="IsEquation">Whether the file has it as an equation, of which this is one half.</param>
internal sealed record Statement(
    int Number,
    Terms Terms,
    int Sense,
    Ratio Side,
    int[] Assumptions,
    bool IsEquation = false
)
{
    /// <summary>Stands for what has no proof, and for all that would rest on it.</summary>
    public static Statement Missing { get; } = new(-1, Terms.None, -1, Ratio.Zero, []);

    public bool IsMissing => Number < 0;

    public bool IsAbsurd { get; } = Terms.Count == 0 && Side.Sign == Sense;

    /// <summary>Whether it takes the place of whatever would be derived from it.</summary>
    public bool IsFinal => IsAbsurd || IsMissing;

    /// <summary>Whether it is absurd, or its side is as tight as the given one.</summary>
    public bool Reaches(Ratio side) => IsAbsurd || Side.CompareTo(side) * Sense >= 0;
}
