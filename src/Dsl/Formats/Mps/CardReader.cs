using System.Text;
using LpDsl.Text;
#if NET
using System.Numerics;
using System.Runtime.Intrinsics;
#endif

namespace LpDsl.Formats;

/// <summary>
/// Streams the lines ("cards") of an MPS or basis file through one buffer, and splits each into fields without copying.
/// </summary>
internal sealed class CardReader(InputFile file)
{
    /// <summary>More fields than any card has. Those beyond are not kept.</summary>
    private const int MaxFields = 8;

    private readonly int[] _starts = new int[MaxFields];
    private readonly int[] _ends = new int[MaxFields];
    private byte[] _buffer = new byte[Math.Max(1 << 10, Math.Min(1 << 16, file.SizeHint + 1))];
    private int _filled;
    private int _next;
    private int _lineStart;
    private int _lineEnd;
    private bool _isDrained;
    private bool _isFirstBlock = true;

    public string Path => file.Path;

    public CancellationToken Cancellation => file.Cancellation;

    public int SizeHint => file.SizeHint;

    /// <summary>The number of the present line, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>The number of fields on the line.</summary>
    public int Count { get; private set; }

    /// <summary>Whether the line is printable ASCII, so that it means the same in UTF-8 and Windows-1252.</summary>
    public bool IsAscii { get; private set; }

    /// <summary>After <see cref="MoveNext"/> has failed, whether that was at a line longer than the limit.</summary>
    public bool IsStuck => _filled - _next > Limits.MaxCardBytes;

    public bool IsIndented => _starts[0] > _lineStart;

    public bool IsComment => _buffer[_lineStart] == '*';

    public ReadOnlySpan<byte> this[int field] => new(_buffer, _starts[field], _ends[field] - _starts[field]);

    /// <summary>The text of a file of any encoding as UTF-8, with every kind of blank made plain.</summary>
    public static InputFile Normalize(SourceText source, CancellationToken cancellation = default)
    {
        char[] text = source.Text.TrimStart('\uFEFF').ToCharArray();
        for (int i = 0; i < text.Length; i++)
        {
            text[i] = text[i] >= 0x80 && Characters.IsBlank(text[i]) ? ' ' : text[i];
        }

        return InputFile.From(new MemoryStream(Encoding.UTF8.GetBytes(text)), source.Path, cancellation);
    }

    /// <summary>Goes back to before the first line.</summary>
    public void Rewind()
    {
        if (!_isFirstBlock)
        {
            file.Rewind();
            _filled = 0;
            _isDrained = false;
            _isFirstBlock = true;
        }

        _next = 0;
        Line = 0;
    }

