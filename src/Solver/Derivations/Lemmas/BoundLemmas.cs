namespace LpDsl.Derivations;

/// <summary>
/// The lemmas that bound the columns at some place of a search: a few of its own, and those of an outer place for the
/// rest. Each states one column with the coefficient 1. They never change.
/// </summary>
internal sealed class BoundLemmas
{
    private readonly Lemma[] _bySide = [];

    // By rising side.
    private readonly (int Side, Lemma Lemma)[] _own = [];
    private readonly BoundLemmas? _outer;

    /// <summary>Takes a lemma, which may be missing, for each <see cref="SideOf"/>.</summary>
    public BoundLemmas(Lemma[] bySide) => _bySide = bySide;

    private BoundLemmas((int Side, Lemma Lemma)[] own, BoundLemmas outer)
    {
        _own = own;
        _outer = outer;
    }

    /// <summary>No bounds at all.</summary>
    public static BoundLemmas None { get; } = new([]);

    /// <summary>The place of the lower (sense 1) or upper (-1) limit of a column or a row in a list of both.</summary>
    public static int SideOf(int index, int sense) => (2 * index) + (sense > 0 ? 0 : 1);

    /// <summary>The model's own bounds.</summary>
    public static BoundLemmas Given(Derivation proof, int columnCount) => new(GivenSides(proof, 0, columnCount));

    /// <summary>The model's own limits on a range of its variables, by <see cref="SideOf"/>.</summary>
    public static Lemma[] GivenSides(Derivation proof, int first, int count)
    {
        var sides = new Lemma[2 * count];
        for (int k = 0; k < count; k++)
        {
            sides[SideOf(k, 1)] = Lemma.Of(proof.Given(first + k, 1));
            sides[SideOf(k, -1)] = Lemma.Of(proof.Given(first + k, -1));
        }

        return sides;
    }

    /// <summary>The same with other lemmas for some sides. Of two for one side, the later counts.</summary>
    public BoundLemmas With(params (int Side, Lemma Lemma)[] own) =>
        own.Length == 0 ? this : new(AreInOrder(own) ? own : [.. own.OrderBy(entry => entry.Side)], this);

    public Lemma Of(int column, int sense)
    {
        int side = SideOf(column, sense);
        BoundLemmas place = this;
        for (; place._outer is not null; place = place._outer)
        {
            if (place.FindOwn(side) is { } lemma)
            {
                return lemma;
            }
        }

        return side < place._bySide.Length ? place._bySide[side] : Lemma.Missing;
    }

    private static bool AreInOrder((int Side, Lemma Lemma)[] entries)
    {
        for (int k = 1; k < entries.Length; k++)
        {
            if (entries[k - 1].Side > entries[k].Side)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Bisects for the last entry of a side.</summary>
    private Lemma? FindOwn(int side)
    {
        int last = 0;
        for (int count = _own.Length; count > 1; count -= count / 2)
        {
            last += _own[last + (count / 2)].Side <= side ? count / 2 : 0;
        }

        return _own[last].Side == side ? _own[last].Lemma : null;
    }
}
