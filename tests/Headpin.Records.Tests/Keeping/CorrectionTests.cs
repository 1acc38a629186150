using CsCheck;
using Headpin.Records.Keeping;
using Headpin.Rules;
using static Headpin.Records.Tests.Keepers;

namespace Headpin.Records.Tests;

public class CorrectionTests
{
    [Theory]
    [InlineData("7/ 9-", 1, "8", "8/ 9-")]
    [InlineData("72 9-", 1, "6", "62 9-")]
    [InlineData("72 9-", 1, "X", "X 9-")]
    [InlineData("72 9-", 2, "/", "7/ 9-")]
    [InlineData("X 9-", 1, "72", "72 9-")]
    [InlineData("72 9-", 1, "81", "81 9-")]
    [InlineData("72 9-", 1, "9/", "9/ 9-")]
    [InlineData("7/ 9-", 1, "F", "F/ 9-")]
    public void A_later_ball_stays_if_it_reads_the_same_and_is_asked_for_if_not(
        string bowled, int ball, string keys, string card)
    {
        var keeper = Start().Press(bowled).Correct(1, 1, ball).Press(keys);

        Assert.Equal(card, keeper.Card());
        Assert.Null(keeper.Correction);
    }

    [Theory]
    [InlineData("X", 1, "7", "7", 3)]
    [InlineData("XXX", 1, "7", "7", 3)]
    [InlineData("X21", 1, "7", "7", 3)]
    [InlineData("XXX", 2, "7", "X7", 3)]
    [InlineData("9/X", 1, "8", "8/X", 0)]
    [InlineData("9/X", 2, "-", "9-", 0)]
    [InlineData("9-", 2, "/", "9/", 10)]
    [InlineData("72", 1, "X", "X", 10)]
    public void The_tenth_frame_gains_and_loses_its_fill_balls(
        string tenth, int ball, string key, string marks, int pinsUp)
    {
        var game = Start().Press(NineFrames + tenth).Correct(1, 10, ball).Press(key).Lines[0].Game;

        Assert.Equal((marks, pinsUp), (game.Frames[9].Marks, game.PinsUp));
    }

    [Fact]
    public void Half_a_correction_changes_nothing()
    {
        var keeper = Start().Press("X 9-").Correct(1, 1, 1).Press("7");

        Assert.Equal(("X 9-", "123/-F"), (keeper.Card(), keeper.Enabled()));
        Assert.Equal("X 9- X", keeper.Cancel().Press("X").Card());
    }

    [Fact]
    public void A_second_ball_keeps_its_count_when_its_pins_no_longer_stand()
    {
        var keeper = Start().Enter(Roll.Leaving(Rack.Of(7, 10))).Enter(Roll.Leaving(Rack.Of(10))).Press("X");

        Assert.Equal("71 X", keeper.Correct(1, 1, 1).Enter(Roll.Leaving(Rack.Of(2, 4, 5))).Card());
    }

    [Fact]
    public void Correcting_another_bowler_gives_the_turn_back() =>
        Assert.Equal("9/ | 7/", Start(2).Press("9- 7").Correct(1, 1, 2).Press("/ /").Card());

    [Fact]
    public void The_arrows_step_from_ball_to_ball()
    {
        var keeper = Start()
            .Press("X 9- 7")
            .CorrectLatest()
            .CorrectNeighbour(1)
            .CorrectNeighbour(-1)
            .CorrectNeighbour(-1)
            .CorrectNeighbour(-1);

        Assert.Equal((1, 1), (keeper.Correction!.Frame, keeper.Correction.Ball));
    }

    [Fact]
    public void Any_correction_ends_within_three_balls_and_leaves_the_other_frames_alone() =>
        Gen.Select(Kept.Any.Where(kept => kept.Game.Balls.Count > 0), Gen.Int[0, 1000].Array[4]).ForAll(
            test =>
            {
                var (kept, picks) = test;
                var ball = kept.Game.Balls[picks[3] % kept.Game.Balls.Count];
                var keeper = new Scorekeeper(
                    Series.Of([kept with { Total = null }])!).Correct(kept.Key.Seat, ball.Frame, ball.Number);
                for (var entered = 0; keeper.Correction is not null; entered++)
                    keeper = keeper.Press($"{keeper.Enabled()[picks[..3][entered] % keeper.Enabled().Length]}");

                Assert.Equal(Others(kept.Game), Others(keeper.Lines[0].Game));

                IEnumerable<string> Others(Game game) =>
                    game.Frames.Where(frame => frame.Number != ball.Frame).Select(frame => frame.Marks);
            });
}
