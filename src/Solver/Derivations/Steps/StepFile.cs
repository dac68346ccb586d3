using System.Runtime.InteropServices;

namespace LpDsl.Derivations;

/// <summary>
/// The steps of a proof as VIPR text, in a <see cref="Spool"/>. A step's premises are kept beside its text, which has a
/// gap for each. So the steps that the conclusion does not use can be left out, and the rest numbered afresh.
/// </summary>
/// <param name="first">The number of the first step.</param>
/// <param name="spool">Where the steps go.</param>
internal sealed class StepFile(int first, Spool spool)
{
    /// <summary>In a step's text, the place of the next premise's number.</summary>
    public static ReadOnlySpan<byte> Gap => "#"u8;

    // A record is the premises, four bytes each, and then the text.
    private readonly List<(long Start, int Premises, int TextLength)> _records = [];
    private byte[] _buffer = [];

    /// <summary>The number that the next step gets.</summary>
    public int Next => first + _records.Count;

    public void Add(ReadOnlySpan<int> premises, ReadOnlySpan<byte> text)
    {
        _records.Add((spool.Length, premises.Length, text.Length));
        spool.Append(MemoryMarshal.AsBytes(premises));
        spool.Append(text);
    }

    /// <summary>
    /// Writes the section DER, with the steps that the conclusion rests on. No step is added after it.
    /// </summary>
    /// <param name="output">The certificate.</param>
    /// <param name="conclusion">The number of the last step.</param>
    /// <param name="nameOf">The name of a step from its new number, and whether it is the last.</param>
    /// <param name="budget">For cancellation.</param>
    public void WriteUsed(Stream output, int conclusion, Func<int, bool, string> nameOf, Budget budget)
    {
        lock (_records)
        {
            int[] numbers = Renumber(conclusion, budget);
            var text = new ViprText(budget);
            text.Append("DER "u8).Append(numbers[^1] + 1 - first).Append("\n"u8);
            for (int step = first; step <= conclusion; step++)
            {
                if (numbers[step] >= 0)
                {
                    budget.ThrowIfSpent();
                    FillGaps(step, numbers, text.Append(nameOf(numbers[step], step == conclusion)));
                    text.MoveTo(output, onlyIfLong: step < conclusion);
                }
            }
        }
    }

    /// <summary>The number that each constraint has once the unused steps are left out, or -1.</summary>
    private int[] Renumber(int conclusion, Budget budget)
    {
        bool[] isUsed = new bool[conclusion + 1];
        isUsed[^1] = true;
        for (int step = conclusion; step >= first; step--)
        {
            if (isUsed[step])
            {
                budget.ThrowIfSpent();
                (long start, int premises, _) = _records[step - first];
                foreach (int premise in MemoryMarshal.Cast<byte, int>(Read(start, sizeof(int) * premises)))
                {
                    isUsed[premise] = true;
                }
            }
        }

        int next = 0;
        return [.. isUsed.Select((used, k) => used || k < first ? next++ : -1)];
    }

    private void FillGaps(int step, int[] numbers, ViprText line)
    {
        (long start, int premises, int textLength) = _records[step - first];
        Span<byte> record = Read(start, (sizeof(int) * premises) + textLength);
        ReadOnlySpan<byte> text = record[^textLength..];
        foreach (int premise in MemoryMarshal.Cast<byte, int>(record[..^textLength]))
        {
            int gap = text.IndexOf(Gap[0]);
            line.Append(text[..gap]).Append(numbers[premise]);
            text = text[(gap + 1)..];
        }

        line.Append(text);
    }

    private Span<byte> Read(long start, int length)
    {
        _buffer = length <= _buffer.Length ? _buffer : new byte[Math.Max(length, 2 * _buffer.Length)];
        spool.Read(start, _buffer.AsSpan(0, length));
        return _buffer.AsSpan(0, length);
    }
}
