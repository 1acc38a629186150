using System.Text;

namespace Headpin.Cli.Tests.Scoring;

public class PromptTests
{
    [Fact]
    public void The_prompt_asks_until_the_game_is_complete() =>
        Assert.EndsWith("Final score 300\n", Typing("x x x 10 x x x x x x x X 7").Output, StringComparison.Ordinal);

    [Fact]
    public void A_bad_entry_is_explained_and_asked_again() =>
        Assert.Contains(
            "Frame 1, ball 2: 4 is more pins than the 3 standing.\nFrame 1, ball 2 (3 up): ",
            Typing("7 4").Output,
            StringComparison.Ordinal);

    [Theory]
    [InlineData("7 2 u /", 10)]
    [InlineData("u 7 oops 2", 9)]
    [InlineData("x U 3 q 4", 3)]
    public void U_undoes_and_q_stops_and_only_json_reaches_standard_output(string keys, int score) =>
        Assert.Equal(score, Assert.Single(Typing(keys, "--json").JsonLines).GetProperty("score").GetInt32());

    private static Outcome Typing(string entries, params string[] args) =>
        Outcome.Of(Encoding.UTF8.GetBytes(entries.Replace(' ', '\n')), typed: true, ["score", .. args]);
}
