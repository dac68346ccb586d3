namespace LpDsl.Binding;

/// <summary>What a name stands for: a <see cref="Declaration"/>, an index, or a member that the model lists.</summary>
internal interface ISymbol
{
    string? Name { get; }
}

internal sealed record MemberSymbol(SetSymbol Set, string Name) : ISymbol;

/// <summary>One mention of a symbol. The place covers the name alone.</summary>
internal readonly record struct Occurrence(Place Place, ISymbol Symbol, bool IsDeclaration);

/// <summary>Every declaration and use of a name, in the order of the text.</summary>
internal sealed class SymbolIndex(IEnumerable<Occurrence> occurrences)
{
    // Only an editor asks, so the sort waits until then. A name that is bound twice, as the middle of 1 < a < 2 is,
    // counts once.
    private readonly Lazy<Occurrence[]> _sorted = new(() =>
        [
            .. occurrences
                .GroupBy(occurrence => occurrence.Place.Offset)
                .Select(group => group.First())
                .OrderBy(occurrence => occurrence.Place.Offset),
        ]
    );

    public IReadOnlyList<Occurrence> All => _sorted.Value;
}
