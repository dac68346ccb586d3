namespace LpDsl.Derivations;

/// <summary>Sets of assumptions, as constraint numbers in rising order. An array is shared and never changed.</summary>
internal static class Assumptions
{
    public static int[] Union(int[] left, int[] right) =>
        Includes(left, right) ? left
        : Includes(right, left) ? right
        : Merge(left, right);

    public static int[] Without(int[] numbers, int dropped) => Array.FindAll(numbers, number => number != dropped);

    private static bool Includes(int[] whole, int[] part)
    {
        int found = whole == part ? part.Length : 0;
        for (int k = 0; k < whole.Length && found < part.Length && whole[k] <= part[found]; k++)
        {
            found += whole[k] == part[found] ? 1 : 0;
        }

        return found == part.Length;
    }

    private static int[] Merge(int[] left, int[] right)
    {
        int most = left.Length + right.Length;
        Span<int> merged = most <= 256 ? stackalloc int[most] : new int[most];
        int count = 0;
        int taken = 0;
        foreach (int number in left)
        {
            for (; taken < right.Length && right[taken] <= number; taken++)
            {
                if (right[taken] < number)
                {
                    merged[count++] = right[taken];
                }
            }

            merged[count++] = number;
        }

        return [.. merged[..count], .. right.AsSpan(taken)];
    }
}
