using Headpin.Rules;

namespace Headpin.Physics.Tests;

public class PinTests
{
    private static readonly StandingPin[] HeadPin = [new(1, Lane.Spot(1))];

    [Fact]
    public void A_rack_stands_still()
    {
        var rack = PinSetter.Spot(Rack.Full, 0);
        var deck = new Deck(rack);

        // Woken at every step, or the pins would be put to rest and the solver not tested.
        deck.Run(3, () => Array.ForEach(rack, pin => deck.Wake(pin.Number)));

        Assert.Equal(10, deck.Standing.Count());
        Assert.All(
            rack, pin => Assert.Equal(0, (deck[pin.Number].Base - new Vec3(pin.At.X, 0, pin.At.Z)).Length, 0.001));
    }

    [Theory]
    [InlineData(9.5, true)]
    [InlineData(10.5, false)]
    public void A_pin_tips_at_about_ten_degrees(double leanDegrees, bool recovers)
    {
        var deck = new Deck(HeadPin);
        deck.Release(1, leanDegrees);

        Assert.False(deck.IsDecided);
        deck.Run(4);

        Assert.True(deck.IsDecided);
        Assert.Equal(recovers, deck.Standing.Any());
    }

    [Fact]
    public void A_pin_that_overhangs_the_edge_stands_while_its_middle_is_on_the_deck()
    {
        var z = Lane.Spot(10).Z;
        var deck = new Deck([new(7, new(-Lane.Width / 2 + 0.012, z)), new(10, new(Lane.Width / 2 + 0.012, z))]);
        deck.Release(1);
        deck.Release(2);

        deck.Run(2);

        Assert.Equal([1], deck.Standing);
    }

    [Fact]
    public void A_pin_that_spins_on_and_on_still_gets_a_verdict()
    {
        var run = new ShotRun(new ShotSetup(Balls.Reactive, HeadPin, [], Explodes: true), null);

        var shot = run.PlayOut(BallState.Rolling(new(0.4, -Lane.EntryDistance), 0, 17), new Whirlpool());

        Assert.Single(shot.Standing);
        Assert.InRange(run.Log.Seconds, 2.9, 3.5);
    }

    /// <summary>A floor that wakes the pin, with a blast of no strength, and then keeps it spinning for ever.</summary>
    private sealed class Whirlpool : Surroundings
    {
        public override Blast Blast => new(Radius: 1, Speed: 0);

        public override bool SetsOffBlast => true;

        public override void Touch(Piece piece, Contacts contacts) =>
            contacts.WithPlane(piece, Vec3.Up, 0, new(0, 0, null));

        public override void Follow(Piece ball, in BallState before, bool hasHitPins, double step) =>
            IsBallSpent = true;

        public override bool IsDeck(FloorPoint at) => true;

        public override bool IsOutOfPlay(Piece piece)
        {
            piece.Spin = Vec3.Up * 30;
            return false;
        }
    }
}
