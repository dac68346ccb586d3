using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Rationals;
using Shop;
using static LpDsl.Application.Tests.Examples;

namespace LpDsl.Application.Tests;

public sealed class JsonTests
{
    private static readonly JsonSerializerOptions WithRationals = new()
    {
        Converters = { new RationalJsonConverter() },
    };
    private static readonly JsonSerializerOptions WithoutReflection = new() { TypeInfoResolver = LpDslJson.Resolver };

    [Fact]
    public void No_public_type_leaves_a_rational_to_the_default_serializer()
    {
        IEnumerable<PropertyInfo> bare = typeof(SolveResult)
            .Assembly.GetExportedTypes()
            .Where(type => !type.IsDefined(typeof(JsonConverterAttribute)))
            .SelectMany(type => type.GetProperties())
            .Where(property => property.PropertyType == typeof(Rational) || property.PropertyType == typeof(Rational?))
            .Where(property => !property.IsDefined(typeof(JsonConverterAttribute)));

        Assert.Empty(bare.Select(property => $"{property.DeclaringType.Name}.{property.Name}"));
    }

    [Fact]
    public void The_check_of_a_certificate_has_its_exact_objective()
    {
        Workshop.Result result = new Workshop().Solve();
        using var certificate = new MemoryStream();
        result.WriteCertificate(certificate);
        certificate.Position = 0;

        JsonNode check = JsonSerializer.SerializeToNode(Certificate.Verify(result.Program, certificate));

        Assert.Equal((true, result.Objective.ToString()), ((bool)check["Holds"], (string)check["Objective"]));
    }

    [Fact]
    public void A_result_has_the_keys_of_the_command_with_exact_or_plain_numbers()
    {
        Workshop.Result result = new Workshop().Solve();

        JsonObject exact = JsonSerializer.SerializeToNode(result).AsObject();
        JsonObject plain = JsonSerializer.SerializeToNode(result.AsDouble()).AsObject();

        Assert.Equal(
            ["status", "objective", "method", "values", "duals", "iterations", "seconds", "phases"],
            exact.Select(pair => pair.Key)
        );
        Assert.Equal(exact.Select(pair => pair.Key), plain.Select(pair => pair.Key));
        Assert.Equal(("optimal", "225/11"), ((string)exact["status"], (string)exact["values"]["chairs"]));
        Assert.Equal(75 / 11.0, (double)plain["duals"]["wood"]);
        Assert.Equal(12600 / 11m, (decimal)JsonSerializer.SerializeToNode(result.AsDecimal())["objective"]);
        Assert.Equal(exact.ToJsonString(), JsonSerializer.Serialize<object>(result));
        Assert.Equal(exact.ToJsonString(), JsonSerializer.Serialize<SolveResult>(result));
    }

    [Fact]
    public void An_infeasible_result_has_its_conflict()
    {
        Workshop.Editor edit = new Workshop().Edit();
        edit.Variables.Desks.Fix(10);

        JsonNode json = JsonSerializer.SerializeToNode(edit.Solve());

        Assert.Contains("labour", json["conflict"]["members"].AsArray().Select(member => (string)member["name"]));
    }

    [Fact]
    public void The_tables_of_a_result_are_objects_by_key()
    {
        Stock model = Stock();
        model.Cost[Tests.Stock.Grades.Plain, 0] = model.Cost[Tests.Stock.Grades.ExtraFine, 2] = 2;
        var plan = model.Solve();
        var workshop = new Workshop().Solve();

        Assert.Equal(
            """{"plain":{"2":6},"extra fine":{"0":4}}""",
            JsonSerializer.Serialize(plan.Values.Make.NonZero())
        );
        Assert.Equal(
            """{"open":{"hill":true}}""",
            JsonSerializer.Serialize(new { open = plan.AsDouble().Values.Open })
        );
        Assert.Equal(
            """{"chairs":"225/11","tables":"130/11","desks":"0"}""",
            JsonSerializer.Serialize(workshop.Values)
        );
        Assert.Equal(
            """{"binding":true,"activity":"100","slack":"0","dual":"75/11"}""",
            JsonSerializer.Serialize(workshop.Rows.Wood)
        );
        Assert.Equal("""{"value":1}""", JsonSerializer.Serialize(plan.AsDecimal().Columns.Open["hill"]));
        Assert.Equal(100, (double)JsonSerializer.SerializeToNode(workshop.AsDouble().Rows)["wood"]["activity"]);
        Assert.Contains("\"lower\"", JsonSerializer.Serialize(workshop.Rows.Wood.Range));
    }

