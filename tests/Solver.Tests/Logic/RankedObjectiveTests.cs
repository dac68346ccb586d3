namespace LpDsl.Tests.Logic;

public sealed class RankedObjectiveTests
{
    private readonly LinearProgramBuilder _builder = new() { ObjectiveName = "total" };

    [Theory]
    [InlineData(SolveMethod.Simplex, false)]
    [InlineData(SolveMethod.Substitution, false)]
    [InlineData(SolveMethod.Auto, true)]
    public void Each_is_optimized_among_the_optima_before_it_and_the_first_keeps_its_certificate(
        SolveMethod method,
        bool isInteger
    )
    {
        var program = Shares(isInteger);

        var result = program.Solve(new SolveOptions { Method = method, Certificate = true });

        Assert.Equal(["total", "few", "many"], result.Objectives.Keys);
        Assert.Equal([10, 1, 4], result.Objectives.Values.Select(value => (Number)value));
        Assert.Equal([1, 4, 5], result.Values.Values.Select(value => (Number)value));
        using var certificate = new MemoryStream();
        result.WriteCertificate(certificate);
        certificate.Position = 0;
        Assert.True(Certificate.Verify(program, certificate).Holds);
    }

    [Fact]
    public void Duals_and_the_basis_are_those_of_the_first_objective_at_the_last_point()
    {
        var program = Shares(isInteger: false);
        var result = program.Solve();
        var first = program.Stated.Solve(new SolveOptions { WarmStart = result.Basis });

        Assert.Equal(1, (Number)result.Rows["cap"].Dual);
        Assert.Equal(result.Values.Values, first.Values.Values);
    }

    [Fact]
    public void The_first_objective_keeps_its_duals_and_certificate_where_a_tolerance_is_spent()
    {
        var x = _builder.AddVariable("x");
        var y = _builder.AddVariable("y");
        var z = _builder.AddVariable("z");
        _builder.AddRow("cap", x + y <= 10);
        _builder.AddRow("low", 3 * z <= 1);
        _builder.AddRow("high", z >= 0.3333333334);
        _builder.Maximize((2 * x) + (2 * y));
        _builder.ThenMaximize("many", y - x);
        var program = _builder.Build().WithTolerance(1e-9);

        var result = program.Solve();

        Assert.Equal(10, result.Values["y"].ToDouble(), 1e-7);
        Assert.Equal(2, (Number)result.Rows["cap"].Dual);
        Assert.Contains("cap", result.Explain().ToString());
        using var certificate = new MemoryStream();
        result.WriteCertificate(certificate);
        certificate.Position = 0;
        Assert.True(Certificate.Verify(program, certificate).Holds);
    }

    [Fact]
    public void A_later_objective_without_a_limit_is_named()
    {
        var x = _builder.AddVariable("x", upper: 3);
        var y = _builder.AddVariable("y");
        _builder.Maximize(x);
        _builder.ThenMaximize("spare", 2 * y);

        var result = _builder.Build().Solve();

        Assert.Equal((SolveStatus.Unbounded, false), (result.Status, result.HasCertificate));
        Assert.Contains("the objective 'spare' rises by 2", result.Explain().ToString());
    }

    [Fact]
    public void A_stop_in_a_later_stage_keeps_an_optimum_of_the_first()
    {
        using var stop = new CancellationTokenSource();
        var budget = new Budget(cancellation: stop.Token);
        var solve = new Methods.RankedSolve(
            (stage, options, _) =>
            {
                var answer = Methods.MethodChoice.Solve(stage, options, budget);
                stop.Cancel();
                return answer;
            }
        );
        var program = Shares(isInteger: true);

        var result = new SolveResult(program, solve.Solve(program, new SolveOptions(), budget), budget);

        Assert.Equal(
            (SolveStatus.Stopped, 10, 10),
            (result.Status, (Number)result.Objective, (Number)result.Bound!.Value)
        );
    }

    [Fact]
    public void Writing_a_file_warns_that_it_holds_only_the_first() =>
        Assert.Equal(
            "LP0153",
            Assert.Single(ModelFile.Write(Shares(isInteger: false), Stream.Null, ModelFormat.Lp)).Id
        );

    private LinearProgram Shares(bool isInteger)
    {
        var x = _builder.AddVariable("x", 0, 8, isInteger);
        var y = _builder.AddVariable("y", 0, 4, isInteger);
        var z = _builder.AddVariable("z", 0, 5, isInteger);
        _builder.Maximize(x + y + z);
        _builder.ThenMinimize("few", x);
        _builder.ThenMaximize("many", y);
        _builder.AddRow("cap", x + y + z <= 10);
        return _builder.Build();
    }
}
