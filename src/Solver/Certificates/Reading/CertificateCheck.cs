using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using Rationals;

namespace LpDsl;

/// <summary>What a certificate proves about a model, or where it fails.</summary>
public sealed class CertificateCheck
{
    internal CertificateCheck(SolveStatus? status, Rational? objective, string message, int line = 0)
    {
        Status = status;
        Objective = objective;
        Message = message;
        Line = line;
    }

    /// <summary>Whether the certificate is about the model and proves it optimal, infeasible or unbounded.</summary>
    [MemberNotNullWhen(true, nameof(Status))]
    public bool Holds => Status is not null;

    /// <summary>What is proved, or null if the certificate does not hold.</summary>
    public SolveStatus? Status { get; }

    /// <summary>The proved optimum, with the model's objective constant; null for any other outcome.</summary>
    [JsonConverter(typeof(RationalJsonConverter))]
    public Rational? Objective { get; }

    /// <summary>A sentence that says what is proved, or names the failing step and the reason.</summary>
    public string Message { get; }

    /// <summary>The line of the certificate at which it fails, from 1; zero if it holds.</summary>
    public int Line { get; }

    /// <summary>The message, after the line if there is one.</summary>
    public override string ToString() => Holds ? Message : $"Line {Line}: {Message}";
}