    [Fact]
    public void A_result_is_not_read_back() =>
        Assert.Contains(
            "only a solve makes one",
            Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<Workshop.Result>("{}")).Message
        );

    [Fact]
    public void A_model_has_the_shape_of_a_data_file()
    {
        const string Json = """
            {"Sites":["hill"],"weeks":3,"need":{"0":4,"1":0,"2":6},"cost":{"extra fine":{"1":"2/3"}},"room":{"hill":"inf"}}
            """;
        Stock model = Stock();
        model.Cost[Tests.Stock.Grades.ExtraFine, 1] = 7;
        model.Cost[Tests.Stock.Grades.ExtraFine, 1] = Number.Fraction(2, 3);
        model.Room["hill"] = Number.PositiveInfinity;

        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(Json), JsonSerializer.SerializeToNode(model)));
        Assert.Equal(
            JsonSerializer.Serialize(model),
            JsonSerializer.Serialize(JsonSerializer.Deserialize<Stock>(Json))
        );
    }

    [Fact]
    public void Keys_that_their_text_cannot_restore_travel_as_objects()
    {
        string json = JsonSerializer.Serialize(Transport(), JsonSerializerOptions.Web);

        Transport back = JsonSerializer.Deserialize<Transport>(json, JsonSerializerOptions.Web);

        Assert.Contains("""{"name":"Lyon","capacity":100.5}""", json);
        Assert.Equal([Lyon, Porto], back.Plants);
        Assert.Equal(new Rational(383, 2), back.Solve().Objective);
    }

    [Fact]
    public void Keys_that_read_themselves_travel_as_text_and_those_with_one_text_stay_apart()
    {
        Crate[] crates = [new() { Serial = 7 }, new() { Serial = 8 }];
        var model = new Keys
        {
            Orders = [Guid.Empty],
            Days = [DayOfWeek.Friday],
            Codes = [new("x")],
            Crates = crates,
            Weight = new() { [crates[1]] = 5 },
        };

        string json = JsonSerializer.Serialize(model);

        Assert.Contains($"""["{Guid.Empty}"],"Days":["Friday"]""", json);
        Assert.Contains("""Codes":["x"]""", json);
        Assert.Equal(8, Assert.Single(JsonSerializer.Deserialize<Keys>(json).Weight).Key.Serial);
    }

    [Theory]
    [InlineData("""{"Sites":["hill"],"need":{"0":1,"1":"much","2":1}}""", "need[1] is 'much', which is not a number")]
    [InlineData("""{"Sites":["hill"],"need":{"0":1,"1":-2,"2":1}}""", "need[1] is -2")]
    [InlineData("""{"Sites":["hill"],"need":{"0":1,"2":1}}""", "need[1] has no value")]
    [InlineData(
        """{"Sites":["hill"],"need":[1,1,1],"room":{"hil":2}}""",
        "room[hil] is given, but 'hil' is not in Sites"
    )]
    [InlineData("""{"Sites":["hill"],"needs":[1,1,1]}""", "did you mean 'need'?")]
    [InlineData("""{"need":[1,1,1]}""", "the set 'Sites' has no data")]
    [InlineData("[1]", "a model must be an object")]
    public void Bad_JSON_names_the_parameter_and_the_key(string json, string expected) =>
        Assert.Contains(expected, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Stock>(json)).Message);

    [Theory]
    [InlineData("""{"Plants":["Lyon"]}""", "member 1 of 'Plants' is no Plant")]
    [InlineData("""{"Plants":[{"Name":"a"},null]}""", "member 2 of 'Plants' is null")]
    [InlineData("""{"Plants":[{"Name":"a"},{"Name":"a"}],"Markets":[]}""", "is listed twice in 'Plants'")]
    public void A_bad_key_in_JSON_names_its_set(string json, string expected) =>
        Assert.Contains(
            expected,
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Transport>(json)).Message
        );

    [Theory]
    [InlineData("0.1")]
    [InlineData("123456789012345678901234567890.5")]
    [InlineData("\"-2/3\"")]
    [InlineData("\"-inf\"")]
    public void A_number_comes_back_exactly(string json)
    {
        Number number = JsonSerializer.Deserialize<Number>(json);

        Assert.NotEqual(Number.Zero, number);
        Assert.Equal(json, JsonSerializer.Serialize(number));
    }

    [Fact]
    public void A_Rational_of_the_user_s_own_needs_its_converter()
    {
        Assert.Equal("""{"x":"1/3"}""", JsonSerializer.Serialize(new { x = new Rational(2, 6) }, WithRationals));
        Assert.Equal(new Rational(1, 4), JsonSerializer.Deserialize<Rational>("0.25", WithRationals));
    }

    [Theory]
    [InlineData("""{"Friday":{"1":0.5,"2":"1/3"},"Sunday":{"1":2}}""")]
    [InlineData("[[1,2,3],[4,5,6]]")]
    public void A_parameter_table_comes_back(string json) =>
        Assert.Equal(json, JsonSerializer.Serialize(JsonSerializer.Deserialize<ParameterTable<DayOfWeek, int>>(json)));

    [Theory]
    [InlineData("""{"Friday":{"1":true}}""", "The value for [Friday,1] must be a number")]
    [InlineData("""{"Friday":{"1":"1/0"}}""", "The value for [Friday,1] divides by zero")]
    [InlineData("""{"Friday":3}""", "The value for [Friday] must be an object")]
    [InlineData("""{"Fryday":{"1":1}}""", "'Fryday' cannot be read as a key of the type DayOfWeek")]
    [InlineData("""{"Friday":{"1":1,"01":1}}""", "The value for [Friday,01] is given twice")]
    [InlineData("[[1,2],[3]]", "arrays of one length")]
    public void A_bad_table_names_the_key(string json, string expected) =>
        Assert.Contains(
            expected,
            Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<ParameterTable<DayOfWeek, int>>(json)).Message
        );

    [Fact]
    public void The_resolver_stands_in_for_reflection()
    {
        string json = JsonSerializer.Serialize(Stock(), WithoutReflection);
        var plan = JsonSerializer.Deserialize(json, LpDslJson.TypeInfo<Stock>()).Solve();
        object[] parts = [plan, plan.AsDouble(), plan.Values, ((SolveResult)plan).AsDecimal(), Number.One];

        Assert.All(parts, part =>
            Assert.Equal(
                JsonSerializer.Serialize(part),
                JsonSerializer.Serialize(part, part.GetType(), WithoutReflection)
            )
        );
        Assert.Throws<NotSupportedException>(() => LpDslJson.TypeInfo<Plant>());
    }
}
