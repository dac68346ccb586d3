using System.Diagnostics;
using LpDsl.Numerics;

namespace LpDsl.Simplex;

/// <summary>
/// Brings the entries of a matrix near one. Dividing each row and then each column by its largest entry takes the
/// fewest pivots on most models; where that leaves many small entries, as when columns are in very different units,
/// geometric means set the rows. Every factor is a power of two, so scaling adds no rounding error. The two methods are
/// known as equilibration and geometric scaling.
/// </summary>
internal static class Scaling
{
    private const int GeometricRounds = 4;

    // The spread is how many bits an entry lies below one, on average.
    private const double AcceptableSpread = 4;
    private const double WorthwhileGain = 2.5;

    /// <summary>
    /// For each variable the unit u with <c>value = u * scaled value</c>. An entry is scaled by multiplying it by its
    /// column's unit and dividing it by its row's.
    /// </summary>
    public static double[] FindUnits(FloatMatrix matrix, int rowCount)
    {
        (double[] Units, double Spread) plain = ScaleColumns(matrix, LargestFactors(matrix, rowCount));
        if (plain.Spread <= AcceptableSpread)
        {
            return plain.Units;
        }

        (double[] Units, double Spread) geometric = ScaleColumns(matrix, GeometricFactors(matrix, rowCount));
        return geometric.Spread < plain.Spread - WorthwhileGain ? geometric.Units : plain.Units;
    }

    /// <summary>The whole part of the binary logarithm of a number's size.</summary>
    public static long ExponentOf(double value) => ((BitConverter.DoubleToInt64Bits(value) >> 52) & 0x7FF) - 1023;

    private static (double[] Units, double Spread) ScaleColumns(FloatMatrix matrix, double[] rowFactors)
    {
        int n = matrix.LineCount;
        double[] units = new double[n + rowFactors.Length];
        for (int i = 0; i < rowFactors.Length; i++)
        {
            rowFactors[i] = NearestPowerOfTwo(rowFactors[i]);
            units[n + i] = 1 / rowFactors[i];
        }

        (int[] starts, int[] rows, double[] values) = matrix;
        long exponents = 0;
        for (int j = 0; j < n; j++)
        {
            double largest = 0;
            for (int k = starts[j], end = starts[j + 1]; k < end; k++)
            {
                double size = Math.Abs(values[k] * rowFactors[rows[k]]);
                largest = double.MaxNative(largest, size);
                exponents += ExponentOf(size);
            }

            units[j] = largest > 0 ? NearestPowerOfTwo(1 / largest) : 1;
            exponents += ExponentOf(units[j]) * (starts[j + 1] - starts[j]);
        }

        Debug.Assert(Array.TrueForAll(units, double.IsPow2), "Scaling adds no rounding error.");
        return (units, -(double)exponents / Math.Max(1, matrix.Count));
    }

    private static double NearestPowerOfTwo(double value) =>
        BitConverter.Int64BitsToDouble(
            BitConverter.DoubleToInt64Bits(Math.Clamp(value, 1e-120, 1e120) * Math.Sqrt(2)) & (0x7FFL << 52)
        );

    private static double[] LargestFactors(FloatMatrix matrix, int rowCount)
    {
        double[] factors = new double[rowCount];
        (_, int[] rows, double[] values) = matrix;
        for (int k = 0, count = matrix.Count; k < count; k++)
        {
            factors[rows[k]] = double.MaxNative(factors[rows[k]], Math.Abs(values[k]));
        }

        for (int i = 0; i < rowCount; i++)
        {
            factors[i] = factors[i] > 0 ? 1 / factors[i] : 1;
        }

        return factors;
    }

    private static double[] GeometricFactors(FloatMatrix matrix, int rowCount)
    {
        double[] factors = new double[rowCount],
            least = new double[rowCount],
            most = new double[rowCount];
        (int[] starts, int[] rows, double[] values) = matrix;
        Array.Fill(factors, 1);
        for (int round = 0; round < GeometricRounds; round++)
        {
            Array.Fill(least, double.MaxValue);
            Array.Clear(most);
            for (int j = 0; j < matrix.LineCount; j++)
            {
                double low = double.MaxValue,
                    high = 0;
                int start = starts[j],
                    end = starts[j + 1];
                for (int k = start; k < end; k++)
                {
                    double size = Math.Abs(values[k]) * factors[rows[k]];
                    low = double.MinNative(low, size);
                    high = double.MaxNative(high, size);
                }

                double columnFactor = 1 / Math.Sqrt(low * high);
                for (int k = start; k < end; k++)
                {
                    int i = rows[k];
                    double size = Math.Abs(values[k]) * columnFactor;
                    least[i] = double.MinNative(least[i], size);
                    most[i] = double.MaxNative(most[i], size);
                }
            }

            for (int i = 0; i < rowCount; i++)
            {
                factors[i] = most[i] > 0 ? Math.Clamp(1 / Math.Sqrt(least[i] * most[i]), 1e-50, 1e50) : 1;
            }
        }

        return factors;
    }
}
