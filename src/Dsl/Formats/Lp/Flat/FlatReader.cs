using LpDsl.Syntax;
using LpDsl.Text;
using static LpDsl.Formats.Lp.LinearTokens;

namespace LpDsl.Formats.Lp;

/// <summary>Reads a flat model (textbook, LINDO or CPLEX LP) by following its sections.</summary>
internal sealed partial class FlatReader(
    ModelReading reading,
    SourceText source,
    bool keepComments,
    CancellationToken cancellation
) : StatementReader(reading, source, CommentStyle.Model, keepComments, cancellation)
{
    private bool _hasCplexLayout;

    /// <summary>Reads the model, and returns whether it closes with its End.</summary>
    public bool Read(bool hasCommaNames)
    {
        State.HasCommaNames = hasCommaNames;
        if (Word(Cursor) is "title" && TryRead(FlatGrammar.Title, out string title))
        {
            Model.Title = title;
        }

        if (!ReadObjective())
        {
            return false;
        }

        while (HasMore)
        {
            if (Cursor.Current is ';' or ',' || RowGrammar.IsAnd(Cursor))
            {
                Cursor = Cursor.After(TokenLength(Cursor));
            }
            else if (State.Section == Section.End || !TryReadHeading())
            {
                ReadStatement();
            }
        }

        LatexCommands.Warn(State.Source, Model);
        if (State.Section != Section.End && !Reading.Diagnostics.HasErrors && (_hasCplexLayout || Model.IsEmpty))
        {
            Model.Report(
                Model.IsEmpty ? Problems.NoModel : Problems.MissingEnd,
                Model.IsEmpty
                    ? "the model has no variables and no rows"
                    : "the model does not close with 'end', so the file may be cut short; "
                        + "if it is whole, add that line",
                Cursor.PreviousEnd
            );
        }

        Reading.Program = Model.Finish();
        return State.Section == Section.End;
    }

    private bool ReadObjective()
    {
        Cursor start = Cursor;
        if (Cursor.AtEnd)
        {
            ReportEmpty();
            return false;
        }

        if (!LinearTokens.Direction(Cursor).WasSuccessful)
        {
            string found = Characters.Quote(Cursor.Source.AsSpan(Cursor.Position, TokenLength(Cursor)));
            Model.Report(
                Problems.NoModel,
                Word(Cursor) is "name" or "objsense"
                    ? "this opens as an MPS file does, but has no ROWS section"
                    : $"a model opens with 'max' or 'min' (or 'maximize', 'minimize'), not with {found}",
                Cursor.Position,
                TokenLength(Cursor)
            );

            // After a misspelt direction the rows are still worth checking. Any other file is not a model, and one
            // error says so.
            bool isTypo = Word(Cursor) is ['m', _, _, ..];
            Cursor = isTypo ? Recover(Cursor.Position) : Cursor;
            return isTypo;
        }

        if (TryRead(FlatGrammar.Objective, out Objective objective))
        {
            Model.SetObjective(objective);
            Reading.ObjectiveComment = CommentOf(start);
            _hasCplexLayout = objective is { Label: not null, IsEquation: false } && HasColon(objective.Label);
            WarnOfConstantInComment();
        }

        return true;
    }

    private bool HasColon(Label label) => Names.LabelLength(State.At(label.Offset)) > 0;

    private void WarnOfConstantInComment()
    {
        int offset = State.Text.IndexOf(
            "\\* constant term = ",
            Cursor.PreviousEnd,
            Cursor.Position - Cursor.PreviousEnd,
            StringComparison.Ordinal
        );
        if (offset >= 0)
        {
            Model.Report(
                Problems.MeaningInComment,
                "glpsol has put the objective's constant in this comment, so it is not part of the model; "
                    + "add it to the objective to count it",
                offset
            );
        }
    }

    private bool TryReadHeading()
    {
        if (Headings.At(Cursor) is not var (section, next))
        {
            return false;
        }

        // In a list of names, a keyword that is one of the model's variables is that variable.
        bool isList = State.Section is Section.Integers or Section.Binaries or Section.Free or Section.SemiContinuous;
        if (isList && Headings.IsKnown(Cursor) && !(section == Section.End && next.AtEnd))
        {
            if (Cursor.Column == 1 && next.StartsLine)
            {
                Model.Report(
                    Problems.DoubtfulReading,
                    "this word is read as the variable of that name, not as a heading; rename the variable",
                    Cursor.Position,
                    NameLength(Cursor)
                );
            }

            return false;
        }

        _hasCplexLayout |= section is Section.Bounds or Section.Integers or Section.Binaries;
        State.Section = section;
        _heading = State.Text.Substring(Cursor.Position, next.PreviousEnd - Cursor.Position).ToLowerInvariant();
        Cursor = next;
        return true;
    }

    private void ReadStatement()
    {
        switch (State.Section)
        {
            case Section.Objective or Section.Rows when TryRefuseObjective():
                break;
            case Section.Objective or Section.Rows:
                State.Section = Section.Rows;
                int firstRow = Model.RowCount;
                if (!TryReadLogicRow())
                {
                    ReadRow();
                }

                Model.SetLazy(IsInLazyRows ? firstRow : Model.RowCount);
                break;
            case Section.Bounds:
                ReadRow();
                break;
            case Section.Integers or Section.Binaries or Section.Free:
                if (TryRead(Name, out Mention name))
                {
                    Model.Declare(
                        name,
                        State.Section switch
                        {
                            Section.Integers => Domain.Integer,
                            Section.Binaries => Domain.Binary,
                            _ => Domain.Free,
                        }
                    );
                }

                break;
            case Section.End:
                ReadAfterEnd();
                break;
            default:
                ReadLogicEntry();
                break;
        }
    }

    private void ReadRow()
    {
        Cursor start = Cursor;
        int firstRow = Model.RowCount;
        if (!TryRead(RowGrammar.Row, out Relation row))
        {
            return;
        }

        _hasCplexLayout = _hasCplexLayout || (row.Label is not null && HasColon(row.Label));
        if (row.Second is not null && State.Section == Section.Bounds)
        {
            Model.AddBounds(row);
        }
        else if (row.Second is not null)
        {
            Model.AddRows(row);
            KeepComment(start, firstRow);
        }

        if (row.Domain is { } domain)
        {
            Sum names = row.First.IsConstant ? row.Second!.Side : row.First;
            names.Terms.ForEach(term => Model.Declare(new Mention(term.Variable, names.Offset), domain));
        }
    }
}
