using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace LpDsl.Numerics;

/// <summary>
/// Packs the nonzeros of a dense vector without a branch, and four doubles at a time where AVX2 allows.
/// </summary>
internal static unsafe class Packing
{
    /// <summary>For each mask of four lanes, the lanes that are set, moved to the front.</summary>
    private static readonly byte[] Lanes = ListLanes();

    /// <summary>
    /// Moves the entries above a size out with their indices, leaves all zero, and returns their count. The targets are
    /// as long as the source.
    /// </summary>
    public static nint MoveNonzeros<T>(T* dense, nint length, T negligible, int* indices, T* packed)
        where T : unmanaged, IReal<T>
    {
        nint count = 0;
        nint j = 0;
        if (typeof(T) == typeof(Float64) && Avx2.IsSupported)
        {
            j = length - (length % 4);
            count = MoveFours((double*)dense, j, T.ToDouble(negligible), indices, (double*)packed);
        }

        for (; j < length; j++)
        {
            T value = dense[j];
            packed[count] = value;
            indices[count] = (int)j;
            dense[j] = 0;
            count += T.Abs(value) > negligible ? 1 : 0;
        }

        return count;
    }

    private static nint MoveFours(double* dense, nint length, double negligible, int* indices, double* packed)
    {
        nint count = 0;
        Vector256<double> least = Vector256.Create(negligible);
        Vector256<int> upperHalves = Vector256.Create(1L << 32).AsInt32();
        fixed (byte* table = Lanes)
        {
            for (nint j = 0; j < length; j += 4)
            {
                Vector256<double> values = Vector256.Load(dense + j);
                uint mask = Vector256.GreaterThan(Vector256.Abs(values), least).ExtractMostSignificantBits();
                byte* lanes = table + (4 * mask);

                // A double in lane k is the words 2 k and 2 k + 1.
                Vector256<long> doubled = Avx2.ConvertToVector256Int64(lanes) << 1;
                Vector256<int> words = (doubled | (doubled << 32)).AsInt32() + upperHalves;
                Avx2.PermuteVar8x32(values.AsInt32(), words).Store((int*)(packed + count));
                (Sse41.ConvertToVector128Int32(lanes) + Vector128.Create((int)j)).Store(indices + count);
                Vector256<double>.Zero.Store(dense + j);
                count += BitOperations.PopCount(mask);
            }
        }

        return count;
    }

    private static byte[] ListLanes()
    {
        byte[] lanes = new byte[16 * 4];
        for (int mask = 0; mask < 16; mask++)
        {
            for (int left = mask, at = 4 * mask; left != 0; left &= left - 1)
            {
                lanes[at++] = (byte)BitOperations.TrailingZeroCount(left);
            }
        }

        return lanes;
    }
}
