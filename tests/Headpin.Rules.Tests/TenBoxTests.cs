namespace Headpin.Rules.Tests;

public class TenBoxTests
{
    [Theory]
    [InlineData("72X 5--", "721 5--", 15)]
    [InlineData("--x", "--10", 10)]
    [InlineData("X 72X", "X 721", 29)]
    [InlineData("X X X X X X X X X 72X", "X X X X X X X X X 721", 266)]
    [InlineData("X X X X X X X X X 7/X", "X X X X X X X X X 7/X", 277)]
    public void In_candlepin_an_X_on_a_third_ball_takes_what_stands_and_earns_no_bonus(
        string marks, string read, int score)
    {
        var game = Notation.Parse(marks, RuleSet.Candlepin);

        Assert.Equal((read, score), (game.ToString(), game.Score));
    }

    [Theory]
    [InlineData("candlepin", "7X")]
    [InlineData("candlepin", "X X X X X X X X X X7X")]
    [InlineData("duckpin", "72X")]
    public void Anywhere_else_an_X_still_needs_a_fresh_rack(string rules, string marks) =>
        Assert.False(Notation.TryParse(marks, RuleSet.Find(rules)!, out _, out _));
}
