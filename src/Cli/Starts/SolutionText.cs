using System.Globalization;
using LpDsl.Text;

namespace LpDsl.Cli;

/// <summary>
/// Reads the solution files of other solvers, which their first lines tell apart. HiGHS opens with "Model status" or,
/// in its pretty style, "Columns"; CBC with a status and "objective value", or with the heading of its CSV. Gurobi,
/// SCIP and MIPLIB have a name and a value to a line; the last two state the objective first. CBC, SCIP and MIPLIB
/// leave out zeros.
/// </summary>
internal sealed class SolutionText(SourceText source, SolutionValues values)
{
    public void Read()
    {
        List<Line> lines = SplitLines();
        switch (lines.FirstOrDefault()?.Words)
        {
            case ["Model", "status", ..]:
                ReadHighs(lines);
                break;
            case ["Columns"]:
                ReadPrettyHighs(lines);
                break;
            case ["Problem:", ..] or ["c", "Problem:", ..] or [_, _, ":", "Number", "of", "columns", ..]:
                throw values.Error(
                    "this style of solution is not read; have HiGHS write its raw, sparse or pretty style",
                    lines[0].Offset
                );
            case ["name,solution"]:
                lines[1..].ForEach(line => Add(line, SplitAtLastComma(line)));
                break;
            case [.., "-", "objective", "value", _]:
                ReadCbc(lines[1..]);
                break;
            default:
                lines.ForEach(ReadPair);
                break;
        }
    }

    private static string[] SplitAtLastComma(Line line)
    {
        string text = string.Join(' ', line.Words);
        return text.LastIndexOf(',') is >= 0 and int comma ? [text[..comma], text[(comma + 1)..]] : [text];
    }

    private List<Line> SplitLines()
    {
        List<Line> lines = [];
        for (int start = 0; start < source.Text.Length; start = source.EndOfLine(start) + 1)
        {
            string[] words = source
                .Text[start..source.EndOfLine(start)]
                .Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            if (words.Length > 0)
            {
                lines.Add(new Line(words, start));
            }
        }

        return lines;
    }

    // A count that is not positive marks the sparse style, in which a position follows each value.
    private void ReadHighs(List<Line> lines)
    {
        int header = lines.FindIndex(line => line.Words is ["#", "Columns", _] or ["#", "Dual", ..] or ["#", "Basis"]);
        if (
            header < 0
            || lines[header].Words is not [_, "Columns", var text]
            || !int.TryParse(text, CultureInfo.InvariantCulture, out int count)
        )
        {
            throw values.Error("this file of HiGHS has no primal values", lines[0].Offset);
        }

        values.OmitsZeros = count <= 0;
        List<Line> columns = [.. lines.Skip(header + 1).TakeWhile(line => line.Words[0] != "#")];
        if (columns.Count != Math.Abs((long)count))
        {
            throw values.Error(
                $"{Math.Abs((long)count)} values should follow, but {columns.Count} do",
                lines[header].Offset
            );
        }

        columns.ForEach(line => Add(line, count > 0 ? line.Words : line.Words[..^1]));
    }

    // A line has a position, perhaps a status, two bounds, the value, perhaps a dual or a type, and the name.
    private void ReadPrettyHighs(List<Line> lines)
    {
        foreach (Line line in lines.Skip(2).TakeWhile(line => line.Words is not ["Rows"]))
        {
            if (line.Words.SkipLast(1).Where(word => !char.IsUpper(word[0])).ToArray() is not [_, _, _, var value, ..])
            {
                throw values.Error("this file of HiGHS has no primal values", line.Offset);
            }

            values.Add(line.Words[^1], value, line.Offset);
        }
    }

    // A line has a position, a name, a value and a dual, and two stars first if it is infeasible. If the rows were
    // printed too, they come first, and the positions start again with the columns.
    private void ReadCbc(List<Line> lines)
    {
        values.OmitsZeros = true;
        List<Line> columns = [];
        long last = -1;
        foreach (Line line in lines)
        {
            string[] words = line.Words[0] == "**" ? line.Words[1..] : line.Words;
            if (words.Length < 4 || !long.TryParse(words[0], CultureInfo.InvariantCulture, out long position))
            {
                throw values.Error("expected a position, a name, a value and a reduced cost", line.Offset);
            }

            if (position <= last)
            {
                columns.Clear();
            }

            last = position;
            columns.Add(line with { Words = words[1..^1] });
        }

        columns.ForEach(line => Add(line, line.Words));
    }

    private void ReadPair(Line line)
    {
        string[] words = line.Words;
        if (words is ["solution", "status:", ..] or ["objective", "value:", ..] or ["=obj=", _])
        {
            values.OmitsZeros = true;
        }
        else if (words is ["no", "solution", "available"] or ["=infeas="])
        {
            throw values.Error("this file says that there is no solution", line.Offset);
        }
        else if (!words[0].StartsWith('#'))
        {
            Add(line, words[^1].StartsWith("(obj:", StringComparison.Ordinal) ? words[..^1] : words);
        }
    }

    /// <summary>The last word is the value, and a name may have spaces in it.</summary>
    private void Add(Line line, string[] words)
    {
        if (words.Length < 2)
        {
            throw values.Error("expected a name and a value", line.Offset);
        }

        values.Add(string.Join(' ', words[..^1]), words[^1], line.Offset);
    }

    private sealed record Line(string[] Words, int Offset);
}
