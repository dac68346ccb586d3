namespace LpDsl.Tests;

public class NumberArrayTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(128)]
    [InlineData(700)]
    public void Every_version_keeps_its_own_numbers(int length)
    {
        var random = new Random(length);
        Number[] choices = [Number.NegativeInfinity, -3, 0, Number.Fraction(1, 7), Number.PositiveInfinity];
        List<(NumberArray Array, Number[] Expected)> versions = [(new(new Number[length]), new Number[length])];
        for (int step = 0; step < 40; step++)
        {
            (NumberArray old, Number[] oldValues) = versions[random.Next(versions.Count)];
            Number[] values = [.. oldValues];
            int[] changed = [.. Enumerable.Range(0, 3).Select(_ => random.Next(length)).Distinct()];
            Array.ForEach(changed, index => values[index] = choices[random.Next(choices.Length)]);
            NumberArray array = old.With(changed.Select(index => (index, values[index])));

            Assert.Equal(changed.Where(index => values[index] != oldValues[index]).Order(), array.Differences(old));
            versions.Add((array, values));
        }

        foreach ((NumberArray array, Number[] expected) in versions)
        {
            Assert.Equal(expected, Enumerable.Range(0, length).Select(index => array[index]));
            Assert.Equal(
                expected.Select(value => (NumberKind)(Array.IndexOf(choices, value) - 2)),
                array.Kinds.ToArray()
            );
            Assert.Equal(expected, array.Values);
        }
    }

    [Fact]
    public void An_array_that_is_not_frozen_follows_writes_to_it()
    {
        Number[] values = [1];
        var array = new NumberArray(values);
        Assert.Equal((NumberKind.Positive, 1), (array.Kinds[0], array.Short!.Denominator));

        values[0] = -0.5;

        Assert.Equal((NumberKind.Negative, 2), (array.Kinds[0], array.Short!.Denominator));
    }
}
