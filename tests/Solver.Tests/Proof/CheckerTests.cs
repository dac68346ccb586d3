using System.Numerics;
using LpDsl.Numerics;
using LpDsl.Proof;
using LpDsl.Tests.Exact;
using LpDsl.Tests.Support;

namespace LpDsl.Tests.Proof;

public class CheckerTests
{
    [Theory]
    [InlineData("3 1", "2 1", null)]
    [InlineData("3 1.0000000000000000000000001", "2 1", "the point puts row 'wood' above its upper bound")]
    [InlineData("-1 1", "2 1", "the point puts variable 'x' below its lower bound")]
    [InlineData("3 0", "2 1", "by the duals, raising row 'wood' improves the objective")]
    [InlineData("3 1", "2 0.9999999999999999999999999", "by the duals, raising variable 'x' improves the objective")]
    [InlineData("3 1", "3 0", "by the duals, lowering variable 'y' improves the objective")]
    [InlineData("3", "2 1", "the point has 1 entries where the model needs 2")]
    [InlineData("3 1", "2 1 0", "the dual vector has 3 entries where the model needs 2")]
    public void A_tampered_optimum_is_refused_by_name(string point, string duals, string? fault) =>
        Assert.Equal(fault, Check(Workshop(wood: 4), new OptimalClaim(Vector(point), Vector(duals))));

    [Theory]
    [InlineData(-1, "-1 0", null)]
    [InlineData(0, "-1 0", "the multipliers give no contradiction")]
    [InlineData(-1, "0 0", "the multipliers give no contradiction")]
    [InlineData(-1, "-1 -1", "the multipliers give no contradiction")]
    [InlineData(-1, "1 0", "the multipliers need an upper bound on variable 'x', which has none")]
    [InlineData(-1, "-1 0.5", "the multipliers need a lower bound on row 'demand', which has none")]
    [InlineData(-1, "-1", "the multiplier vector has 1 entries where the model needs 2")]
    public void Tampered_multipliers_are_refused_by_name(int wood, string multipliers, string? fault) =>
        Assert.Equal(fault, Check(Workshop(wood), new InfeasibleClaim(Vector(multipliers))));

    [Theory]
    [InlineData("0 0", "0 1", null)]
    [InlineData("4 0", "0 1", "the point puts row 'demand' above its upper bound")]
    [InlineData("0 0", "1e-40 1", "the ray takes row 'demand' above its upper bound")]
    [InlineData("1 0", "-1e-40 1", "the ray takes variable 'x' below its lower bound")]
    [InlineData("0 0", "0 0", "the objective does not improve along the ray")]
    [InlineData("0 0", "1", "the ray has 1 entries where the model needs 2")]
    public void A_tampered_ray_is_refused_by_name(string point, string ray, string? fault) =>
        Assert.Equal(fault, Check(Workshop(Number.PositiveInfinity), new UnboundedClaim(Vector(point), Vector(ray))));

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    public void A_denominator_must_be_positive(int denominator) =>
        Assert.Equal(
            "the denominator of the point is not positive",
            Checker.FindFault(Workshop(4), new ExactVector([0, 0], denominator))
        );

    [Fact]
    public void Long_terms_that_nearly_cancel_get_the_sign_of_what_is_left()
    {
        var random = new Random(2);
        for (int bit = 0; bit < 3000; bit += 7)
        {
            BigInteger x = RandomMatrices.Integer(random, 3000);
            BigInteger y = RandomMatrices.Integer(random, 3000);
            (long a, long b) = (random.NextInt64(), random.NextInt64());
            int sign = random.Next(-1, 2);
            BigInteger rest = (sign * (BigInteger.One << bit)) - (a * x) - (b * y);
            var form = new LinearForm(new ExactVector([x, y, rest], 1), new Budget());
            form.Add(a, 0);
            form.Add(b, 1);
            form.Add(1, 2);

            Assert.Equal(sign, form.CompareTo(Number.Zero));
        }
    }

