using Headpin.Physics;
using Headpin.Play.Matches;
using Headpin.Play.Spares;
using Headpin.Rules;

namespace Headpin.Play.Tour;

public sealed record Tier(string Name, IReadOnlyList<TourEvent> Events);

/// <summary>
/// The Tour's events. Their goals are set with the modelled hands: docs/tour.md has how often each passes.
/// </summary>
public static class Tiers
{
    public static IReadOnlyList<Tier> All { get; } = [LeagueNight(), CityOpen(), Regionals(), Nationals(), Masters()];

    private static Tier LeagueNight() => new("League Night",
    [
        new(
            "warm-up",
            "Warm-up",
            "Nine pins count as a strike tonight. You start lined up on the pocket, so throw it straight.",
            [Goal.Score(55), Goal.Strikes(2), Goal.Score(100)])
        {
            Rules = RuleSet.NoTap,
        },
        new(
            "second-helpings",
            "Second Helpings",
            "Spares win league games. Before a second ball, move until the line meets the front pin.",
            [Goal.Score(50), Goal.Spares(2), Goal.Score(80)]),
        new(
            "house-match",
            "House Match",
            "Your first rival. Add some hook, then ask the coach for a line that brings it back.",
            [Goal.Win("Beat Arrow"), Goal.HookStrikes(1), Goal.Score(85)])
        {
            Rivals = [Rival.Arrow.Missing(6)],
        },
    ]);

    private static Tier CityOpen() => new("City Open",
    [
        new(
            "corner-pins",
            "Corner Pins",
            "A hook is wild on dry boards. Take the Plastic ball, and go straight across the lane.",
            [Goal.Make(4), Goal.SparesWith(Balls.Plastic, 4), Goal.Make(6)])
        {
            Oil = Oil("dry"),
            Leaves = Leaves("10 7 6-10 4-7 6 10"),
            Ball = Balls.Plastic,
        },
        new(
            "the-curve",
            "The Curve",
            "A hook comes into the pocket at an angle, and the house pattern steers its misses back.",
            [Goal.HookStrikes(2), Goal.Score(90), Goal.Score(115)]),
        new("left-field", "Left Field", "Every strike is 30 at once, so one good ball can turn the match.",
            [Goal.Win("Beat Southpaw"), Goal.Strikes(3), Goal.NoOpens])
        {
            Rules = RuleSet.CurrentFrame,
            Rivals = [Rival.Southpaw.Missing(3.6)],
        },
    ]);

    private static Tier Regionals() => new("Regionals",
    [
        new(
            "burnt-lanes",
            "Burnt Lanes",
            "With so little oil a reactive ball jumps. Change to the Urethane, which is gentler.",
            [Goal.Score(80), Goal.StrikesWith(Balls.Urethane, 2), Goal.Score(115)])
        {
            Oil = Oil("dry"),
            Ball = Balls.Urethane,
        },
        new(
            "rush-hour",
            "Rush Hour",
            "Two teams share your line. When it starts to hook high, move towards the middle.",
            [Goal.Score(185), Goal.Move, Goal.Score(220)])
        {
            Frames = MatchSetup.FullFrames,
            Team = 12,
        },
        new(
            "smooth-operator",
            "Smooth Operator",
            "This pattern brings back a small miss and not a big one. Silk seldom leaves a frame open.",
            [Goal.Win("Beat Silk"), Goal.NoOpens, Goal.Score(115)])
        {
            Oil = Oil("challenge"),
            Rivals = [Rival.Silk.Missing(2.6)],
        },
    ]);

    private static Tier Nationals() => new("Nationals",
    [
        new(
            "the-flood",
            "The Flood",
            "Oil for 47 feet leaves little room to turn. Take the Pearl, which snaps late, and use plenty of hook.",
            [Goal.Score(100), Goal.StrikesWith(Balls.Find("pearl")!, 3), Goal.Score(125)])
        {
            Oil = Oil("long"),
            Ball = Balls.Find("pearl")!,
        },
        new("trouble", "Trouble", "Baby splits, a sleeper, a washout and the bucket. Each has one narrow way in.",
            [Goal.Make(3), Goal.Make(4), Goal.Make(5)])
        {
            Leaves = Leaves("3-10 2-8 2-7 1-2-4-10 2-4-5-8 3-6-9-10"),
        },
        new(
            "on-the-edge",
            "On the Edge",
            "Short oil hooks early, so play near the gutter with less hook, or with the Urethane.",
            [Goal.Win("Beat Big Revs"), Goal.Strikes(4), Goal.NoOpens])
        {
            Oil = Oil("short"),
            Ball = Balls.Urethane,
            Rivals = [Rival.BigRevs.Missing(2.2)],
        },
    ]);

    private static Tier Masters() => new("The Masters",
    [
        new("the-cut", "The Cut", "Sport oil is flat. The ball goes where you throw it, and no miss comes back.",
            [Goal.Score(210), Goal.NoOpens, Goal.Score(235)])
        {
            Oil = Oil("sport"),
            Frames = MatchSetup.FullFrames,
        },
        new(
            "match-play",
            "Match Play",
            "Two rivals, one after the other, where only strikes keep pace. A tie goes to them.",
            [Goal.Win("Beat Arrow, then Southpaw"), Goal.Strikes(7), Goal.Score(135)])
        {
            Oil = Oil("challenge"),
            Rules = RuleSet.CurrentFrame,
            Rivals = [Rival.Arrow.Missing(1), Rival.Southpaw.Missing(1.2)],
        },
        new(
            "stepladder",
            "Stepladder Final",
            "You are the fourth seed. Climb past all three for the title. A tie goes to the higher seed.",
            [Goal.Win("Win all three matches"), Goal.Strikes(12), Goal.Score(130)])
        {
            Oil = Oil("sport"),
            Rivals = [Rival.Southpaw.Missing(1.2), Rival.Silk.Missing(1.2), Rival.BigRevs.Missing(0.9)],
        },
    ]);

    private static OilPattern Oil(string id) => OilPatterns.Find(id)!;

    private static Rack[] Leaves(string leaves) => [.. leaves.Split(' ').Select(LeaveTable.Parse)];
}
