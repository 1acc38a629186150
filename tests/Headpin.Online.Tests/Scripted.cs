using Headpin.Physics;
using Headpin.Play;

namespace Headpin.Online.Tests;

/// <summary>Matches whose shots are dictated, so that no test depends on how the pins fall.</summary>
internal static class Scripted
{
    public static SentBall Thrown { get; } = new(20, 12, 17, 350, 45, 13, Hand.Right, "reactive", 15);

    private static Created Terms => new("tenpin", "house", Level.Standard, Bumpers: false, Seed: 7);

    public static OnlineMatch Lobby(params string[] names) =>
        OnlineMatch.Of([Terms, .. names.Select((name, seat) => new Joined(seat, name))], lane: null);

    public static OnlineMatch Playing(params string[] names) =>
        Lobby(names).After(new Started(DateTimeOffset.UnixEpoch));

    /// <summary>A shot that leaves these pins, on oil that is plainly not what it was.</summary>
    public static Shot ShotLeaving(this OnlineMatch match, params int[] pins) => new(
        [.. match.Match!.Pins.Where(pin => pins.Contains(pin.Number))],
        Gutter: false,
        Entry: null,
        PropsMet: [],
        Events: [],
        OilPatterns.All[1 + match.BallCount % 2].Lay(),
        Hash: "");

    public static OnlineMatch Leaving(this OnlineMatch match, params int[] pins) =>
        match.After(Thrown, match.ShotLeaving(pins)).Next;

    public static OnlineMatch Striking(this OnlineMatch match, int times) =>
        Enumerable.Range(0, times).Aggregate(match, (before, _) => before.Leaving());

    /// <summary>By way of its JSON, as a browser gets it.</summary>
    public static MatchLog Log(this OnlineMatch match) =>
        OnlineJson.Read<MatchLog>(OnlineJson.Write(new MatchLog(Simulator.Edition, match.Events, match.Lane)));

    public static Follower HearingOf(this Follower follower, OnlineMatch match) =>
        match.Log().Events.Index().Aggregate(follower, (before, each) => before.Hearing(each.Index + 1, each.Item));

    /// <summary>The screen plays out the ball that it is cued to watch.</summary>
    public static Follower Watching(this Follower follower, params int[] pins) =>
        follower.Showing(follower.Cue, follower.Cue.Throw!, follower.Shown.ShotLeaving(pins));
}
