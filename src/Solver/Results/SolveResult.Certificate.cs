using LpDsl.Certificates;

namespace LpDsl;

public partial class SolveResult
{
    /// <summary>
    /// Whether the proof can be written: the solve was not stopped, and for a model with integer variables
    /// <see cref="SolveOptions.Certificate"/> was set. Integer variables without bounds can leave an answer with no
    /// certificate.
    /// </summary>
    public bool HasCertificate =>
        (Status == SolveStatus.Unbounded && Answer.Rank == 0)
        || (Status != SolveStatus.Stopped && (Answer.Proof is not null || Answer.Derivation is not null));

    /// <summary>
    /// Writes the proof, for <see cref="Certificate.Verify(LinearProgram, string, CancellationToken)"/> or another
    /// checker: in the VIPR format, or for an unbounded model in a format of lpdsl. The file is written whole or not at
    /// all.
    /// </summary>
    /// <exception cref="InvalidOperationException"><see cref="HasCertificate"/> is false.</exception>
    public void WriteCertificate(string path, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrEmpty(path);
        RequireCertificate();
        AtomicFile.Write(path, stream => WriteCertificate(stream, cancellationToken));
    }

    /// <summary>Writes the proof as UTF-8 text, and leaves the stream open.</summary>
    /// <exception cref="InvalidOperationException"><see cref="HasCertificate"/> is false.</exception>
    public void WriteCertificate(Stream stream, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        RequireCertificate();
        var budget = new Budget(cancellation: cancellationToken);
        var writer = new CertificateWriter(ProvedProgram, stream, budget);
        ExactVector? point = Answer.Nearby?.Point ?? Answer.Point;
        if (Status == SolveStatus.Unbounded)
        {
            writer.WriteUnbounded(point!, Answer.Ray!);
        }
        else
        {
            writer.WriteVipr(
                Answer.Derivation ?? ContinuousProof.Of(ProvedProgram, Answer.Proof!.Claim, budget),
                point
            );
        }
    }

    private void RequireCertificate()
    {
        if (!HasCertificate)
        {
            throw new InvalidOperationException(
                Status == SolveStatus.Stopped
                    ? "There is no certificate: the solve was stopped before it had a proof. "
                        + "Solve again with a higher limit."
                : Answer.Rank > 0
                    ? "There is no certificate: one speaks of the first objective, and a later one is unbounded."
                : "There is no certificate: an integer solve records its proof only when asked. "
                    + "Solve with new SolveOptions { Certificate = true }. "
                    + "If it was set, the proof needs bounds on the integer variables that have none."
            );
        }
    }
}
