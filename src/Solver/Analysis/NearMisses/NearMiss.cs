using System.Text.Json.Serialization;
using LpDsl.Analysis;
using LpDsl.Tolerant;
using Rationals;

namespace LpDsl;

/// <summary>
/// Says that an exact answer hangs on the last digits of numbers that look rounded: with a tolerance, the model has a
/// solution where it had none, or a visibly different optimum.
/// </summary>
public sealed class NearMiss
{
    internal NearMiss(
        SolveStatus exactStatus,
        Number tolerance,
        Miss? miss,
        Number? objective,
        IReadOnlyList<RoundedNumber> numbers
    )
    {
        ExactStatus = exactStatus;
        ExactTolerance = tolerance;
        Miss = miss;
        ExactObjective = objective;
        Numbers = numbers;
    }

    /// <summary>A value for <see cref="SolveOptions.Tolerance"/> that gives the other answer.</summary>
    [JsonConverter(typeof(RationalJsonConverter))]
    public Rational Tolerance => ExactTolerance.ToRational();

    /// <summary>The <see cref="SolveResult.Violation"/> of a point that the tolerance allows.</summary>
    [JsonConverter(typeof(RationalJsonConverter))]
    public Rational Violation => (Miss?.Share ?? Number.Zero).ToRational();

    /// <summary>The objective at that point; null if the model is unbounded under the tolerance.</summary>
    [JsonConverter(typeof(RationalJsonConverter))]
    public Rational? Objective => ExactObjective?.ToRational();

    /// <summary>
    /// The numbers that look rounded, each with its place in the model. Those nearest to the miss are first.
    /// </summary>
    public IReadOnlyList<string> RoundedNumbers => field ??= [.. Numbers.Select(number => number.ToString())];

    internal SolveStatus ExactStatus { get; }

    internal Number ExactTolerance { get; }

    internal Miss? Miss { get; }

    internal Number? ExactObjective { get; }

    internal IReadOnlyList<RoundedNumber> Numbers { get; }

    /// <summary>By how little the model fails, which numbers look rounded, and what to set.</summary>
    public override string ToString() => ReportWriter.ToText(report => NearMissReport.Write(report, this));
}
