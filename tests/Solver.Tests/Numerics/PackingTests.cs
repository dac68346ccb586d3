using LpDsl.Numerics;

namespace LpDsl.Tests.Numerics;

public class PackingTests
{
    [Fact]
    public unsafe void Every_pattern_of_nonzeros_is_packed_in_order_and_cleared()
    {
        const int Length = 10;
        for (int pattern = 0; pattern < 1 << Length; pattern++)
        {
            int[] expected = [.. Enumerable.Range(0, Length).Where(j => ((pattern >> j) & 1) != 0)];
            Float64[] dense =
            [
                .. Enumerable.Range(0, Length).Select(j => (Float64)(expected.Contains(j) ? j - 4.5 : -1e-20)),
            ];
            int[] indices = new int[Length];
            var packed = new Float64[Length];
            fixed (
                Float64* source = dense,
                    target = packed
            )
            fixed (int* places = indices)
            {
                Assert.Equal(expected.Length, Packing.MoveNonzeros(source, Length, 1e-13, places, target));
            }

            Assert.Equal(
                expected.Select(j => (j, j - 4.5)),
                indices.Zip(packed.Select(Float64.ToDouble)).Take(expected.Length)
            );
            Assert.Equal(new Float64[Length], dense);
        }
    }
}
