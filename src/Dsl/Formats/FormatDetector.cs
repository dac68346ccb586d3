using LpDsl.Formats.Lp;
using LpDsl.Syntax;
using LpDsl.Text;

namespace LpDsl.Formats;

/// <summary>
/// Tells a model's format from its content. What fits no other is <see cref="ModelFormat.Lp"/>, whose reader says what
/// is wrong.
/// </summary>
internal static class FormatDetector
{
    public static ModelFormat Detect(SourceText source, CancellationToken cancellation = default)
    {
        Cursor first = new LinearState(source, CommentStyle.Model, cancellation).At(0);
        if (first.Current is '*' or 'N' or 'n' or 'O' or 'o' or 'R' or 'r')
        {
            using InputFile file = CardReader.Normalize(source, cancellation);
            if (MpsLoader.IsMps(new CardReader(file)))
            {
                return ModelFormat.Mps;
            }
        }

        return OpensDeclaration(first) ? ModelFormat.Declared
            : source.Text.AsSpan().IndexOf(';') >= 0 && IsLpSolve(first) ? ModelFormat.LpSolve
            : ModelFormat.Lp;
    }

    private static bool OpensDeclaration(Cursor first)
    {
        string word = WordAt(first);
        Cursor next = first.After(word.Length);
        return word switch
        {
            "set" or "param" or "var" => Characters.IsLetterOrDigit(next.Current) || next.AtEnd,
            "let" => Characters.IsLetter(next.Current),
            "check" => Characters.IsLetterOrDigit(next.Current) || next.Current == '(',
            "tolerance" => Tokens.StartsNumber(next) || (next.Current == '-' && Tokens.StartsNumber(next.After(1))),
            _ => false,
        };
    }

    private static string WordAt(Cursor cursor) =>
        Tokens.WordLength(cursor.Source, cursor.Position) is <= 9 and int length
            ? cursor.Source.Substring(cursor.Position, length).ToLowerInvariant()
            : "";

    // A file is lp_solve's if some statement ends with a semicolon and there is no heading such as "subject to".
    private static bool IsLpSolve(Cursor cursor)
    {
        bool endsStatement = false;
        for (char previous = ';'; !cursor.AtEnd; )
        {
            int length = Names.Length(cursor, isLpSolve: true) is > 0 and int name
                ? name
                : LinearTokens.TokenLength(cursor);
            if (cursor.Current is 's' or 'S' && OpensRows(cursor, length, previous, endsStatement))
            {
                return false;
            }

            Cursor next = cursor.After(length);
            endsStatement |= cursor.Current == ';' && (!next.Touches || next.AtEnd);
            previous = cursor.Current;
            cursor = next;
        }

        return endsStatement;
    }

    // To lp_solve, st is a name like any other, so it counts only where it cannot be part of a sum or a list.
    private static bool OpensRows(Cursor cursor, int length, char previous, bool hasStatements)
    {
        string word = cursor.Source.Substring(cursor.Position, length).ToLowerInvariant();
        Cursor next = cursor.After(length);
        if (word is "subject" or "subjected" or "such")
        {
            return WordAt(next) == (word == "such" ? "that" : "to");
        }

        bool isInSum =
            previous is '+' or '-' or '*' or ',' or '<' or '>' or '='
            || next.Current is '<' or '>' or '=' or ';' or ',' or ':'
            || (next.Current is '+' or '-' && !next.StartsLine && (hasStatements || !cursor.StartsLine));
        return word is "s.t." or "s.t"
            || (word is "st" or "st." && !isInSum && (cursor.StartsLine || previous == ';' || !hasStatements));
    }
}
