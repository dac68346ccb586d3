using System.Diagnostics;
using System.Runtime.InteropServices;

namespace LpDsl;

/// <summary>
/// A vertex of a model, named by which variables and rows sit at a bound. Pass it to a later solve, of the same model
/// or a changed one, to start from there. It is matched by name and is only a hint: a poor basis costs time and never
/// changes the answer.
/// </summary>
public sealed class Basis
{
    /// <summary>
    /// Takes a status for each variable in the numbering of <see cref="LinearProgram.VariableCount"/>.
    /// </summary>
    internal Basis(LinearProgram program, BasisStatus[] statuses)
    {
        Debug.Assert(statuses.Length == program.VariableCount, "Each column and row has a status.");
        ColumnNames = program.Columns.Names;
        RowNames = program.Rows.Names;
        Statuses = statuses;
    }

    internal NameList ColumnNames { get; }

    internal NameList RowNames { get; }

    internal BasisStatus[] Statuses { get; }

    /// <summary>The status of the variable with this name.</summary>
    /// <exception cref="KeyNotFoundException">The basis has no such variable.</exception>
    public BasisStatus OfColumn(string name) => Statuses[Find(ColumnNames, name, "variable")];

    /// <summary>The status of the row with this name.</summary>
    /// <exception cref="KeyNotFoundException">The basis has no such row.</exception>
    public BasisStatus OfRow(string name) => Statuses[ColumnNames.Count + Find(RowNames, name, "row")];

    /// <summary>The status nearest to <paramref name="wanted"/> that a variable with these bounds can have.</summary>
    internal static BasisStatus Fit(BasisStatus wanted, bool hasLower, bool hasUpper) =>
        wanted == BasisStatus.Basic ? wanted
        : hasUpper && (wanted == BasisStatus.AtUpper || !hasLower) ? BasisStatus.AtUpper
        : hasLower ? BasisStatus.AtLower
        : BasisStatus.Free;

    /// <summary>
    /// The statuses for another program: new rows are basic and new columns sit at a bound.
    /// Every status fits its bounds, but the basic ones may be too few, too many or dependent.
    /// </summary>
    internal BasisStatus[] StatusesFor(LinearProgram program)
    {
        var statuses = new BasisStatus[program.VariableCount];
        Match(ColumnNames, Statuses, program.Columns.Names, statuses, BasisStatus.AtLower);
        Match(
            RowNames,
            Statuses.AsSpan(ColumnNames.Count),
            program.Rows.Names,
            statuses.AsSpan(program.ColumnCount),
            BasisStatus.Basic
        );
        Fit(statuses, program);
        return statuses;
    }

    /// <summary>Fits each status to its variable's bounds.</summary>
    internal static void Fit(BasisStatus[] statuses, LinearProgram program)
    {
        ReadOnlySpan<NumberKind> lower = program.Columns.LowerArray.Kinds;
        ReadOnlySpan<NumberKind> upper = program.Columns.UpperArray.Kinds;
        foreach (int j in AwayFromZero(statuses, lower))
        {
            statuses[j] = Fit(
                statuses[j],
                lower[j] != NumberKind.NegativeInfinity,
                upper[j] != NumberKind.PositiveInfinity
            );
        }

        Span<BasisStatus> rows = statuses.AsSpan(lower.Length);
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = Fit(rows[i], program.Rows.Lower[i].IsFinite, program.Rows.Upper[i].IsFinite);
        }
    }

    /// <summary>All columns but those at a lower bound of zero, where most columns of a wide model are.</summary>
    internal static List<int> AwayFromZero(BasisStatus[] statuses, ReadOnlySpan<NumberKind> lower)
    {
        List<int> columns = [];

        // The status AtLower and the kind Zero are both bytes of zero, so a word tests eight columns.
        ReadOnlySpan<ulong> statusWords = MemoryMarshal.Cast<BasisStatus, ulong>(statuses);
        ReadOnlySpan<ulong> lowerWords = MemoryMarshal.Cast<NumberKind, ulong>(lower);
        for (int word = 0; word <= lowerWords.Length; word++)
        {
            if (word < lowerWords.Length && (statusWords[word] | lowerWords[word]) == 0)
            {
                continue;
            }

            for (int j = 8 * word; j < Math.Min(lower.Length, 8 * (word + 1)); j++)
            {
                if (statuses[j] != BasisStatus.AtLower || lower[j] != NumberKind.Zero)
                {
                    columns.Add(j);
                }
            }
        }

        return columns;
    }

    private static void Match(
        NameList oldNames,
        ReadOnlySpan<BasisStatus> old,
        NameList names,
        Span<BasisStatus> statuses,
        BasisStatus ifNew
    )
    {
        if (oldNames == names)
        {
            old[..names.Count].CopyTo(statuses);
            return;
        }

        for (int i = 0; i < names.Count; i++)
        {
            int source = i < oldNames.Count && oldNames[i] == names[i] ? i : oldNames.IndexOf(names[i]);
            statuses[i] = source >= 0 ? old[source] : ifNew;
        }
    }

    private static int Find(NameList names, string name, string kind) =>
        names.IndexOf(name) is >= 0 and int index
            ? index
            : throw new KeyNotFoundException($"The basis has no {kind} named '{name}'.");
}
