using System.Numerics;
using System.Text;
using LpDsl.Derivations;
using LpDsl.Tests.Support;

namespace LpDsl.Tests.Certificates;

public class CertificateTests
{
    [Theory]
    [InlineData("optimal.vipr", "the optimum is 8149/7")]
    [InlineData("infeasible.vipr", "the model is infeasible")]
    [InlineData("unbounded.txt", "the model is unbounded")]
    [InlineData("branches.vipr", "the optimum is 20")]
    [InlineData("cutoff.vipr", "the optimum is 20")]
    public void Frozen_certificates_still_hold(string name, string claim) =>
        Assert.Equal(
            $"The certificate holds: {claim}.",
            Certificate.Verify(Proofs.ModelOf(name), Repository.Data("certificates", name)).ToString()
        );

    [Theory]
    [InlineData("optimal.vipr")]
    [InlineData("infeasible.vipr")]
    public void The_writer_gives_the_frozen_text(string name) =>
        Assert.Equal(Proofs.Frozen(name), Proofs.Write(Proofs.ModelOf(name).Solve()));

    [Theory]
    [InlineData(SolveMethod.Substitution)]
    [InlineData(SolveMethod.Simplex)]
    public void Every_answer_has_a_certificate_of_its_own_claim(SolveMethod method) =>
        SmallModels
            .UpTo(6, 6)
            .Check(300, program =>
            {
                SolveResult result = program.Solve(new SolveOptions { Method = method });

                CertificateCheck check = Proofs.Verify(program, Proofs.Write(result));

                Assert.True(check.Holds, check.ToString());
                Assert.Equal(
                    (result.Status, result.HasValues ? result.Objective.ToString() : null),
                    (check.Status, check.Objective?.ToString())
                );
            });

    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    [InlineData(1000)]
    public void A_derivation_is_written_without_the_steps_that_lead_nowhere(int bytesInMemory)
    {
        LinearProgram program = Proofs.Knapsack();
        var spool = new Spool(bytesInMemory);
        var proof = new Derivation(program, new Budget(), spool);
        BoundLemmas bounds = BoundLemmas.Given(proof, 2);
        Lemma weight = Lemma.Of(proof.Given(2, -1));
        Lemma volume = Lemma.Of(proof.Given(3, -1));
        var optimum = new ExactVector([4, 0], 1);

        new WeightedSum([new(weight, Number.Fraction(1, 2))]).Prove(proof);
        var down = new Assumption(Terms.Of(1), -1, 1);
        down.Prove(proof);
        down.Opposite.Prove(proof);
        var left = new WeightedSum(
            [new(weight, Number.Fraction(5, 6))],
            proof.Objective,
            bounds.With((BoundLemmas.SideOf(1, -1), down))
        )
        {
            IsRounded = true,
        };
        var right = new WeightedSum(
            [new(volume, (Number)5)],
            proof.Objective,
            bounds.With((BoundLemmas.SideOf(1, 1), down.Opposite))
        );
        Assert.True(new WeightedSum([], proof.Objective, bounds).Prove(proof).IsMissing);
        Assert.Throws<CertificateException>(() => new WeightedSum([new(weight)]) { Claim = (Number)23 }.Prove(proof));
        Assert.Throws<CertificateException>(() => proof.Conclude(left.Prove(proof), optimum));
        proof.Conclude(down.Cases(left, right).Prove(proof), optimum);
        Assert.Equal(bytesInMemory < 1000, spool.BytesOnDisk > 0);

        var answer = new Answer(SolveStatus.Optimal, SolveMethod.BranchAndBound)
        {
            Point = optimum,
            Derivation = proof,
        };
        Assert.Equal(Proofs.Frozen("branches.vipr"), Proofs.Write(new SolveResult(program, answer, new Budget())));
    }

    [Fact]
    public void Long_multipliers_are_written_whole_and_divided_in_a_second_step()
    {
        var builder = new LinearProgramBuilder();
        Variable x = builder.AddVariable("x");
        builder.Minimize(2 * x);
        builder.AddRow((Number.Parse("1e100") + 1) * x >= 3);
        string large = "1" + new string('0', 99);

        string text = Proofs.Write(builder.Build().Solve());

        Assert.EndsWith(
            $"step2 G 6 1 0 2{large[1..]}2 {{ lin 1 1 2 }} -1\n"
                + $"conclusion G 6/{large}1 OBJ {{ lin 1 2 1/{large}1 }} -1\n",
            text
        );
        Assert.True(Proofs.Verify(builder.Build(), text).Holds);
    }

