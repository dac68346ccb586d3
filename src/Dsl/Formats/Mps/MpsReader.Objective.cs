namespace LpDsl.Formats;

// The sections OBJSENSE and OBJNAME, and the comment by which PuLP gives the direction.
internal sealed partial class MpsReader
{
    private void ReadComment()
    {
        if (_section < MpsSection.Rows && cards.Is(0, "*SENSE:MAXIMIZE"))
        {
            _senseComment = cards.At(
                Problems.MeaningInComment,
                "only this comment says to maximize; it is followed here, but other solvers minimize "
                    + "unless the lines 'OBJSENSE' and ' MAX' come before ROWS",
                0
            );
        }
    }

    private void ReadObjectiveCard(int field)
    {
        string word = cards.Text(field).ToUpperInvariant();
        if (_section == MpsSection.ObjectiveName)
        {
            if (_hasRows && cards.Rest(field) != _objectiveName)
            {
                Report(Problems.MalformedCard, "OBJNAME must come before ROWS", field);
            }

            _objectiveName = cards.Rest(field);
        }
        else if (word is "MAX" or "MAXIMIZE" or "MAXIMISE" or "MIN" or "MINIMIZE" or "MINIMISE")
        {
            _direction = word[1] == 'A' ? Direction.Maximize : Direction.Minimize;
        }
        else
        {
            Report(Problems.MalformedCard, $"expected MAX or MIN, but found {cards.Quote(field)}", field);
        }
    }
}
