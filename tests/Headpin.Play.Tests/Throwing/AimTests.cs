using CsCheck;
using Headpin.Physics;

namespace Headpin.Play.Tests;

public class AimTests
{
    private const double SecondsToMark = PowerBar.SecondsToFull * PowerBar.Mark;
    private static readonly Aim Opening = Aim.Opening(Hand.Right);
    private static readonly Layout Lane =
        new(PinSetter.Spot(Rules.Rack.Full, 0), OilPatterns.House.Lay(), Balls.Reactive);

    [Theory]
    [InlineData(Hand.Right)]
    [InlineData(Hand.Left)]
    public void The_opening_aim_is_the_pocket(Hand hand) =>
        Assert.Equal(
            17.5,
            Simulator.Predict(Lane.Bowling(Aim.Opening(hand).Deliver(hand, 17))).Entry!.Board.Number,
            tolerance: 0.5);

    [Theory]
    [InlineData(Hand.Right)]
    [InlineData(Hand.Left)]
    public void Left_is_left_for_either_hand(Hand hand) =>
        Assert.True(Simulator.Predict(Lane.Bowling(new Aim(0, 0, -0.4).Deliver(hand, 17))).Path[^1].At.X < -0.05);

    [Fact]
    public void Whatever_the_controls_reach_is_a_legal_throw_that_reads_back_as_the_same_aim() =>
        Gen.Select(Gen.Int[-99, 99], Gen.Int[-300, 300], Gen.Int[-30, 30], Gen.Double[0, 5], Gen.Enum<Hand>()).Sample(
            (stand, lean, hook, held, hand) =>
            {
                var release = PowerBar.Release(
                    Opening.Stepped(Axis.Stand, stand).Stepped(Axis.Aim, lean).Stepped(Axis.Hook, hook),
                    held,
                    hand,
                    Sway.Of(Level.Standard));
                var thrown = (LaneThrow)(Lane with { Hand = hand }).ThrowOf(release, 0);
                var read = Aim.Of(thrown.Delivery);

                Assert.Null(thrown.Refusal());
                Assert.Equal(release.Aim.Stand, read.Stand, tolerance: 1e-6);
                Assert.Equal(release.Aim.Lean, read.Lean, tolerance: 1e-6);
                Assert.Equal(release.Aim.Hook, read.Hook, tolerance: 1e-6);
            },
            seed: "0000000000001", threads: 1);

    [Fact]
    public void Letting_go_at_the_mark_keeps_the_line_and_missing_it_does_not()
    {
        double Drift(double held) => PowerBar.Release(Opening, held, Hand.Right, Sway.Steady).Aim.Lean;

        Assert.Equal(0, Drift(SecondsToMark), precision: 9);
        Assert.True(Drift(SecondsToMark - 0.25) < -0.25);
        Assert.True(Drift(SecondsToMark + 0.25) > 0.25);
    }

    [Fact]
    public void The_same_keys_with_human_timing_do_not_always_give_the_same_pins()
    {
        var leaves = Enumerable.Range(-8, 17)
            .Select(
                step => Simulator.Bowl(
                    Lane.ThrowOf(
                        PowerBar.Release(Opening, SecondsToMark + 0.007 * step, Hand.Right, Sway.Of(Level.Standard)),
                        0)).Leave())
            .ToList();

        Assert.Contains(Rules.Rack.Empty, leaves);
        Assert.Contains(leaves, leave => leave.Count > 0);
    }

    [Fact]
    public void Turning_round_throws_into_the_room_and_turning_back_keeps_the_line()
    {
        var aimer = new Aimer(Opening, Ground.Lane, Sway.Of(Level.Standard));
        aimer.TurnRound();
        aimer.Step(Axis.Aim, -5);
        var thrown = Lane.ThrowOf(aimer.Preview, 0);
        aimer.TurnRound();

        Assert.Contains(
            Simulator.Bowl(Assert.IsType<RoomThrow>(thrown)).Events,
            happening => happening.Kind == ShotEventKind.Jukebox);
        Assert.Equal(Opening, aimer.Aim);
    }

    [Fact]
    public void A_throw_and_its_shot_cross_to_the_worker_and_back_unchanged()
    {
        var thrown = (Lane with { Bumpers = true, Props = [new(PropKind.Mover, new(0.1, -9), 0.3, 3, 0.25)] }).Bowling(
            new Aim(1.1, 0.7, -0.3).Deliver(Hand.Left, 16.3), 1.7);
        var direct = Simulator.Bowl(thrown);

        var crossed = Wire.ReadShot(Wire.Write(Simulator.Bowl(Wire.ReadThrow(Wire.Write(thrown)))));

        Assert.Equal((direct.Hash, direct.Entry, direct.Oil), (crossed.Hash, crossed.Entry, crossed.Oil));
        Assert.Equal(direct.Standing, crossed.Standing);
    }
}