    [Theory]
    [InlineData("range 0 0 SOL 1 point 1 0 2", true)]
    [InlineData("range 0 0 SOL 0", false)]
    [InlineData("range -1 -1 SOL 1 point 1 0 2", false)]
    [InlineData("infeas SOL 0", false)]
    public void Without_an_objective_a_feasible_point_needs_no_steps(string claim, bool holds)
    {
        var builder = new LinearProgramBuilder();
        builder.AddVariable("x", lower: 1);

        Assert.Equal(
            holds,
            Proofs
                .Verify(builder.Build(), $"VER 1.1 VAR 1 x INT 0 OBJ min 0 CON 1 1 low G 1 1 0 1 RTP {claim} DER 0")
                .Holds
        );
    }

    [Fact]
    public void Long_numbers_keep_their_inner_zeros()
    {
        foreach (int digits in (int[])[19, 20, 30, 38, 39, 143, 144, 145, 288, 289, 576, 1000, 2304])
        {
            Number power = BigInteger.Pow(10, digits);
            Assert.All(
                [power, power - 1, -power - 1, (power * power) + power, BigInteger.Pow(7, digits) / (power + 3)],
                number =>
                    Assert.Equal(
                        number.ToString(),
                        Encoding.UTF8.GetString(new ViprText(new Budget()).Append(number).Bytes)
                    )
            );
        }
    }

    [Fact]
    public void Any_names_become_distinct_words()
    {
        var builder = new LinearProgramBuilder();
        foreach (
            string name in (string[])["a b", "a_b", "a\nb", "%", "OBJ", "}", "число", "conclusion", "\ud800", "\ud801"]
        )
        {
            Variable variable = builder.AddVariable(name);
            builder.SetCost(variable, 1);
            builder.AddRow(name, 3 * variable >= 1);
        }

        string text = Proofs.Write(builder.Build().Solve());

        Assert.Equal(10, text.Split('\n')[2..12].Distinct().Count());
        Assert.Equal("The certificate holds: the optimum is 10/3.", Proofs.Verify(builder.Build(), text).Message);
    }

    [Fact]
    public void The_order_and_scale_of_rows_and_variables_do_not_matter()
    {
        var builder = new LinearProgramBuilder();
        Variable y = builder.AddVariable("y", isInteger: true),
            x = builder.AddVariable("x", isInteger: true);
        builder.Maximize((5 * x) + (4 * y));
        builder.AddRow((-1 * x) - (2 * y) >= -6);
        builder.AddRow((3 * x) + (2 * y) <= 12);

        Assert.True(Proofs.Verify(builder.Build(), Proofs.Frozen("branches.vipr")).Holds);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-8", "\r")]
    [InlineData("utf-16", "\r\n")]
    public void A_certificate_that_an_editor_saved_still_holds(string name, string lineEnd)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        byte[] bytes =
        [
            .. encoding.GetPreamble(),
            .. encoding.GetBytes(Proofs.Frozen("cutoff.vipr").Replace("\n", lineEnd).Replace(' ', '\t').TrimEnd()),
        ];

        Assert.True(Certificate.Verify(Proofs.Knapsack(), new MemoryStream(bytes)).Holds);
    }

    [Fact]
    public void A_write_that_fails_leaves_the_old_file()
    {
        using var scratch = new ScratchFolder();
        string path = scratch.Write("proof.vipr", "");
        SolveResult solved = Proofs.ModelOf("optimal").Solve(),
            stopped = solved.Program.Solve(null, new CancellationToken(true));
        solved.WriteCertificate(path);

        Assert.False(stopped.HasCertificate);
        Assert.Contains(
            "stopped",
            Assert.Throws<InvalidOperationException>(() => stopped.WriteCertificate(path)).Message
        );
        Assert.Throws<OperationCanceledException>(() =>
            Proofs.ModelOf("infeasible").Solve().WriteCertificate(path, new CancellationToken(true))
        );
        Assert.Equal(Proofs.Frozen("optimal.vipr"), File.ReadAllText(path));
    }
}
