using System.Buffers.Binary;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace LpDsl.Formats;

/// <summary>
/// Numbers names in order of arrival, and finds them by their bytes without making a string. Open addressing, at most
/// half full.
/// </summary>
internal sealed class NameTable
{
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    private readonly PagedList<Entry> _entries = new();
    private int[] _slots = new int[256];

    private byte[] _longNames = [];
    private int _longLength;
    private int _latest;

    /// <summary>The number of the name, or -1.</summary>
    public int Find(ReadOnlySpan<byte> name)
    {
        // Files mostly repeat a name or go on to the next, and trying those first spares two reads from far memory.
        ulong key = Key(name);
        for (int near = _latest; near < _entries.Count && near < _latest + 2; near++)
        {
            if (Matches(near, key, name))
            {
                return _latest = near;
            }
        }

        int[] slots = _slots;
        for (int slot = Home(key, slots); slots[slot] != 0; slot = (slot + 1) & (slots.Length - 1))
        {
            if (Matches(slots[slot] - 1, key, name))
            {
                return _latest = slots[slot] - 1;
            }
        }

        return -1;
    }

    /// <summary>Adds a name that is not in the table, and returns its number.</summary>
    public int Add(ReadOnlySpan<byte> name)
    {
        Debug.Assert(Find(name) < 0, "The name is new.");
        if (2 * _entries.Count == _slots.Length)
        {
            _slots = new int[2 * _slots.Length];
            for (int i = 0; i < _entries.Count; i++)
            {
                Insert(i);
            }
        }

        _latest = _entries.Add(
            new Entry
            {
                Key = Key(name),
                Start = _longLength,
                Length = name.Length,
            }
        );
        if (name.Length > 8)
        {
            if (_longLength + name.Length > _longNames.Length)
            {
                Array.Resize(ref _longNames, 2 * (_longLength + name.Length));
            }

            name.CopyTo(_longNames.AsSpan(_longLength));
            _longLength += name.Length;
        }

        Insert(_latest);
        return _latest;
    }

    // A name of up to eight bytes is its own key, so most look-ups compare one word.
    private static ulong Key(ReadOnlySpan<byte> name)
    {
        if (name.Length < 4)
        {
            return name.IsEmpty ? 0 : (ulong)(name[0] | (name[name.Length / 2] << 8) | (name[name.Length - 1] << 16));
        }

        if (name.Length <= 8)
        {
            return BinaryPrimitives.ReadUInt32LittleEndian(name)
                | ((ulong)BinaryPrimitives.ReadUInt32LittleEndian(name.Slice(name.Length - 4)) << 32);
        }

        ulong key = BinaryPrimitives.ReadUInt64LittleEndian(name.Slice(name.Length - 8));
        for (int at = 0; at + 8 < name.Length; at += 8)
        {
            key = Mix(key) + BinaryPrimitives.ReadUInt64LittleEndian(name.Slice(at));
        }

        return key;
    }

    private static ulong Mix(ulong key)
    {
        key = (key ^ (key >> 29)) * Mixer;
        return key ^ (key >> 32);
    }

    private static int Home(ulong key, int[] slots) => (int)((Mix(key) * Mixer) >> 33) & (slots.Length - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Matches(int index, ulong key, ReadOnlySpan<byte> name)
    {
        ref Entry entry = ref _entries[index];
        return entry.Key == key
            && entry.Length == name.Length
            && (name.Length <= 8 || name.SequenceEqual(_longNames.AsSpan(entry.Start, entry.Length)));
    }

    private void Insert(int index)
    {
        int slot = Home(_entries[index].Key, _slots);
        while (_slots[slot] != 0)
        {
            slot = (slot + 1) & (_slots.Length - 1);
        }

        _slots[slot] = index + 1;
    }

    private struct Entry
    {
        public ulong Key;
        public int Start;
        public int Length;
    }
}
