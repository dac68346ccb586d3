using LpDsl.Text;

namespace LpDsl.Formats;

/// <summary>
/// One pass over an MPS file in one layout. This part follows the sections; the others read their cards.
/// </summary>
/// <param name="cards">The file.</param>
/// <param name="isFixed">Whether fields are told by their columns.</param>
/// <param name="isDecoded">
/// Whether the bytes are known to be UTF-8 with plain blanks. If not, the pass gives up at a card that is not ASCII.
/// </param>
/// <param name="columnsRecur">
/// Whether a column's cards may lie apart, so that finding repeated entries needs a hash set. If not, the pass gives up
/// at a column that it has met before.
/// </param>
internal sealed partial class MpsReader(CardReader cards, bool isFixed, bool isDecoded, bool columnsRecur)
{
    private readonly ModelReading _reading = new(isFixed ? ModelFormat.FixedMps : ModelFormat.Mps);
    private readonly ProgramDraft _draft = new();
    private readonly NumberAllowance _numbers = new();
    private MpsSection _section;
    private bool _hasRows;
    private bool _hasEnded;
    private string? _title;
    private string? _objectiveName;
    private Direction? _direction;
    private ModelDiagnostic? _senseComment;

    /// <summary>Whether the pass gave up because a column's cards lie apart.</summary>
    public bool MetColumnAgain { get; private set; }

    /// <summary>Null if the pass gave up.</summary>
    public ModelReading? Read()
    {
        cards.Rewind();
        int lastLine = 1;
        while (cards.MoveNext())
        {
            lastLine = cards.Line;
            if (cards.IsComment || (_section == MpsSection.None && cards[0][0] == '*'))
            {
                ReadComment();
            }
            else if (!cards.IsAscii && !isDecoded)
            {
                return null;
            }
            else if ((cards.IsIndented && cards.Count > 1 && _section > MpsSection.Name) || !TryReadHeading())
            {
                ReadCard();
            }

            if (MetColumnAgain || _reading.Diagnostics.IsFull || _numbers.IsExhausted)
            {
                return MetColumnAgain ? null : _reading;
            }
        }

        Finish(lastLine);
        return _reading;
    }

    private static MpsSection SectionNamed(string word) =>
        word switch
        {
            "NAME" => MpsSection.Name,
            "OBJSENSE" or "OBJSENS" or "OBJSENCE" => MpsSection.ObjectiveSense,
            "OBJNAME" => MpsSection.ObjectiveName,
            "ROWS" => MpsSection.Rows,
            "LAZYCONS" or "USERCUTS" => MpsSection.LazyRows,
            "COLUMNS" => MpsSection.Columns,
            "RHS" => MpsSection.RightSides,
            "RANGES" => MpsSection.Ranges,
            "BOUNDS" => MpsSection.Bounds,
            "ENDATA" => MpsSection.End,
            "SOS" or "SETS" => MpsSection.OrderedSets,
            "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX" or "QUADS" or "HESSIAN" => MpsSection.Quadratic,
            "CSECTION" => MpsSection.Cones,
            "INDICATORS" => MpsSection.Indicators,
            "GENCONS" => MpsSection.GeneralConstraints,
            "PWLNAM" or "PWLCON" => MpsSection.SlopedLines,
            "PWLOBJ" => MpsSection.PiecewiseCosts,
            _ => MpsSection.None,
        };

    // Some files do not indent their cards, so a line in column 1 that has a card's fields is a card.
    private bool TryReadHeading()
    {
        MpsSection section = SectionNamed(cards.Text(0).ToUpperInvariant());
        bool mayBeCard =
            _section is >= MpsSection.Rows and < MpsSection.End
            && section < MpsSection.Cones
            && (cards.Count > 2 || (cards.Count == 2 && section == _section));
        if (
            section == MpsSection.None
            || mayBeCard
            || (cards.IsIndented && _section == MpsSection.ObjectiveName && _objectiveName is null)
        )
        {
            return false;
        }

        if (_hasEnded && section < MpsSection.Skipped)
        {
            // Quadratic terms may follow ENDATA as a second part, so the rest is still looked through.
            if (section is >= MpsSection.Rows and < MpsSection.End && _section == MpsSection.End)
            {
                Report(Problems.IgnoredSet, "this section comes after ENDATA, and is not read", 0);
                _section = MpsSection.Skipped;
            }

            return true;
        }

        Enter(section);
        return true;
    }

