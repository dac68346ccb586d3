using System.Globalization;
using System.Text;

namespace LpDsl.Certificates;

/// <summary>
/// Hands out distinct names that VIPR reads as one word: no blanks, and no leading percent sign, which opens a comment.
/// </summary>
internal sealed class ViprNames
{
    private readonly HashSet<string> _taken = new(StringComparer.Ordinal);

    public static string[] OfColumns(LinearProgram program)
    {
        var names = new ViprNames();
        return [.. Enumerable.Range(0, program.ColumnCount).Select(j => names.Take(program.Columns.Names[j]))];
    }

    /// <summary>The same for a plain word that is asked for only once, and so need not be remembered.</summary>
    public string Avoid(string word) => _taken.Contains(word) ? Take(word) : word;

    public string Take(string name)
    {
        bool isPlain = !name.AsSpan().ContainsAnyExceptInRange('&', '~');
        string word = isPlain ? name : AsWord(name);
        while (!_taken.Add(word))
        {
            word += "_" + _taken.Count.ToString(CultureInfo.InvariantCulture);
        }

        return word;
    }

    private static string AsWord(string name)
    {
        // Broken surrogates that differ here would be equal in the file.
        string encoded = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(name));
        return string.Concat(
            encoded.Select(
                (letter, k) =>
                    char.IsWhiteSpace(letter) || char.IsControl(letter) || (k == 0 && letter == '%') ? '_' : letter
            )
        );
    }
}
