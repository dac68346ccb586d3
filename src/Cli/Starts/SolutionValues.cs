using LpDsl.Formats;
using LpDsl.Text;

namespace LpDsl.Cli;

/// <summary>
/// The values of a solution file, matched to the model's variables: by their own names, or by those that they have in a
/// file that <c>convert</c> wrote.
/// </summary>
internal sealed class SolutionValues(SourceText source, LinearProgram program)
{
    private readonly Number?[] _values = new Number?[program.ColumnCount];
    private readonly List<(string Name, int Offset)> _unknown = [];

    /// <summary>Whether the format leaves out the variables that are zero.</summary>
    public bool OmitsZeros { get; set; }

    private LinearProgram[] Spellings =>
        field ??= [
            program,
            .. new[] { ModelFormat.Lp, ModelFormat.Mps }.Select(format =>
                NameMap.Apply(program, format, (_, _) => { })
            ),
        ];

    /// <param name="name">The variable.</param>
    /// <param name="text">Its value, as a decimal or a fraction.</param>
    /// <param name="offset">Where the file gives it.</param>
    public void Add(string name, string text, int offset)
    {
        if (!Number.TryParse(text, out Number value) || !value.IsFinite)
        {
            throw Error(
                $"the value of {Characters.Quote(name)} is {Characters.Quote(text)}, which is no finite number",
                offset
            );
        }

        int column = program.IndexOfColumn(name);
        column = column >= 0 ? column : Spellings.Max(spelling => spelling.IndexOfColumn(name));
        if (column < 0)
        {
            // A file that convert wrote may have columns of its own, for the objective's constant and for ranges.
            if (!StandIns.IsReserved(name))
            {
                _unknown.Add((name, offset));
            }
        }
        else if (_values[column] is not null)
        {
            throw Error($"{Characters.Quote(name)} has a value already", offset);
        }
        else
        {
            _values[column] = value;
        }
    }

    public ModelException Error(string message, int offset) =>
        new(source.At(Problems.UnreadableStart, message, offset));

    /// <summary>Warns of names that the model lacks, and refuses a file that has no other.</summary>
    public StartPoint ToStart(Terminal terminal)
    {
        if (_unknown is [var (name, offset), ..])
        {
            string others = _unknown.Count > 1 ? $", nor {_unknown.Count - 1} more of this file's" : "";
            string message = $"the model has no variable {Characters.Quote(name)}{others}";
            if (Array.TrueForAll(_values, value => value is null))
            {
                throw Error(message, offset);
            }

            terminal.Warn([source.At(Problems.StartNotUsed, message, offset)]);
        }

        for (int j = 0; OmitsZeros && j < program.Stated.ColumnCount; j++)
        {
            _values[j] ??= Number.Zero;
        }

        return Array.Exists(_values, value => value is not null)
            ? new StartPoint(_values)
            : throw Error("the file has no values", 0);
    }
}
