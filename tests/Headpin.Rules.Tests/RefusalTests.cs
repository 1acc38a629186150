namespace Headpin.Rules.Tests;

public class RefusalTests
{
    public static TheoryData<string, Roll, RefusalReason> Illegal => new()
    {
        { "", -1, RefusalReason.OutOfRange },
        { "", 11, RefusalReason.OutOfRange },
        { "6", int.MaxValue, RefusalReason.OutOfRange },
        { "6", 5, RefusalReason.TooManyPins },
        { $"{NineEmptyFrames} X6", 10, RefusalReason.TooManyPins },
        { $"{NineEmptyFrames} 63", 0, RefusalReason.GameOver },
        { $"{NineEmptyFrames} XXX", Roll.Foul, RefusalReason.GameOver },
        { "8[7-10]", Roll.Leaving(Rack.Of(6)), RefusalReason.PinAlreadyDown },
        { "8", Roll.Leaving(Rack.Of(4, 7, 10)), RefusalReason.PinAlreadyDown },
        { "", Roll.Split(9), RefusalReason.ImpossibleSplit },
        { "3", Roll.Split(5), RefusalReason.ImpossibleSplit },
    };

    [Theory]
    [MemberData(nameof(Illegal), DisableDiscoveryEnumeration = true)]
    public void An_illegal_ball_is_refused_with_its_reason(string marks, Roll roll, RefusalReason reason)
    {
        var game = Bowl(marks);

        Assert.False(game.CanRoll(roll));
        Assert.False(game.TryRoll(roll, out _, out var refusal));
        Assert.Equal(reason, refusal.Reason);
        Assert.Equal(reason, Assert.Throws<IllegalRollException>(() => game.Roll(roll)).Refusal.Reason);
    }

    [Fact]
    public void The_game_goes_on_after_a_refusal()
    {
        var game = Bowl("X 6");

        Assert.Throws<IllegalRollException>(() => game.Roll(5));
        Assert.Equal("X 6/", game.Roll(4).ToString());
    }

    [Fact]
    public void A_refusal_names_the_ball_and_the_pins() =>
        Assert.Equal(
            "Frame 2, ball 2: 5 is more pins than the 4 standing.",
            Assert.Throws<IllegalRollException>(() => Game.Of(RuleSet.TenPin, 10, 6, 5)).Message);
}
