using Headpin.Physics;
using Headpin.Play;
using Headpin.Play.Coaching;
using Headpin.Rules;

namespace Headpin.Tools.Fitting;

/// <summary>A professional's first ball, down the whole lane.</summary>
internal static class StrongHook
{
    public static Miss Miss { get; } = new(StandBoards: 0.5, LeanBoards: 0.4, SpeedMph: 0.35, DriftBoards: 0.12);

    /// <summary>On the coach's line.</summary>
    /// <param name="hook">From 0 to 1, the natural way for the hand.</param>
    public static LaneThrow On(OilPattern pattern, Hand hand, double hook, double speedMph)
    {
        var release = new Aim(0, 0, -hand.Side() * hook).Deliver(hand, speedMph);
        var intended = new LaneThrow(release, Balls.Reactive, pattern.Lay(), PinSetter.Exact(Rack.Full));
        return intended with { Delivery = Coach.Advise(intended, Miss).Delivery };
    }

    /// <summary>The share of leaves that come of a ball that fails to drive, which a strong hook seldom does.</summary>
    public static double WeakShare(Leaves leaves, Hand hand)
    {
        Rack[] weak = hand == Hand.Right
            ? [Rack.Of(5), Rack.Of(8), Rack.Of(5, 7), Rack.Of(5, 8), Rack.Of(8, 10)]
            : [Rack.Of(5), Rack.Of(9), Rack.Of(5, 10), Rack.Of(5, 9), Rack.Of(7, 9)];
        return leaves.Share(weak.Contains);
    }
}
