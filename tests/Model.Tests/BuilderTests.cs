namespace LpDsl.Tests;

public class BuilderTests
{
    private readonly LinearProgramBuilder _builder = new();

    [Fact]
    public void Terms_are_collected_and_constants_move_to_the_side()
    {
        Variable x = _builder.AddVariable("x"),
            y = _builder.AddVariable("y"),
            z = _builder.AddVariable("z");
        _builder.Maximize((2 * (x + y)) - (y / 3) + 7);
        _builder.AddRow(y + (2 * x) + z + 1 <= x + z + 10);
        _builder.AddRow("band", (x - 0.5).Between(1, 2));
        LinearProgram program = _builder.Build();

        Assert.Equal("max 2 x + 5/3 y + 7", Algebra.Objective(program));
        Assert.Equal("x + y <= 9", Algebra.Row(program, program.IndexOfRow("R1")));
        Assert.Equal("1.5 <= x <= 2.5", Algebra.Row(program, 1));
        Assert.Equal(3, program.NonzeroCount);
    }

    [Fact]
    public void A_sum_may_be_as_deep_as_it_is_long()
    {
        Variable x = _builder.AddVariable("x");
        _builder.AddRow(LinearExpression.Sum(Enumerable.Repeat(x, 200_000)).EqualTo(1));
        Assert.Equal("200000 x = 1", Algebra.Row(_builder.Build(), 0));
    }

    [Fact]
    public void A_refused_row_leaves_nothing_behind()
    {
        Variable x = _builder.AddVariable("x"),
            stranger = new LinearProgramBuilder().AddVariable("y");
        Assert.Contains(
            "NaN",
            Assert.Throws<ArgumentException>(() => _builder.AddRow("a", double.NaN * x <= 1)).Message
        );
        Assert.Contains("NaN", Assert.Throws<ArgumentException>(() => _builder.AddRow("a", x <= double.NaN)).Message);
        Assert.Contains(
            "another builder",
            Assert.Throws<ArgumentException>(() => _builder.AddRow("a", x + stranger <= 1)).Message
        );
        Assert.Contains("already", Assert.Throws<ArgumentException>(() => _builder.AddVariable("x")).Message);
        _builder.AddRow("a", x <= 1);
        Assert.Equal("min: 1 rows, 1 columns, 1 nonzeros", _builder.Build().ToString());
    }

    [Fact]
    public void Changing_a_copy_leaves_the_program_alone()
    {
        _builder.AddRow("cap", 3 * _builder.AddBinary("x") <= 2);
        LinearProgram program = _builder.Build();
        LinearProgramBuilder copy = program.ToBuilder();
        copy.SetBounds(copy.GetRow("cap"), 1, 5);
        _builder.SetCost(_builder.GetVariable("x"), 4);

        Assert.Equal("1 <= 3 x <= 5", Algebra.Row(copy.Build(), 0));
        Assert.Equal("3 x <= 2", Algebra.Row(program, 0));
        Assert.Equal(new ColumnDefinition("x", 0, 0, 1, IsInteger: true), program.GetColumn(0));
        Assert.False(program.Relax().HasIntegers);
    }

    [Fact]
    public void A_null_is_refused_by_its_name()
    {
        var builder = new LinearProgramBuilder();
        Variable x = builder.AddVariable("x");
        Row row = builder.AddRow("r", x <= 1);

        Assert.Throws<ArgumentNullException>("variable", () => builder.AddTerm(row, null, 1));
        Assert.Throws<ArgumentNullException>("variable", () => builder.SetCost(null, 1));
        Assert.Throws<ArgumentNullException>("row", () => builder.AddTerm(null, x, 1));
        Assert.Throws<ArgumentNullException>("constraint", () => builder.AddRow("s", null));
    }
}
