using Headpin.Physics;
using Headpin.Play.Matches;
using Headpin.Rules;

namespace Headpin.Play.Tests;

/// <summary>Deliveries for driving a mode through the real physics.</summary>
internal static class Script
{
    public static LaneThrow Gutter(Layout layout) => layout.Bowling(new Aim(10, 8, 0).Deliver(Hand.Right, 17));

    public static LaneThrow Straight(Layout layout, double stand) =>
        layout.Bowling(new Aim(stand, 0, 0).Deliver(Hand.Right, 17));

    /// <summary>The first straight ball, working across the lane, whose shot is what the test needs.</summary>
    public static LaneThrow Find(Layout layout, Func<Shot, bool> isWanted) =>
        Enumerable.Range(0, 360)
            .Select(step => Straight(layout, (step % 2 == 0 ? 1 : -1) * (step / 2) / 10.0))
            .First(thrown => isWanted(Simulator.Bowl(thrown)));

    /// <summary>
    /// A shot that leaves these pins, for tests of what follows from a result and not of how it comes about.
    /// </summary>
    public static Shot Outcome(Layout layout, Rack leave) =>
        new(
            [.. layout.Pins.Where(pin => leave.Contains(pin.Number))],
            Gutter: false,
            Entry: null,
            [],
            [],
            Oil: null,
            Hash: "");

    /// <summary>Bowls on with the leaves given, as in "X 7-10 10": X is a ball that takes every pin.</summary>
    public static IEnumerable<MatchInPlay> Steps(
        MatchInPlay play, string leaves, PlayerOptions? options = null, double hook = 0)
    {
        foreach (var leave in leaves.Split(' '))
        {
            var (layout, aim) = (play.Match.Layout, new Aim(0, 0, hook));
            yield return play = play.Releasing(
                layout.Intending(aim), aim, play.Match.Player.Computer is null ? options ?? new() : null);
            yield return play = play.After(
                Outcome(layout, leave == "X" ? Rack.Empty : Spares.LeaveTable.Parse(leave))).Next;
        }
    }

    public static string Times(int count, string leaves) => string.Join(' ', Enumerable.Repeat(leaves, count));

    public static Shot Clearing(Layout layout) => Simulator.Bowl(Find(layout, shot => shot.Standing.Length == 0));

    public static Shot Leaving(Layout layout, int pins) =>
        Simulator.Bowl(Find(layout, shot => shot.Standing.Length == pins));
}
