using Microsoft.Win32.SafeHandles;

namespace LpDsl.Derivations;

/// <summary>
/// Bytes that are appended and later read back, in blocks. The first blocks stay in memory, and the rest go to a
/// temporary file. The file's name is removed at once, so nothing is left behind however the process ends, and its
/// space is given back when the spool is collected. What the disk will not take stays in memory.
/// </summary>
internal sealed class Spool(int bytesInMemory = 1 << 20)
{
    private readonly int _blockSize = Math.Min(bytesInMemory, 1 << 16);

    // Null for a block that is in the file, at its place among all the bytes. The last block is in memory.
    private readonly List<byte[]?> _blocks = [];
    private (int Block, byte[] Bytes) _lastRead = (-1, []);
    private SafeFileHandle? _file;
    private bool _hasDisk = true;

    public long Length { get; private set; }

    public long BytesOnDisk { get; private set; }

    public void Append(ReadOnlySpan<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            int used = (int)(Length % _blockSize);
            if (used == 0)
            {
                _blocks.Add(TryMoveLastToDisk() ?? new byte[_blockSize]);
            }

            int count = Math.Min(bytes.Length, _blockSize - used);
            bytes[..count].CopyTo(_blocks[^1].AsSpan(used));
            bytes = bytes[count..];
            Length += count;
        }
    }

    public void Read(long start, Span<byte> bytes)
    {
        while (!bytes.IsEmpty)
        {
            (long block, long skipped) = Math.DivRem(start, _blockSize);
            int count = Math.Min(bytes.Length, _blockSize - (int)skipped);
            (_blocks[(int)block] ?? Load((int)block)).AsSpan((int)skipped, count).CopyTo(bytes);
            bytes = bytes[count..];
            start += count;
        }
    }

    private static SafeFileHandle CreateFile()
    {
        string path = Path.GetTempFileName();
        SafeFileHandle file = File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        File.Delete(path);
        return file;
    }

    /// <summary>The array of the last block, which is full, if it is free to use again.</summary>
    private byte[]? TryMoveLastToDisk()
    {
        if (Length <= bytesInMemory || !_hasDisk)
        {
            return null;
        }

        try
        {
            byte[] block = _blocks[^1]!;
            _file ??= CreateFile();
            RandomAccess.Write(_file, block, Length - _blockSize);
            BytesOnDisk += _blockSize;
            _blocks[^1] = null;
            return block;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            _hasDisk = false;
            return null;
        }
    }

    private byte[] Load(int block)
    {
        if (_lastRead.Block != block)
        {
            _lastRead = (-1, _lastRead.Bytes.Length == 0 ? new byte[_blockSize] : _lastRead.Bytes);
            for (int done = 0; done < _blockSize; )
            {
                int count = RandomAccess.Read(_file!, _lastRead.Bytes.AsSpan(done), ((long)block * _blockSize) + done);
                done +=
                    count > 0 ? count : throw new EndOfStreamException("The temporary file of a proof was cut short.");
            }

            _lastRead.Block = block;
        }

        return _lastRead.Bytes;
    }
}
