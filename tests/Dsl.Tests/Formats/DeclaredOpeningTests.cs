namespace LpDsl.Tests.Formats;

public sealed class DeclaredOpeningTests
{
    [Theory]
    [InlineData("let twice = 2 x")]
    [InlineData("tolerance 1e-9")]
    [InlineData("check n > 0")]
    [InlineData("check 0 < n")]
    [InlineData("check (n + 1) > 0")]
    public void A_model_may_open_with_any_declaration(string opening) =>
        Assert.Equal(ModelFormat.Declared, ModelFile.Parse(opening + "\nparam n = 1\nvar x\nmin x").Format);
}
