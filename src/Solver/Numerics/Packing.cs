using System.Diagnostics;
using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace LpDsl.Numerics;

/// <summary>
/// Packs the nonzeros of a dense vector without a branch, and four doubles at a time where AVX2 allows.
/// </summary>
internal static unsafe class Packing
{
    /// <summary>Packing writes this many entries past the last that it keeps.</summary>
    public const int Width = 4;

    /// <summary>For each mask of four lanes, the lanes that are set, moved to the front.</summary>
    private static readonly byte[] Lanes = ListLanes();

    /// <summary>Copies the entries above a size with their indices, and returns their count.</summary>
    /// <param name="dense">The source, which is left as it is.</param>
    /// <param name="negligible">The size.</param>
    /// <param name="target">Has room for all nonzeros. Its count is not set.</param>
    /// <param name="names">What stands for each index, if anything does.</param>
    /// <param name="factors">What each entry is first multiplied by, if there are names.</param>
    public static int Pack<T>(
        ReadOnlySpan<T> dense,
        T negligible,
        PackedVector<T> target,
        int[]? names = null,
        T[]? factors = null
    )
        where T : unmanaged, IReal<T>
    {
        fixed (
            T* source = dense,
                packed = target.Values,
                factor = factors
        )
        fixed (
            int* indices = target.Indices,
                name = names
        )
        {
            nint count = 0;
            int j = 0;
            if (typeof(T) == typeof(Float64) && Avx2.IsSupported)
            {
                j = dense.Length - (dense.Length % Width);
                count = PackFours(
                    (double*)source,
                    j,
                    T.ToDouble(negligible),
                    name,
                    (double*)factor,
                    indices,
                    (double*)packed
                );
            }

            for (; j < dense.Length; j++)
            {
                T value = name is null ? source[j] : source[j] * factor[j];
                packed[count] = value;
                indices[count] = name is null ? j : name[j];
                count += T.Abs(value) > negligible ? 1 : 0;
            }

            Debug.Assert(
                count + Width <= target.Indices.Length,
                "The nonzeros fit, with the spare entries that packing writes."
            );
            return (int)count;
        }
    }

    private static nint PackFours(
        double* dense,
        nint length,
        double negligible,
        int* names,
        double* factors,
        int* indices,
        double* packed
    )
    {
        nint count = 0;
        var least = Vector256.Create(negligible);
        Vector256<int> upperHalves = Vector256.Create(1L << 32).AsInt32();
        fixed (byte* table = Lanes)
        {
            for (nint j = 0; j < length; j += Width)
            {
                Vector256<double> values = Vector256.Load(dense + j);
                Vector128<int> named = Vector128.Create((int)j) + Vector128.Create(0, 1, 2, 3);
                if (names is not null)
                {
                    values *= Vector256.Load(factors + j);
                    named = Vector128.Load(names + j);
                }

                uint mask = Vector256.GreaterThan(Vector256.Abs(values), least).ExtractMostSignificantBits();
                byte* lanes = table + (Width * mask);

                // A double in lane k is the words 2 k and 2 k + 1.
                Vector256<long> doubled = Avx2.ConvertToVector256Int64(lanes) << 1;
                Vector256<int> words = (doubled | (doubled << 32)).AsInt32() + upperHalves;
                Avx2.PermuteVar8x32(values.AsInt32(), words).Store((int*)(packed + count));
                Avx.PermuteVar(named.AsSingle(), Sse41.ConvertToVector128Int32(lanes)).Store((float*)(indices + count));
                count += BitOperations.PopCount(mask);
            }
        }

        return count;
    }

    private static byte[] ListLanes()
    {
        byte[] lanes = new byte[16 * Width];
        for (int mask = 0; mask < 16; mask++)
        {
            for (int left = mask, at = Width * mask; left != 0; left &= left - 1)
            {
                lanes[at++] = (byte)BitOperations.TrailingZeroCount(left);
            }
        }

        return lanes;
    }
}
