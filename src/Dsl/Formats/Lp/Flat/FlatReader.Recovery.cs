using LpDsl.Syntax;
using LpDsl.Text;
using static LpDsl.Formats.Lp.LinearTokens;

namespace LpDsl.Formats.Lp;

// Finding the next statement after a broken one.
internal sealed partial class FlatReader
{
    private Cursor NextLine(int offset) => State.At(State.Source.EndOfLine(offset));

    /// <summary>Goes on at the next line that is not the rest of the broken statement.</summary>
    protected override Cursor Recover(int errorOffset)
    {
        if (State.Section is >= Section.OrderedSets and < Section.End)
        {
            return RecoverFromLogic(errorOffset);
        }

        Cursor error = Cursor;
        bool hasComparison = false;
        for (; error.Position < errorOffset && !error.AtEnd; error = error.After(TokenLength(error)))
        {
            hasComparison |= IsComparison(error);
        }

        // A statement that was only incomplete fails at the start of the next.
        if (error.Position > Cursor.Position && StartsStatement(error))
        {
            return error;
        }

        Cursor next = error;
        do
        {
            next = SkipLine(next, ref hasComparison);
        } while (ContinuesStatement(next, hasComparison));

        return next;
    }

    private bool StartsStatement(Cursor cursor)
    {
        if (Headings.At(cursor) is not null)
        {
            return true;
        }

        if (!cursor.StartsLine)
        {
            return false;
        }

        return Names.LabelLength(cursor) > 0
            || (State.Section != Section.Objective && StartsOperand(cursor) && !FollowsSign(cursor));
    }

    private bool ContinuesStatement(Cursor line, bool hasComparison) =>
        !line.AtEnd
        && Headings.At(line) is null
        && (State.Section == Section.Objective || (!hasComparison && (IsSign(line) || IsComparison(line))));

    // The objective may share its line with the heading of the rows, so that heading ends the line too.
    private Cursor SkipLine(Cursor at, ref bool hasComparison)
    {
        do
        {
            hasComparison |= IsComparison(at);
            at = at.AtEnd ? at : at.After(TokenLength(at));
        } while (
            !at.AtEnd && !at.StartsLine && !(State.Section == Section.Objective && Headings.At(at) is (Section.Rows, _))
        );

        return at;
    }

    private bool FollowsSign(Cursor cursor) =>
        Characters.Plain(State.Text[cursor.PreviousEnd - 1]) is '+' or '-' or '<' or '>' or '=' or ':';
}
