using Headpin.Physics;

namespace Headpin.Play.Tests;

/// <summary>Deliveries for driving a mode through the real physics.</summary>
internal static class Script
{
    public static LaneThrow Gutter(Layout layout) => layout.Bowling(new Aim(10, 8, 0).Deliver(Hand.Right, 17));

    public static LaneThrow Straight(Layout layout, double stand) => layout.Bowling(new Aim(stand, 0, 0).Deliver(Hand.Right, 17));

    /// <summary>The first straight ball, working across the lane, whose shot is what the test needs.</summary>
    public static LaneThrow Find(Layout layout, Func<Shot, bool> isWanted) =>
        Enumerable.Range(0, 360)
            .Select(step => Straight(layout, (step % 2 == 0 ? 1 : -1) * (step / 2) / 10.0))
            .First(thrown => isWanted(Simulator.Bowl(thrown)));

    public static Shot Clearing(Layout layout) => Simulator.Bowl(Find(layout, shot => shot.Standing.Length == 0));

    public static Shot Leaving(Layout layout, int pins) => Simulator.Bowl(Find(layout, shot => shot.Standing.Length == pins));
}