    [Fact]
    public void A_form_has_the_sign_that_fractions_give_it()
    {
        var random = new Random(1);
        for (int round = 0; round < 800; round++)
        {
            int bits = random.Next(1, 260),
                kind = round % 5;
            var vector = new ExactVector(
                [.. Enumerable.Range(0, 12).Select(_ => RandomMatrices.Integer(random, random.Next(bits)))],
                BigInteger.One << random.Next(bits)
            );
            Number[] coefficients =
            [
                .. vector.Numerators.Select(_ =>
                    RandomMatrices.Entry(random, kind) / random.Next(1, round % 2 == 0 ? 9 : 900)
                ),
            ];
            Number sum = coefficients.Select((coefficient, j) => coefficient * vector[j]).Aggregate((a, b) => a + b);
            var form = new LinearForm(vector, new Budget());
            for (int j = 0; j < coefficients.Length; j++)
            {
                form.Add(coefficients[j], j);
            }

            Assert.All([sum, sum.Floor(), sum.Floor() + 1, Number.Zero, coefficients[0]], value =>
                Assert.Equal(Math.Sign(sum.CompareTo(value)), form.CompareTo(value))
            );
        }
    }

    [Fact]
    public void Reduced_costs_have_the_signs_that_fractions_give_them_on_both_sides_of_the_size_of_a_word()
    {
        var random = new Random(3);
        for (int round = 0; round < 600; round++)
        {
            var duals = new ExactVector([Whole(36), Whole(36), Whole(36)], BigInteger.Abs(Whole(33)) + 1);
            var builder = new LinearProgramBuilder();
            Row[] rows = [.. Enumerable.Range(0, 3).Select(i => builder.AddRow($"r{i}", 0, 0))];
            Variable x = builder.AddVariable("x");
            Number[] entries = Array.ConvertAll(rows, _ => Number.Fraction(Whole(33), random.Next(1, 4)));
            Number price = Number.Zero;
            for (int i = 0; i < rows.Length; i++)
            {
                builder.AddTerm(rows[i], x, entries[i]);
                price += entries[i] * duals[i];
            }

            Number cost = ((Number[])[price, price.Floor(), price.Ceiling(), Number.Fraction(Whole(33), 10)])[
                round % 4
            ];
            builder.SetCost(x, cost);
            LinearProgram program = builder.Build();

            Assert.Equal(
                (cost - price).Sign,
                ReducedCostSigns.Of(program, program.Columns.CostArray, duals, new Budget())[0]
            );
        }

        BigInteger Whole(int bits) => RandomMatrices.Integer(random, random.Next(bits));
    }

    [Fact]
    public void No_guess_proves_a_false_answer()
    {
        var random = new Random(2);
        var accepted = new HashSet<SolveStatus>();
        SmallModels
            .UpTo(2, 2)
            .Check(400, program =>
            {
                (SolveStatus status, Number objective) = VertexOracle.Solve(program);
                for (int round = 0; round < 30; round++)
                {
                    ExactVector point = Guess(program.ColumnCount),
                        rows = Guess(program.RowCount);
                    Claim[] claims =
                    [
                        new OptimalClaim(point, rows),
                        new InfeasibleClaim(rows),
                        new UnboundedClaim(point, Guess(program.ColumnCount)),
                    ];
                    foreach (
                        SolveStatus claimed in Enumerable
                            .Range(0, 3)
                            .Where(k => Check(program, claims[k]) is null)
                            .Select(k => (SolveStatus)k)
                    )
                    {
                        accepted.Add(claimed);
                        Assert.Equal(
                            (status, objective),
                            (
                                claimed,
                                claimed == SolveStatus.Optimal
                                    ? program.ObjectiveConstant + ExactMath.Dot(program.Columns.Costs, point)
                                    : 0
                            )
                        );
                    }
                }
            });

        Assert.Equal(3, accepted.Count);

        ExactVector Guess(int length) =>
            new([.. Enumerable.Range(0, length).Select(_ => (BigInteger)random.Next(-2, 3))], random.Next(1, 3));
    }

    private static string Check(LinearProgram program, Claim claim) => Checker.FindFault(program, claim, new Budget());

    private static ExactVector Vector(string text) => ExactVector.From([.. text.Split(' ').Select(Number.Parse)]);

    private static LinearProgram Workshop(Number wood)
    {
        var builder = new LinearProgramBuilder();
        Variable x = builder.AddVariable("x"),
            y = builder.AddVariable("y");
        builder.Maximize((3 * x) + (2 * y));
        builder.SetBounds(builder.AddRow("wood", x + y <= 0), Number.NegativeInfinity, wood);
        builder.AddRow("demand", 1 * x <= 3);
        return builder.Build();
    }
}
