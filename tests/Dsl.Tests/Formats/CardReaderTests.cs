using System.Text;
using LpDsl.Formats;
using LpDsl.Text;

namespace LpDsl.Tests.Formats;

public sealed class CardReaderTests
{
    // Short lines of ASCII are split in another way than the rest, and so are those at the end of the buffer.
    [Fact]
    public void Lines_of_any_length_are_split_at_their_blanks()
    {
        var random = new Random(1);
        string[] lines =
        [
            .. Enumerable
                .Range(0, 5000)
                .Select(k =>
                    new string(random.GetItems<char>(k % 10 == 0 ? "ab \té" : "a1.-~!  \t", random.Next(80))) + "z"
                ),
        ];
        byte[] bytes = Encoding.UTF8.GetBytes(string.Join('\n', lines));
        using InputFile file = InputFile.From(new MemoryStream(bytes), "cards.mps", CancellationToken.None);
        var cards = new CardReader(file);

        foreach (string line in lines)
        {
            Assert.True(cards.MoveNext());
            Assert.Equal(
                line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries).Take(8),
                Enumerable.Range(0, cards.Count).Select(cards.Text)
            );
            Assert.Equal(Ascii.IsValid(line), cards.IsAscii);
        }

        Assert.False(cards.MoveNext());
    }
}
