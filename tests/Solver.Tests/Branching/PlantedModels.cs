namespace LpDsl.Tests.Branching;

/// <summary>Models of any size that are built round their optimum, so that it is known without a search.</summary>
internal static class PlantedModels
{
    /// <summary>
    /// Picks at most one item from each group, and at most one of each pair in conflict. No item is worth more than its
    /// group's planted one, and no two planted items conflict, so those are an optimum. Rivals are worth as much as the
    /// planted item.
    /// </summary>
    public static Planted HiddenPacking(int seed, int groups, int rivals, int conflicts)
    {
        var random = new Random(seed);
        var builder = new LinearProgramBuilder { Direction = Direction.Maximize };
        List<(Variable Variable, int Group, bool IsPlanted)> items = [];
        Number optimum = 0;
        for (int group = 0; group < groups; group++)
        {
            Row row = builder.AddRow($"group{group}", Number.NegativeInfinity, 1);
            int worth = random.Next(20, 30);
            int planted = random.Next(rivals + 1);
            optimum += worth;
            for (int k = 0; k <= rivals; k++)
            {
                Variable item = builder.AddBinary($"item{group}_{k}");
                builder.SetCost(item, worth);
                builder.AddTerm(row, item, 1);
                items.Add((item, group, k == planted));
            }
        }

        for (int k = 0; k < conflicts; k++)
        {
            var first = items[random.Next(items.Count)];
            var second = items[random.Next(items.Count)];
            if (first.Group != second.Group && !(first.IsPlanted && second.IsPlanted))
            {
                builder.AddRow($"conflict{k}", first.Variable + second.Variable <= 1);
            }
        }

        return new Planted(
            builder.Build(),
            optimum,
            [.. items.Select(item => item.IsPlanted ? Number.One : Number.Zero)]
        );
    }

    /// <summary>
    /// Blocks in which items must fill a bin, with a fine for each unit that is left empty. A planted half of the items
    /// fills each bin exactly, so the optimum is zero. An item is packed if its column is one above
    /// <paramref name="offset"/>.
    /// </summary>
    public static Planted ExactFill(int seed, int blocks, int items, Number fine, Number offset = default)
    {
        var random = new Random(seed);
        var builder = new LinearProgramBuilder();
        List<Number> point = [];
        for (int block = 0; block < blocks; block++)
        {
            int[] weights = [.. Enumerable.Range(0, items).Select(_ => random.Next(20, 200))];
            Number[] values = [.. weights.Select((_, k) => offset + (k % 2))];
            Number size = weights.Zip(values, (weight, value) => weight * value).Aggregate((sum, term) => sum + term);
            Row bin = builder.AddRow($"bin{block}", size, size);
            for (int k = 0; k < items; k++)
            {
                builder.AddTerm(
                    bin,
                    builder.AddVariable($"item{block}_{k}", offset, offset + 1, isInteger: true),
                    weights[k]
                );
            }

            Variable empty = builder.AddVariable($"empty{block}");
            builder.SetCost(empty, fine);
            builder.AddTerm(bin, empty, 1);
            point.AddRange([.. values, Number.Zero]);
        }

        return new Planted(builder.Build(), Number.Zero, [.. point]);
    }

    internal sealed record Planted(LinearProgram Program, Number Optimum, Number[] Point);
}
