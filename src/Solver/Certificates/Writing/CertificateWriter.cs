using System.Globalization;
using LpDsl.Derivations;
using LpDsl.Numerics;

namespace LpDsl.Certificates;

/// <summary>
/// Writes VIPR 1.0 [Cheung2017], and the format for unbounded models that shares its first four sections. See
/// docs/certificates.md.
/// </summary>
internal sealed class CertificateWriter(LinearProgram program, Stream stream, Budget budget)
{
    private readonly ViprText _text = new(budget);
    private readonly ViprNames _names = new();

    /// <summary>Requires a concluded derivation, and its point unless the model is infeasible.</summary>
    public void WriteVipr(Derivation proof, ExactVector? optimum)
    {
        if (!program.ObjectiveConstant.IsZero)
        {
            _text.Append("% VIPR has no objective constant: add ").Append(program.ObjectiveConstant);
            _text.Append(" to the values below.\n");
        }

        if (!program.Tolerance.IsZero)
        {
            _text.Append("% Sides, bounds and costs may have moved within a tolerance of ");
            _text.Append(program.Tolerance).Append(".\n");
        }

        _text.Append("VER 1.0\n");
        WriteModel(proof.Model, proof.Objective);
        if (optimum is null)
        {
            _text.Append("RTP infeas\nSOL 0\n");
        }
        else
        {
            Ratio value = ExactMath.Dot(program.Columns.Costs, optimum);
            _text.Append("RTP range ").Append(value).Append(" ").Append(value).Append("\nSOL 1\n");
            WriteLine("optimum", Terms.Of(optimum));
        }

        _text.MoveTo(stream);
        proof.Steps.WriteUsed(stream, proof.Conclusion, NameStep, budget);
        stream.Flush();
    }

    public void WriteUnbounded(ExactVector point, ExactVector ray)
    {
        _text.Append(UnboundedFormat.Keyword).Append(" 1\n");
        WriteModel(new ModelConstraints(program), Terms.ObjectiveOf(program));
        WriteLine("POINT", Terms.Of(point));
        WriteLine("RAY", Terms.Of(ray));
        _text.MoveTo(stream);
        stream.Flush();
    }

    private void WriteModel(ModelConstraints model, Terms objective)
    {
        int[] integers = [.. Enumerable.Range(0, program.ColumnCount).Where(j => program.Columns.IsInteger[j])];
        _text.Append("VAR ").Append(program.ColumnCount).Append("\n");
        Array.ForEach(ViprNames.OfColumns(program), name => _text.Append(name).Append("\n"));
        _text.Append("INT ").Append(integers.Length).Append("\n");
        Array.ForEach(integers, column => _text.Append(column).Append("\n"));
        WriteLine(program.Sense > 0 ? "OBJ min" : "OBJ max", objective);
        _text.Append("CON ").Append(model.All.Count).Append(" ").Append(model.BoundCount).Append("\n");
        foreach ((Inequality inequality, int variable) in model.All)
        {
            string relation =
                inequality.Sense == 0 ? " E "
                : inequality.Sense > 0 ? " G "
                : " L ";
            _text.Append(_names.Take(Name(model, variable, inequality.Sense))).Append(relation).Append(inequality.Side);
            WriteLine("", inequality.Terms);
        }
    }

    /// <summary>A row with one constraint keeps its name; the rest say which side they are.</summary>
    private string Name(ModelConstraints model, int variable, int sense)
    {
        string side =
            sense == 0 ? ".fixed"
            : sense > 0 ? ".lower"
            : ".upper";
        bool hasTwoConstraints = sense != 0 && model.Lower[variable] >= 0 && model.Upper[variable] >= 0;
        return program.NameOf(variable) + (variable < program.ColumnCount || hasTwoConstraints ? side : "");
    }

    private string NameStep(int number, bool isLast) =>
        isLast ? _names.Take("conclusion") : _names.Avoid(string.Create(CultureInfo.InvariantCulture, $"step{number}"));

    private void WriteLine(string head, Terms terms)
    {
        budget.ThrowIfSpent();
        _text.Append(head).Append(" ").Append(terms).Append("\n").MoveTo(stream, onlyIfLong: true);
    }
}
