namespace Headpin.Rules.Tests;

public class ScoringTests
{
    [Theory]
    [InlineData("X X X X X X X X X XXX", 300)]
    [InlineData("9/ 9/ 9/ 9/ 9/ 9/ 9/ 9/ 9/ 9/9", 190)]
    [InlineData("81 81 81 81 81 81 81 81 81 81", 90)]
    [InlineData("X 6/ X 6/ X 6/ X 6/ X 6/X", 200)]
    [InlineData("-- -- -- -- -- -- -- X X X12", 64)]
    public void A_complete_game_has_its_final_score(string marks, int score) =>
        Assert.Equal(score, Bowl(marks).FinalScore);

    [Theory]
    [InlineData("", 0)]
    [InlineData("X", 10)]
    [InlineData("X 3", 16)]
    [InlineData("6/ 2", 14)]
    [InlineData("10 10 10 5", 75)]
    public void An_unfinished_game_counts_bonuses_so_far_and_has_no_final_score(string marks, int score) =>
        Assert.Equal((score, null), (Bowl(marks).Score, Bowl(marks).FinalScore));

    [Theory]
    [InlineData("4", "")]
    [InlineData("45", "9")]
    [InlineData("X 4", "")]
    [InlineData("X 4/", "20")]
    [InlineData("X 4/ 3", "20 33")]
    [InlineData("X X X", "30")]
    public void A_frame_has_a_total_once_its_bonus_is_known(string marks, string totals) =>
        Assert.Equal(totals, Totals(Bowl(marks)));

    [Theory]
    [InlineData("", 300)]
    [InlineData("9", 290)]
    [InlineData("9-", 279)]
    [InlineData("X 7/", 280)]
    public void The_best_finish_clears_the_pins_from_here_on(string marks, int best) =>
        Assert.Equal(best, Bowl(marks).BestFinish);

    [Fact]
    public void A_game_knows_its_next_ball()
    {
        var game = Bowl("X 7");

        Assert.Equal((2, 2, 3, false), (game.CurrentFrame, game.CurrentBall, game.PinsUp, game.IsFreshRack));
    }

    [Fact]
    public void All_ten_frames_are_listed_with_their_marks() =>
        Assert.Equal(
            ["X", "7/", "9-", "F3", "5", "", "", "", "", ""],
            Game.Of(RuleSet.TenPin, 10, 7, 3, 9, 0, Roll.Foul, 3, 5).Frames.Select(f => f.Marks));

    [Fact]
    public void A_frame_is_a_strike_a_spare_or_once_complete_open() =>
        Assert.Equal(
            [(true, false, false), (false, true, false), (false, false, true), (false, false, false)],
            Bowl("X -/ 9- 5").Frames.Take(4).Select(frame => (frame.IsStrike, frame.IsSpare, frame.IsOpen)));

    [Fact]
    public void Rolling_leaves_the_earlier_game_as_it_was()
    {
        var before = Bowl("X");

        Assert.Equal(("X 7", "X"), (before.Roll(7).ToString(), before.ToString()));
    }

    [Fact]
    public void A_first_ball_foul_resets_the_rack_and_ten_after_it_is_a_spare()
    {
        var game = Game.Of(RuleSet.TenPin, Roll.Foul);

        Assert.Equal((Rack.Full, false), (game.Standing, game.IsFreshRack));
        Assert.Equal("F/", game.Roll(10).ToString());
    }

    [Fact]
    public void A_second_ball_foul_keeps_the_first_balls_pins() => Assert.Equal("7", Totals(Bowl("7F")));

    [Theory]
    [InlineData("X", 10, true)]
    [InlineData("XX", 10, true)]
    [InlineData("7/", 10, true)]
    [InlineData("X7", 3, false)]
    [InlineData("X-", 10, false)]
    [InlineData("XF", 10, false)]
    public void The_tenth_sets_a_fresh_rack_only_after_a_strike_or_spare(string marks, int pinsUp, bool isFresh) =>
        Assert.Equal((pinsUp, isFresh), (Tenth(marks).PinsUp, Tenth(marks).IsFreshRack));

    [Theory]
    [InlineData("72", true)]
    [InlineData("9/", false)]
    [InlineData("9/-", true)]
    [InlineData("X5", false)]
    [InlineData("X5/", true)]
    public void The_tenth_has_a_third_ball_only_after_a_strike_or_spare(string marks, bool isComplete) =>
        Assert.Equal(isComplete, Tenth(marks).IsComplete);

    [Fact]
    public void A_complete_game_faces_no_pins() =>
        Assert.Equal((0, Rack.Empty), (Tenth("XXX").PinsUp, Tenth("XXX").Standing));
}
