namespace LpDsl;

/// <summary>
/// A list of structs that grows a page at a time. A list in one array is copied whenever it doubles, and so touches up
/// to four times the memory that it needs.
/// </summary>
internal sealed class PagedList<T>
    where T : struct
{
    // A page stays below the size of a large object, whose allocation would soon start a full collection.
    private const int PageBits = 9;
    private const int PageSize = 1 << PageBits;

    // The first page alone starts small.
    private T[][] _pages =
    [
        [],
    ];

    public int Count { get; private set; }

    /// <summary>The reference holds until the next <see cref="Add"/>.</summary>
    public ref T this[int index] => ref _pages[index >> PageBits][index & (PageSize - 1)];

    /// <summary>Returns the index of the item.</summary>
    public int Add(in T item)
    {
        if (Count < PageSize && Count == _pages[0].Length)
        {
            Array.Resize(ref _pages[0], Math.Max(4, 2 * Count));
        }
        else if (Count % PageSize == 0)
        {
            AddPage(Count >> PageBits);
        }

        this[Count] = item;
        return Count++;
    }

    private void AddPage(int page)
    {
        if (page == _pages.Length)
        {
            Array.Resize(ref _pages, 2 * page);
        }

        _pages[page] = new T[PageSize];
    }
}
