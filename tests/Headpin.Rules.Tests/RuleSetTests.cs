namespace Headpin.Rules.Tests;

public class RuleSetTests
{
    [Fact]
    public void In_no_tap_nine_on_a_fresh_rack_is_a_strike() =>
        Assert.Equal(300, Bowl("9 9 9 9 9 9 9 9 9 9 9 9", "no-tap").FinalScore);

    [Theory]
    [InlineData("8 1", "81")]
    [InlineData("0 9", "-9")]
    [InlineData("F 9", "F9")]
    public void In_no_tap_a_spare_still_needs_all_ten(string counts, string marks) =>
        Assert.Equal(marks, Bowl(counts, "no-tap").ToString());

    [Fact]
    public void A_no_tap_strike_sweeps_the_last_pin() =>
        Assert.Equal(Rack.Full, Game.Of(RuleSet.NoTap, Roll.Leaving(Rack.Of(10))).Standing);

    [Fact]
    public void In_current_frame_a_strike_is_30_and_a_spare_10_plus_its_first_ball_at_once() =>
        Assert.Equal("30 47 57 66", Totals(Bowl("X 7/ F/ 9-", "current-frame")));

    [Theory]
    [InlineData("X", 30)]
    [InlineData("6/", 16)]
    public void Current_frame_has_no_fill_balls(string tenth, int score) =>
        Assert.Equal(score, Bowl($"{NineEmptyFrames} {tenth}", "current-frame").FinalScore);

    [Theory]
    [InlineData("duckpin")]
    [InlineData("candlepin")]
    public void Ten_in_three_balls_earns_no_bonus(string rules) =>
        Assert.Equal("10 20 40 54 62", Totals(Bowl("532 --10 X 6/ 431", rules)));

    [Theory]
    [InlineData("532", 10)]
    [InlineData("5/3", 13)]
    [InlineData("X53", 18)]
    public void A_three_ball_tenth_has_three_balls_whatever_falls(string tenth, int score) =>
        Assert.Equal(score, Bowl($"--- --- --- --- --- --- --- --- --- {tenth}", "duckpin").FinalScore);

    [Theory]
    [InlineData("tenpin", 2, 3)]
    [InlineData("current-frame", 2, 2)]
    [InlineData("candlepin", 3, 3)]
    public void A_frame_has_a_box_for_each_ball_it_can_hold(string rules, int first, int tenth) =>
        Assert.Equal((first, tenth), (Bowl("", rules).Frames[0].Boxes, Bowl("", rules).Frames[9].Boxes));

    [Fact]
    public void Ids_never_change() =>
        Assert.Equal(
            ["tenpin", "no-tap", "current-frame", "duckpin", "candlepin"], RuleSet.All.Select(rules => rules.Id));

    [Fact]
    public void An_unknown_id_finds_nothing() => Assert.Null(RuleSet.Find("five-pin"));
}
