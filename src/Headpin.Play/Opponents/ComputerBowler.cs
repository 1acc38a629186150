using Headpin.Physics;
using Headpin.Play.Coaching;
using Headpin.Rules;

namespace Headpin.Play.Opponents;

/// <param name="Meant">The line that the bowler lined up on.</param>
/// <param name="Thrown">What left the hand.</param>
public sealed record PlannedThrow(BowlingBall Ball, Delivery Meant, Delivery Thrown);

/// <summary>A bowler who asks the coach for a line and then misses it. The physics does the rest, as it does for a player.</summary>
public static class ComputerBowler
{
    private const double LapseShare = 1 / 3.0;

    /// <param name="situation">Only its oil, pins and bumpers are read.</param>
    /// <param name="seed">Fixes the miss.</param>
    public static PlannedThrow Plan(Skill skill, LaneThrow situation, int seed) => Plan(Style.Of(skill), situation, seed);

    /// <inheritdoc cref="Plan(Skill, LaneThrow, int)"/>
    public static PlannedThrow Plan(Style style, LaneThrow situation, int seed)
    {
        var isSpare = situation.Pins.Count < Rack.Full.Count;
        var miss = isSpare ? style.Miss with { LeanBoards = style.Miss.LeanBoards + style.SpareLeanBoards } : style.Miss;
        var (ball, hook) = isSpare && style.SpareBall is { } spare ? (spare, 0) : (style.Ball, style.Hook);
        var release = new Aim(0, 0, hook).Deliver(style.Hand, style.SpeedMph);
        var intended = new LaneThrow(release, ball, situation.Oil, situation.Pins) { Bumpers = situation.Bumpers };
        var meant = Coach.Advise(intended, miss).Delivery;
        var random = new SeededRandom(seed);
        var scale = random.NextDouble() < LapseShare ? style.Lapse : 1;
        return new(ball, meant, miss.Of(meant, scale * random.NextBell(), scale * random.NextBell(), random.NextBell()));
    }
}
