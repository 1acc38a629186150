using Headpin.Physics;
using Headpin.Play.Coaching;

namespace Headpin.Play.Tests;

public class MissTests
{
    [Theory]
    [InlineData(Hand.Right)]
    [InlineData(Hand.Left)]
    public void A_careful_miss_is_what_the_power_bar_makes_of_40_ms(Hand hand)
    {
        var (aim, random) = (Aim.Opening(hand), new SeededRandom(1));
        var layout = new Layout([], OilPatterns.House.Lay(), Balls.Reactive) { Hand = hand };
        var meant = Thrown(new Release(aim, PowerBar.Mark));

        var byBar = Spread(() => Thrown(PowerBar.Release(aim, PowerBar.Mark * PowerBar.SecondsToFull + 0.04 * random.NextBell(), hand, Sway.Usual)));
        var stated = Spread(() => Miss.Careful.Of(meant, random));

        Assert.All(stated.Zip(byBar), pair => Assert.InRange(pair.First / pair.Second, 0.93, 1.15));

        Delivery Thrown(Release release) => ((LaneThrow)layout.ThrowOf(release, 0)).Delivery;

        // The deviations of the lean and the speed, and how the two go together.
        double[] Spread(Func<Delivery> bowl)
        {
            var misses = Enumerable.Range(0, 5000).Select(_ => bowl())
                .Select(thrown => (Lean: thrown.Target.Number - thrown.Board.Number, Speed: thrown.SpeedMph - meant.SpeedMph)).ToArray();
            return
            [
                Math.Sqrt(misses.Average(miss => miss.Lean * miss.Lean)),
                Math.Sqrt(misses.Average(miss => miss.Speed * miss.Speed)),
                misses.Average(miss => miss.Lean * miss.Speed),
            ];
        }
    }

    [Theory]
    [InlineData(1, -20, 1)]
    [InlineData(39, 60, 30)]
    public void A_miss_of_a_legal_delivery_is_legal(double board, double target, double speed) => Assert.All(
        Enumerable.Range(0, 50),
        seed => Assert.Null(Miss.Careful.Of(new(new(board), new(target), speed, 300), new SeededRandom(seed)).Refusal()));
}
