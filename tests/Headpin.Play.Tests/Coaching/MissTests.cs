using Headpin.Physics;
using Headpin.Play.Coaching;

namespace Headpin.Play.Tests;

public class MissTests
{
    [Fact]
    public void A_late_ball_is_both_faster_and_pushed_out()
    {
        var meant = new Delivery(new(20), new(12), 17, 300);

        var thrown =
            new Miss(StandBoards: 0, LeanBoards: 0, SpeedMph: 0.5, DriftBoards: 0.25).Of(meant, new SeededRandom(1));

        Assert.NotEqual(meant.SpeedMph, thrown.SpeedMph);
        Assert.Equal((thrown.SpeedMph - 17) / 2, 12 - thrown.Target.Number, tolerance: 1e-9);
    }

    [Theory]
    [InlineData(1, -20, 1)]
    [InlineData(39, 60, 30)]
    public void A_miss_of_a_legal_delivery_is_legal(double board, double target, double speed) => Assert.All(
        Enumerable.Range(0, 50),
        seed =>
            Assert.Null(Miss.Careful.Of(new(new(board), new(target), speed, 300), new SeededRandom(seed)).Refusal()));
}
