using System.Diagnostics;
using LpDsl.Branching.State;

namespace LpDsl.Branching.Presolving;

/// <summary>
/// The columns that presolve has removed, in order. Each is defined by columns that were still there at the time, so
/// going through the stack from the top restores a whole point [Achterberg2020].
/// </summary>
internal sealed class PostsolveStack(int columnCount) : IColumnMap
{
    private readonly List<ColumnDefinition> _definitions = [];
    private readonly ColumnDefinition?[] _byColumn = new ColumnDefinition?[columnCount];

    private int[]? _kept;

    /// <summary>Nothing is pushed once this has been read.</summary>
    public IReadOnlyList<int> Kept => KeptColumns;

    private int[] KeptColumns => _kept ??= [.. Enumerable.Range(0, _byColumn.Length).Where(j => _byColumn[j] is null)];

    /// <summary>The definition of a removed column, or null.</summary>
    public ColumnDefinition? DefinitionOf(int column) => _byColumn[column];

    public void Push(ColumnDefinition definition)
    {
        Debug.Assert(_byColumn[definition.Column] is null, "A column is removed twice.");
        Debug.Assert(
            Array.TrueForAll(definition.Others, other => _byColumn[other] is null),
            "A definition uses a removed column."
        );
        _definitions.Add(definition);
        _byColumn[definition.Column] = definition;
    }

    public SparseRow Reduce(SparseRow row)
    {
        List<(int Column, Number Value)> terms = [];
        Number constant = Number.Zero;
        var pending = new Stack<(int Column, Number Value)>(row.Columns.Zip(row.Values));
        while (pending.TryPop(out (int Column, Number Value) term))
        {
            if (_byColumn[term.Column] is not { } definition)
            {
                terms.Add((Array.BinarySearch(KeptColumns, term.Column), term.Value));
                continue;
            }

            constant += term.Value * definition.Constant;
            for (int k = 0; k < definition.Others.Length; k++)
            {
                pending.Push((definition.Others[k], term.Value * definition.Factors[k]));
            }
        }

        return SparseRow.From(row.Name, terms, row.Lower, row.Upper, constant);
    }

    public Number[] Restore(Number[] point) => Restore(point, Number.One);

    // The definitions are linear, so they can work on the numerators, which takes no greatest common divisor of two
    // long numbers.
    public ExactVector Restore(ExactVector point)
    {
        Number[] numerators = Array.ConvertAll(point.Numerators, numerator => (Number)numerator);
        ExactVector scaled = ExactVector.From(Restore(numerators, point.Denominator));
        return new ExactVector(scaled.Numerators, scaled.Denominator * point.Denominator);
    }

    private Number[] Restore(Number[] point, Number scale)
    {
        int[] kept = KeptColumns;
        Debug.Assert(kept.Length + _definitions.Count == _byColumn.Length, "A column is neither kept nor defined.");
        var restored = new Number[_byColumn.Length];
        for (int k = 0; k < kept.Length; k++)
        {
            restored[kept[k]] = point[k];
        }

        for (int k = _definitions.Count - 1; k >= 0; k--)
        {
            restored[_definitions[k].Column] = _definitions[k].ValueAt(restored, scale);
        }

        return restored;
    }
}
