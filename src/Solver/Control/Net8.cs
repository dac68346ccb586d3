#if !NET10_0_OR_GREATER
using System.Runtime.InteropServices;

namespace LpDsl;

/// <summary>What the solver uses of .NET 10, for the build for .NET 8.</summary>
internal static class Net8
{
    // As on x86, the right operand is the answer if the two are equal or one is NaN.
    extension(double)
    {
        public static double MaxNative(double left, double right) => left > right ? left : right;

        public static double MinNative(double left, double right) => left < right ? left : right;
    }

    public static int Count(this ReadOnlySpan<BasisStatus> statuses, BasisStatus wanted) =>
        MemoryMarshal.AsBytes(statuses).Count((byte)wanted);

    public static int IndexOf(this ReadOnlySpan<BasisStatus> statuses, BasisStatus wanted) =>
        MemoryMarshal.AsBytes(statuses).IndexOf((byte)wanted);

    public static bool Contains(this ReadOnlySpan<BasisStatus> statuses, BasisStatus wanted) =>
        statuses.IndexOf(wanted) >= 0;

    public static bool StartsWith(this ReadOnlySpan<char> text, char first) => !text.IsEmpty && text[0] == first;
}
#endif
