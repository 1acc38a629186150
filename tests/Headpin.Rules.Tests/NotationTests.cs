namespace Headpin.Rules.Tests;

public class NotationTests
{
    [Theory]
    [InlineData("10 6 4 8 0")]
    [InlineData("10,6,4,8,0")]
    [InlineData(" [10, 6, 4, 8, 0] ")]
    [InlineData("x6/8-")]
    [InlineData("X, 6/, 8-")]
    [InlineData("X|6/|8-")]
    [InlineData("X 64 80")]
    [InlineData("X 6 / 8 -")]
    [InlineData("× 6/\u00A08–")]
    [InlineData("X 6/ 8G")]
    public void A_game_may_be_written_many_ways(string text) => Assert.Equal("X 6/ 8-", Bowl(text).ToString());

    [Theory]
    [InlineData("(7)/")]
    [InlineData("S7/")]
    [InlineData("s7/")]
    [InlineData("⑦/")]
    [InlineData("7[4-6-10]/")]
    [InlineData("7[4, 6, 10]/")]
    public void A_split_may_be_marked_many_ways(string text) => Assert.Equal("(7)/", Bowl(text).ToString());

    [Theory]
    [InlineData("X|X|X|X|X|X|X|X|X|X||81")]
    [InlineData("X X X X X X X X X X 8 1")]
    [InlineData("XXX XXX XXX X 81")]
    public void Fill_balls_may_stand_apart_from_the_tenth(string text) => Assert.Equal(287, Bowl(text).FinalScore);

    [Fact]
    public void Among_marks_10_is_one_and_a_miss_where_misses_are_zeros() =>
        Assert.Equal("X 1- 9-", Bowl("X 10 90").ToString());

    [Theory]
    [InlineData("X 10 8-", 2, "ambiguous")]
    [InlineData("X 10 72", 2, "ambiguous")]
    [InlineData("X 10 8- 90", 2, "ambiguous")]
    [InlineData("10 7 / 9 0", 0, "ambiguous")]
    [InlineData("3 4 11 2 5", 4, "out of range")]
    [InlineData("[3, 11]", 4, "out of range")]
    [InlineData("[-1]", 1, "out of range")]
    [InlineData("X 3 45 2-", 4, "a ball is missing")]
    [InlineData("X /4", 2, "spare")]
    [InlineData("-X", 1, "write /")]
    [InlineData("X 74", 3, "more pins")]
    [InlineData("X 7?", 3, "not a mark")]
    [InlineData("(9)/", 0, "split")]
    [InlineData("8[7]", 1, "cannot leave")]
    [InlineData("8[7-10", 1, "not a leave")]
    [InlineData("XXXXXXXXXXXX/", 12, "over")]
    public void What_is_wrong_or_in_doubt_is_refused_with_its_place(string text, int index, string cause)
    {
        Assert.False(Notation.TryParse(text, RuleSet.TenPin, out _, out var error));
        Assert.Equal(index, error.Index);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_ten_pin_frame_that_starts_with_9_is_refused_in_no_tap() =>
        Assert.Contains(
            "nine on a fresh rack",
            Assert.Throws<FormatException>(() => Bowl("X 9-", "no-tap")).Message,
            StringComparison.Ordinal);

    [Fact]
    public void An_illegal_ball_carries_the_games_refusal()
    {
        Assert.False(Notation.TryParse("7 4", RuleSet.TenPin, out _, out var error));
        Assert.Equal(RefusalReason.TooManyPins, error.Refusal?.Reason);
    }

    [Theory]
    [InlineData("", "10", "X")]
    [InlineData("7", " / ", "7/")]
    [InlineData("7", "f", "7F")]
    [InlineData("7", "4", null)]
    [InlineData("", "72", null)]
    [InlineData("", "XX", null)]
    [InlineData("", "", null)]
    public void One_ball_is_read_against_the_pins_that_stand(string marks, string ball, string? expected)
    {
        Assert.Equal(expected is not null, Notation.TryRoll(Bowl(marks), ball, out var next, out _));
        Assert.Equal(expected, next?.ToString());
    }
}
