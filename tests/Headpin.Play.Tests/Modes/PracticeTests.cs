using Headpin.Physics;
using Headpin.Play.FreePlay;
using Headpin.Rules;

namespace Headpin.Play.Tests;

public class PracticeTests
{
    private static readonly Practice TenPin = new(Rack.Of(10), OilPatterns.House);

    [Fact]
    public void The_same_pins_come_back_and_tries_are_counted()
    {
        var (missed, _) = TenPin.After(Simulator.Bowl(Script.Gutter(TenPin.Layout(Balls.Plastic))));
        var (made, call) = missed.After(Simulator.Bowl(Script.Straight(missed.Layout(Balls.Plastic), stand: 16)));

        Assert.Equal(
            (2, 1, Rack.Of(10), Celebration.Spare),
            (made.Tries, made.Cleared, made.Layout(Balls.Plastic).Rack, call.Celebration));
    }

    [Fact]
    public void New_pins_start_a_new_count() => Assert.Equal(0, (TenPin with { Tries = 5 }).At(Rack.Full).Tries);

    [Fact]
    public void An_empty_lane_is_never_a_spare()
    {
        var empty = TenPin.At(Rack.Empty);

        Assert.Null(empty.After(Simulator.Bowl(Script.Straight(empty.Layout(Balls.Plastic), 0))).Call.Celebration);
    }

    [Fact]
    public void The_exploding_ball_strikes_from_a_line_that_does_not()
    {
        var plain = TenPin.At(Rack.Full);
        int Standing(Practice practice) =>
            Simulator.Bowl(Script.Straight(practice.Layout(Balls.Plastic), stand: 11)).Standing.Length;

        Assert.NotEqual(0, Standing(plain));
        Assert.Equal(0, Standing(plain with { Explodes = true }));
    }
}
