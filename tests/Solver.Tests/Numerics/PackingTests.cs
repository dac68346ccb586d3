using LpDsl.Numerics;

namespace LpDsl.Tests.Numerics;

public class PackingTests
{
    private const int Length = 10;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_pattern_of_nonzeros_is_packed_in_order(bool isNamed)
    {
        int[] places = [.. Enumerable.Range(0, Length)];
        int[] names = isNamed ? Array.ConvertAll(places, j => 100 - j) : null;
        Float64[] factors = isNamed ? Array.ConvertAll(places, j => (Float64)(j + 1)) : null;
        for (int pattern = 0; pattern < 1 << Length; pattern++)
        {
            int[] nonzero = Array.FindAll(places, j => ((pattern >> j) & 1) != 0);
            Float64[] dense = Array.ConvertAll(places, j => (Float64)(nonzero.Contains(j) ? j - 4.5 : -1e-20));
            var packed = new PackedVector<Float64>(nonzero.Length);

            int count = Packing.Pack(dense, 1e-13, packed, names, factors);

            Assert.Equal(
                nonzero.Select(j => isNamed ? (100 - j, (j - 4.5) * (j + 1)) : (j, j - 4.5)),
                packed.Indices.Zip(packed.Values.Select(Float64.ToDouble)).Take(count)
            );
        }
    }
}
