namespace Headpin.Rules.Tests;

public class CorrectionTests
{
    [Fact]
    public void A_correction_changes_the_bonuses_that_used_the_ball() =>
        Assert.Equal("20 39 48", Totals(Bowl("X 72 9-").Correct(2, 2, 3)));

    [Theory]
    [InlineData("72 X", 1, 9, RefusalReason.TooManyPins, 2)]
    [InlineData("7/ 34", 1, 10, RefusalReason.FrameOver, 2)]
    [InlineData("X 21 34", 1, 7, RefusalReason.FrameUnfinished, 2)]
    [InlineData("8[7-10]1[7]", 1, 11, RefusalReason.OutOfRange, 1)]
    [InlineData(NineEmptyFrames + " XX5", 10, 7, RefusalReason.TooManyPins, 2)]
    [InlineData(NineEmptyFrames + " X25", 10, 7, RefusalReason.FrameOver, 3)]
    public void A_correction_that_upsets_another_ball_is_reported_and_shifts_nothing(
        string marks,
        int frame,
        int pins,
        RefusalReason reason,
        int ball)
    {
        Assert.False(Bowl(marks).TryCorrect(frame, 1, pins, out _, out var refusal));
        Assert.Equal((reason, frame, ball), (refusal.Reason, refusal.Frame, refusal.Ball));
    }

    [Theory]
    [InlineData("X 21 34", 1, new[] { 7, 2 }, "72 21 34")]
    [InlineData("7/ 34", 1, new[] { 10 }, "X 34")]
    [InlineData("X 7/", 2, new[] { 6 }, "X 6")]
    [InlineData(NineEmptyFrames + " XX5", 10, new[] { 7, 3 }, NineEmptyFrames + " 7/")]
    public void Replacing_the_frame_finishes_any_correction(string marks, int frame, int[] counts, string corrected) =>
        Assert.Equal(corrected, Bowl(marks).CorrectFrame(frame, [.. counts.Select(Roll.Count)]).ToString());

    [Fact]
    public void Changing_a_tenth_frame_strike_to_7_leaves_three_pins_up() =>
        Assert.Equal(3, Tenth("X").Correct(10, 1, 7).PinsUp);

    [Fact]
    public void A_correction_can_reopen_a_complete_game() => Assert.False(Tenth("72").Correct(10, 2, 3).IsComplete);

    [Fact]
    public void The_game_before_a_ball_tells_what_could_be_entered_there() =>
        Assert.Equal("X 7", Bowl("X 72 9-").Before(2, 2).ToString());

    [Theory]
    [InlineData(1, 2)]
    [InlineData(3, 1)]
    [InlineData(0, 0)]
    public void Only_a_ball_that_was_bowled_can_be_corrected(int frame, int ball) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Bowl("X 72").Correct(frame, ball, 1));

    [Fact]
    public void Undo_restores_the_pins_that_stood() => Assert.Equal(Pins("7-10"), Bowl("8[7-10]/").Undo().Standing);

    [Fact]
    public void Undo_with_no_balls_changes_nothing() => Assert.Empty(Bowl("").Undo().Rolls);
}
