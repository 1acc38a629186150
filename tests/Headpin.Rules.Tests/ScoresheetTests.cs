namespace Headpin.Rules.Tests;

public class ScoresheetTests
{
    [Theory]
    [InlineData(new int[0], 0)]
    [InlineData(new[] { 7 }, 0)]
    [InlineData(new[] { 7, 2 }, 1)]
    [InlineData(new[] { 10 }, 1)]
    [InlineData(new[] { 10, 10 }, 0)]
    public void Bowlers_take_turns_by_frame(int[] balls, int up) => Assert.Equal(up, After(balls).Up);

    [Fact]
    public void A_bowler_keeps_the_lane_through_the_fill_balls() =>
        Assert.Equal(0, After([.. Enumerable.Repeat(10, 20)]).Up);

    [Fact]
    public void Nobody_is_up_once_every_game_is_complete()
    {
        var sheet = After([.. Enumerable.Repeat(10, 24)]);

        Assert.Equal((null, true), (sheet.Up, sheet.IsComplete));
        Assert.Equal(RefusalReason.GameOver, Assert.Throws<IllegalRollException>(() => sheet.Roll(0)).Refusal.Reason);
    }

    [Fact]
    public void Undo_takes_back_the_last_ball_whoever_bowled_it() =>
        Assert.Equal("X | 7", Show(After(10, 7, 2).Undo()));

    [Fact]
    public void A_bowler_who_goes_out_of_turn_finishes_the_frame() => Assert.Equal(1, After().RollFor(1, 7).Up);

    [Fact]
    public void Undo_follows_the_order_of_play_not_the_order_of_turns() =>
        Assert.Equal(" | X", Show(After().RollFor(1, 10).Roll(10).Undo()));

    [Fact]
    public void A_correction_that_reopens_a_frame_brings_its_bowler_back_up()
    {
        var sheet = After(10, 10);

        Assert.Equal("7/ | X", Show(sheet.Correct(0, sheet.Games[0].Correct(1, 1, 7)).Roll(3)));
    }

    [Fact]
    public void A_corrected_frame_keeps_its_place_in_the_order_of_undoing()
    {
        var sheet = After(10, 7, 3, 10);
        sheet = sheet.Correct(0, sheet.Games[0].CorrectFrame(1, 6, 2)).Correct(1, sheet.Games[1].CorrectFrame(1, 10));

        Assert.Equal(
            ["62 | X", "62 | ", "6 | "],
            new[] { sheet.Undo(), sheet.Undo().Undo(), sheet.Undo().Undo().Undo() }.Select(Show));
    }

    [Fact]
    public void A_sheet_rebuilt_from_its_games_resumes_at_the_same_ball()
    {
        var sheet = Scoresheet.Of(Bowl("X 9-"), Bowl("72 5"), Bowl("X"));

        Assert.Equal((1, 1, 0), (sheet.Up, sheet.LastUp, sheet.Undo().LastUp));
    }

    [Fact]
    public void A_sheet_needs_a_bowler() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Scoresheet.New(RuleSet.TenPin, 0));

    private static Scoresheet After(params int[] balls) =>
        balls.Aggregate(Scoresheet.New(RuleSet.TenPin, 2), (sheet, pins) => sheet.Roll(pins));

    private static string Show(Scoresheet sheet) => string.Join(" | ", sheet.Games);
}