    private void Enter(MpsSection section)
    {
        _section = section;
        _hasRows |= section == MpsSection.Rows;
        _hasEnded |= section == MpsSection.End;
        _setName = null;
        _isOtherSet = false;
        _warnedOfSet = false;
        if (section == MpsSection.Columns)
        {
            // An entry takes about 30 bytes of the file. Reserving them all now avoids copying as the arrays grow.
            _draft.ReserveEntries(Math.Min(cards.SizeHint / 30, 1 << 22));
        }
        else if (cards.Count > 1 && section == MpsSection.Name)
        {
            // Remarks follow the name after a gap, and Clp takes a last word FREE to name the layout.
            string rest = cards.Rest(1);
            rest = rest.IndexOf("  ", StringComparison.Ordinal) is >= 0 and int gap ? rest.Substring(0, gap) : rest;
            _title = rest.EndsWith(" FREE", StringComparison.Ordinal) ? rest.Substring(0, rest.Length - 5) : rest;
        }
        else if (cards.Count > 1 && section is MpsSection.ObjectiveSense or MpsSection.ObjectiveName)
        {
            ReadObjectiveCard(1);
        }
    }

    private void ReadCard()
    {
        if (_section is < MpsSection.Rows or >= MpsSection.End)
        {
            ReadRareCard();
        }
        else if (cards.Count == 1 && !cards.IsIndented)
        {
            Report(
                Problems.MalformedCard,
                $"{cards.Quote(0)} is not a section of an MPS file; "
                    + "they are NAME, OBJSENSE, ROWS, COLUMNS, RHS, RANGES, BOUNDS and ENDATA",
                0
            );
            _section = MpsSection.Skipped;
        }
        else if (isFixed && !cards.SplitByColumns())
        {
            Report(
                Problems.MalformedCard,
                "this text lies outside the fixed columns 2-3, 5-12, 15-22, 25-36, 40-47 and 50-61",
                cards.Count - 1
            );
        }
        else if (cards.Count > 0)
        {
            switch (_section)
            {
                case MpsSection.Columns:
                    ReadColumnCard();
                    break;
                case MpsSection.Bounds:
                    ReadBoundCard();
                    break;
                case MpsSection.RightSides or MpsSection.Ranges:
                    ReadSideCard();
                    break;
                default:
                    ReadRowCard();
                    break;
            }
        }
    }

    private void ReadRareCard()
    {
        if (_section is MpsSection.ObjectiveSense or MpsSection.ObjectiveName)
        {
            ReadObjectiveCard(0);
        }
        else if (_section is MpsSection.OrderedSets or >= MpsSection.Indicators)
        {
            ReadLogicCard();
        }
        else if (_section is not (MpsSection.End or MpsSection.Skipped))
        {
            (Problem problem, string message) = _section switch
            {
                MpsSection.Quadratic => (
                    Problems.NotLinear,
                    "quadratic terms are not supported: the model must be linear"
                ),
                MpsSection.Cones => (
                    Problems.NotLinear,
                    "conic (quadratic) constraints are not supported: the model must be linear"
                ),
                MpsSection.SlopedLines => (
                    Problems.Unsupported,
                    "CPLEX's piecewise-linear constraints are read only from an LP file; write the model as one"
                ),
                _ => (
                    Problems.MalformedCard,
                    $"expected the section NAME, OBJSENSE or ROWS, but found {cards.Quote(0)}"
                ),
            };
            Report(problem, message, 0);
            _section = MpsSection.Skipped;
        }
    }

    private void Finish(int lastLine)
    {
        DiagnosticList diagnostics = _reading.Diagnostics;
        if (!_hasRows || !_hasEnded)
        {
            diagnostics.Add(
                _hasRows || cards.IsStuck
                    ? cards.Unfinished(lastLine)
                    : new ModelDiagnostic(
                        Problems.NoModel,
                        "this is not an MPS file: it has no ROWS section",
                        cards.Path,
                        lastLine,
                        1
                    )
            );
        }
        else if (_objectiveName is not null && !_hasObjective)
        {
            diagnostics.Add(
                new ModelDiagnostic(
                    Problems.UnknownName,
                    $"OBJNAME names {Characters.Quote(_objectiveName)}, which is not an N row",
                    cards.Path,
                    lastLine,
                    1
                )
            );
        }

        if (_senseComment is not null && _direction is null)
        {
            _direction = Direction.Maximize;
            diagnostics.Add(_senseComment);
        }

        FinishRows();
        FinishColumns();
        if (!diagnostics.HasErrors)
        {
            _draft.Header = new ProgramHeader(
                _title,
                cards.Path,
                _objectiveName,
                _direction ?? Direction.Minimize,
                _constant
            );
            FinishLogic();
            _reading.Program = Logic.Build(cards.Cancellation);
        }

        diagnostics.SortByLine();
    }

    private void Report(Problem problem, string message, int field) =>
        _reading.Diagnostics.Add(cards.At(problem, message, field));
}
