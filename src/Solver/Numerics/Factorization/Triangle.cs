namespace LpDsl.Numerics.Factorization;

/// <summary>
/// A triangular matrix with a unit diagonal, by columns or by rows. A bit per line lets a solve skip the empty ones.
/// Invariant, as long as no line but the last is added to: the lines lie in the store in order, and what is between
/// them is zero.
/// </summary>
/// <param name="size">The lines.</param>
/// <param name="spare">The room that each line gets to grow in. With any, there are no <see cref="Owners"/>.</param>
internal sealed class Triangle<T>(int size, int spare = 0)
    where T : unmanaged, IReal<T>
{
    public LineFile<T> File { get; } = new(size);

    /// <summary>Set for every line with entries, and perhaps for some that have lost theirs.</summary>
    public ulong[] Occupied { get; } = new ulong[(size + 63) / 64];

    /// <summary>The line of each entry in the store, while the lines lie in order.</summary>
    public int[] Owners { get; private set; } = [];

    /// <summary>How many lines have had entries.</summary>
    public int LineCount { get; private set; }

    /// <summary>Fills the triangle from entries whose rows and columns are slots.</summary>
    public void Build(ReadOnlySpan<FactorEntry<T>> entries, bool byRow, Span<int> counts)
    {
        File.Clear(entries.Length + (spare * Math.Min(entries.Length, counts.Length)));
        Array.Clear(Occupied);
        counts.Clear();
        LineCount = 0;
        foreach (ref readonly FactorEntry<T> entry in entries)
        {
            counts[byRow ? entry.Row : entry.Column]++;
        }

        for (int line = 0; line < counts.Length; line++)
        {
            if (counts[line] > 0)
            {
                File.Open(line, counts[line] + spare);
                Occupied[line >> 6] |= 1UL << line;
                LineCount++;
            }
        }

        FitOwners();
        int[] owners = Owners;
        Line[] lines = File.Lines;
        int[] indices = File.Indices;
        T[] values = File.Values;
        foreach (ref readonly FactorEntry<T> entry in entries)
        {
            int at = lines[byRow ? entry.Row : entry.Column].End++;
            indices[at] = byRow ? entry.Column : entry.Row;
            values[at] = entry.Value;
            if (spare == 0)
            {
                owners[at] = byRow ? entry.Row : entry.Column;
            }
        }
    }

    /// <summary>Opens a line after all others, with room for so many entries.</summary>
    public void OpenLast(int line, int capacity)
    {
        File.Open(line, capacity);
        FitOwners();
        Owners.AsSpan(File.Used - capacity, capacity).Fill(line);
        File.Values.AsSpan(File.Used - capacity, capacity).Clear();
        LineCount++;
    }

    public void Append(int line, int index, T value)
    {
        File.Append(line, index, value);
        Occupied[line >> 6] |= 1UL << line;
    }

    /// <summary>Empties a line, and takes its entries out of the copy that is stored the other way.</summary>
    public void Delete(int line, Triangle<T> transpose)
    {
        foreach (int index in File.IndicesOf(line))
        {
            transpose.File.Remove(index, line);
        }

        File.ValuesOf(line).Clear();
        File.Lines[line] = default;
        Occupied[line >> 6] &= ~(1UL << line);
    }

    public void CopyFrom(Triangle<T> other)
    {
        File.CopyFrom(other.File);
        other.Occupied.CopyTo(Occupied, 0);
        LineCount = other.LineCount;
        FitOwners();
        Array.Copy(other.Owners, Owners, Math.Min(File.Used, other.Owners.Length));
    }

    private void FitOwners()
    {
        if (spare == 0 && Owners.Length < File.Used)
        {
            int[] owners = new int[File.Indices.Length];
            Owners.CopyTo(owners, 0);
            Owners = owners;
        }
    }
}
