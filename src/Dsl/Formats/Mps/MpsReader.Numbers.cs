using LpDsl.Text;

namespace LpDsl.Formats;

// The numbers in fields.
internal sealed partial class MpsReader
{
    private bool TryReadNumber(int field, out Number value) =>
        MpsNumber.TryParseShort(cards[field], out value) || TryReadRareNumber(field, out value);

    private bool TryReadRareNumber(int field, out Number value)
    {
        string text = cards.Text(field);
        NumberFault fault = MpsNumber.Parse(text, out value);
        if (fault == NumberFault.None && _numbers.Admit(value))
        {
            return true;
        }

        (Problem problem, string cause) = fault switch
        {
            NumberFault.None => (Problems.NumberTooLong, "is one too many; " + NumberAllowance.Refusal),
            NumberFault.Malformed
                when MpsNumber.Parse("0" + text.Replace(",", "").Replace(".", "").TrimStart('-', '+'), out _)
                    == NumberFault.None
                    && text.AsSpan().IndexOf(',') >= 0 => (
                Problems.DecimalComma,
                "has a decimal comma or a thousands separator; write numbers as 2.5 or 1000"
            ),
            NumberFault.Malformed => (Problems.MalformedNumber, NumberText.Describe(fault)),
            NumberFault.DivisionByZero => (Problems.DivisionByZero, NumberText.Describe(fault)),
            _ => (Problems.NumberTooLong, NumberText.Describe(fault)),
        };
        Report(problem, $"{cards.Quote(field)} {cause}", field);
        return false;
    }

    private bool TryReadBound(int field, out Number value)
    {
        bool isRead = TryReadNumber(field, out value);
        value = LargeBounds.Read(value);
        if (LargeBounds.IsDoubtful(value))
        {
            Report(Problems.NearlyInfinite, LargeBounds.Doubt, field);
        }

        return isRead;
    }
}
