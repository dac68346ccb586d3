using System.Runtime.CompilerServices;

namespace LpDsl;

/// <summary>
/// A number for each column, kept so that a copy with a few changes is cheap. The copy shares the original's array, and
/// has pages of its own only where it differs. It is laid out as one array only for a reader who asks for that.
/// </summary>
/// <remarks>
/// Whoever makes a program may still be filling its arrays. So <see cref="Kinds"/> and <see cref="Short"/> are worked
/// out at each call, unless the array is <see cref="Frozen"/>.
/// </remarks>
internal sealed class NumberArray
{
    private const int PageBits = 7;
    private const int PageSize = 1 << PageBits;

    private readonly Number[] _shared;

    // Null where the shared array holds. There is no list of pages until the array is frozen.
    private readonly Number[]?[]? _pages;
    private Number[]? _values;
    private NumberKind[]? _kinds;
    private StrongBox<ShortVector?>? _short;

    public NumberArray(Number[] values) => _shared = _values = values;

    private NumberArray(Number[] shared, Number[]?[] pages)
    {
        _shared = shared;
        _pages = pages;
    }

    public int Length => _shared.Length;

    /// <summary>All the numbers. Nobody writes to those of a frozen array.</summary>
    public Number[] Values => _values ??= LayOut();

    /// <summary>The kind of each number.</summary>
    public ReadOnlySpan<NumberKind> Kinds => _pages is null ? Classify(_shared) : _kinds ??= Classify(Values);

    /// <summary>The numbers, which must be finite, in their short form if they have one.</summary>
    public ShortVector? Short =>
        _pages is null ? ShortVector.TryFrom(_shared) : (_short ??= new(ShortVector.TryFrom(Values))).Value;

    public Number this[int index] => _pages?[index >> PageBits] is { } page ? page[index % PageSize] : _shared[index];

    /// <summary>The same numbers, on the promise that nobody writes to them any more.</summary>
    public NumberArray Frozen() =>
        _pages is null ? new(_shared, new Number[(Length + PageSize - 1) / PageSize][]) { _values = _shared } : this;

    /// <summary>A frozen array with other numbers at some positions; the same one if they change nothing.</summary>
    public NumberArray With(IEnumerable<(int Index, Number Value)> changes)
    {
        NumberArray old = Frozen();
        NumberArray changed = old;
        foreach ((int index, Number value) in changes.Where(change => change.Value != old[change.Index]))
        {
            changed = changed == old ? new(_shared, [.. old._pages!]) { _kinds = old.Kinds.ToArray() } : changed;
            int page = index >> PageBits;
            if (changed._pages![page] == old._pages![page])
            {
                changed._pages[page] = old.Page(page).ToArray();
            }

            changed._pages[page]![index % PageSize] = value;
            changed._kinds![index] = KindOf(value);
        }

        return changed;
    }

    /// <summary>The positions at which another array of the same length differs, in rising order.</summary>
    public List<int> Differences(NumberArray other)
    {
        List<int> positions = [];
        for (int page = 0; page * PageSize < Length; page++)
        {
            ReadOnlySpan<Number> mine = Page(page);
            ReadOnlySpan<Number> theirs = other.Page(page);

            // Equal spans are the same memory.
            for (int k = 0; mine != theirs && k < mine.Length; k++)
            {
                if (mine[k] != theirs[k])
                {
                    positions.Add((page * PageSize) + k);
                }
            }
        }

        return positions;
    }

    private static NumberKind KindOf(in Number value) => (NumberKind)(value.IsFinite ? value.Sign : 2 * value.Sign);

    private static NumberKind[] Classify(Number[] values)
    {
        var kinds = new NumberKind[values.Length];
        for (int j = 0; j < values.Length; j++)
        {
            kinds[j] = KindOf(values[j]);
        }

        return kinds;
    }

    private ReadOnlySpan<Number> Page(int page) =>
        _pages?[page] ?? _shared.AsSpan(page * PageSize, Math.Min(PageSize, Length - (page * PageSize)));

    private Number[] LayOut()
    {
        Number[] values = [.. _shared];
        for (int page = 0; page < _pages!.Length; page++)
        {
            _pages[page]?.CopyTo(values, page * PageSize);
        }

        return values;
    }
}