    /// <summary>Moves to the next line that is not blank, and splits it at blanks.</summary>
    public bool MoveNext()
    {
        while (FindLine())
        {
            Line++;
            SplitAtBlanks();
            if (Count > 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Drops the fields from this one on.</summary>
    public void Truncate(int count) => Count = count;

    /// <summary>Splits the last field in two at a mark within it, if it has one.</summary>
    public void SplitLastAt(char mark)
    {
        int at = this[Count - 1].LastIndexOf((byte)mark);
        if (at > 0 && at + 1 < this[Count - 1].Length && Count < MaxFields)
        {
            (_starts[Count], _ends[Count]) = (_starts[Count - 1] + at + 1, _ends[Count - 1]);
            _ends[Count - 1] = _starts[Count] - 1;
            Count++;
        }
    }

    /// <summary>
    /// Splits the line again by the fixed columns, leaving out blank fields. False if it has text between them.
    /// </summary>
    public bool SplitByColumns()
    {
        // A number may spill into the blank columns beside it. Columns 73 to 80 hold a card's serial number.
        ReadOnlySpan<byte> edges = [1, 3, 4, 12, 14, 22, 22, 39, 39, 47, 47, 72];
        Count = 0;
        int at = _lineStart;
        int column = 0;
        for (int edge = 0; edge < edges.Length; edge++)
        {
            int start = at;
            for (; column < edges[edge] && at < _lineEnd; column++)
            {
                at++;
                while (at < _lineEnd && (_buffer[at] & 0xC0) == 0x80)
                {
                    at++;
                }
            }

            if (AddTrimmed(start, at))
            {
                if (edge is 5 or 9 && this[Count - 1][0] == '$')
                {
                    return true;
                }

                // Text that runs across the edge of a number's field would be cut in two.
                if (edge % 2 == 0 || (edge >= 5 && at < _lineEnd && _buffer[at - 1] > ' ' && _buffer[at] > ' '))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The column, in bytes from 1, at which a field starts.</summary>
    public int ColumnOf(int field) => _starts[field] - _lineStart + 1;

    public string Text(int field) => Encoding.UTF8.GetString(_buffer, _starts[field], _ends[field] - _starts[field]);

    /// <summary>The line from a field on.</summary>
    public string Rest(int field) =>
        Encoding.UTF8.GetString(_buffer, _starts[field], _lineEnd - _starts[field]).TrimEnd();

    public string Quote(int field) => Characters.Quote(Text(field));

    /// <summary>Whether a field is this upper-case word, in any case.</summary>
    public bool Is(int field, string word)
    {
        ReadOnlySpan<byte> text = this[field];
        if (text.Length != word.Length)
        {
            return false;
        }

        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != word[i] && !(text[i] >= 'a' && text[i] - 32 == word[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A diagnostic at a field, or at the end of the line if it has no such field.</summary>
    public ModelDiagnostic At(Problem problem, string message, int field) => Place(field)(problem, message);

    /// <summary>The place of a field, for a diagnostic that may come after the reader has moved on.</summary>
    public Locate Place(int field)
    {
        string text = Encoding.UTF8.GetString(_buffer, _lineStart, _lineEnd - _lineStart);
        int column =
            field < Count
                ? Encoding.UTF8.GetCharCount(_buffer, _lineStart, _starts[field] - _lineStart)
                : text.TrimEnd().Length;
        int length = field < Count ? Text(field).Length : 1;
        int line = Line;
        return (problem, message) => new ModelDiagnostic(problem, message, Path, line, column + 1, length, text);
    }

    /// <summary>The error for a file whose cards ran out before ENDATA.</summary>
    public ModelDiagnostic Unfinished(int lastLine) =>
        IsStuck
            ? new(
                Problems.MalformedCard,
                $"this line is longer than {Limits.MaxCardBytes >> 20} MB, which is the limit",
                Path,
                Line + 1,
                1
            )
            : new(Problems.MissingEndata, "the file ends without ENDATA, so it may be cut short", Path, lastLine, 1);

    private bool AddTrimmed(int start, int end)
    {
        while (start < end && _buffer[start] <= ' ')
        {
            start++;
        }

        while (start < end && _buffer[end - 1] <= ' ')
        {
            end--;
        }

        if (start < end)
        {
            _starts[Count] = start;
            _ends[Count] = end;
            Count++;
        }

        return start < end;
    }

    private bool FindLine()
    {
        while (true)
        {
            int length = _buffer.AsSpan(_next, _filled - _next).IndexOfAny((byte)'\n', (byte)'\r');

            // A line end in the last byte may be the first half of a CRLF.
            if (_isDrained || (length >= 0 && _next + length + 1 < _filled))
            {
                _lineStart = _next;
                _lineEnd = length < 0 ? _filled : _next + length;
                bool isPair = _lineEnd + 1 < _filled && _buffer[_lineEnd] == '\r' && _buffer[_lineEnd + 1] == '\n';
                _next = Math.Min(_filled, _lineEnd + (isPair ? 2 : 1));
                return _lineStart < _filled;
            }

            if (IsStuck)
            {
                return false;
            }

            Refill();
        }
    }

    private void Refill()
    {
        int kept = _filled - _next;
        _isFirstBlock &= _next == 0;
        byte[] target = kept > _buffer.Length / 2 ? new byte[_buffer.Length * 2] : _buffer;
        Buffer.BlockCopy(_buffer, _next, target, 0, kept);
        _filled = file.Read(target, kept);
        _buffer = target;
        _next = 0;
        _isDrained = _filled < target.Length;
    }

    public void SplitAtBlanks()
    {
#if NET
        if (TrySplitShortLine())
        {
            return;
        }
#endif

        ReadOnlySpan<byte> line = _buffer.AsSpan(0, _lineEnd);
        int at = _lineStart;
        int count = 0;
        int seen = 0;
        while (true)
        {
            while ((uint)at < (uint)line.Length && line[at] <= ' ' && line[at] != 0)
            {
                at++;
            }

            if (at >= line.Length)
            {
                break;
            }

            int start = at;
            do
            {
                // Subtracting one sets the top bit for a zero byte too, which is a sign of UTF-16.
                seen |= line[at] | (line[at] - 1);
                at++;
            } while ((uint)at < (uint)line.Length && line[at] > ' ');

            if (count < MaxFields)
            {
                _starts[count] = start;
                _ends[count] = at;
                count++;
            }
        }

        Count = count;
        IsAscii = (seen & 0x80) == 0;
    }

#if NET
    /// <summary>Splits a line of ASCII by a bit for each byte, if it is so short that one word holds those.</summary>
    private bool TrySplitShortLine()
    {
        const int WordBits = 64;
        if (_lineEnd - _lineStart >= WordBits || _lineStart + WordBits > _buffer.Length)
        {
            return false;
        }

        ulong printable = 0;
        ulong foreign = 0;
        for (int at = 0; at < WordBits; at += Vector128<byte>.Count)
        {
            Vector128<sbyte> bytes = Vector128.Create(_buffer, _lineStart + at).AsSByte();
            printable |=
                (ulong)Vector128.GreaterThan(bytes, Vector128.Create((sbyte)' ')).ExtractMostSignificantBits() << at;
            foreign |=
                (ulong)Vector128.LessThanOrEqual(bytes, Vector128<sbyte>.Zero).ExtractMostSignificantBits() << at;
        }

        ulong inLine = (1UL << (_lineEnd - _lineStart)) - 1;
        if ((foreign & inLine) != 0)
        {
            return false;
        }

        // A bit is set where a field starts, and after its end.
        printable &= inLine;
        ulong edges = printable ^ (printable << 1);
        int count = 0;
        for (; edges != 0 && count < MaxFields; count++)
        {
            _starts[count] = _lineStart + BitOperations.TrailingZeroCount(edges);
            edges &= edges - 1;
            _ends[count] = _lineStart + BitOperations.TrailingZeroCount(edges);
            edges &= edges - 1;
        }

        Count = count;
        IsAscii = true;
        return true;
    }
#endif
}
