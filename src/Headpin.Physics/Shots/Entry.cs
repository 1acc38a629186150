namespace Headpin.Physics;

/// <summary>How the ball came to the pins, read at <see cref="Lane.EntryDistance"/>.</summary>
/// <param name="Board">Counted from the side of the bowler's hand.</param>
/// <param name="AngleDegrees">Positive when the ball is heading away from that side, as a hook does.</param>
/// <param name="Seconds">From release.</param>
public sealed record Entry(Board Board, double AngleDegrees, double SpeedMph, double Seconds)
{
    /// <summary>
    /// The entry of a ball that crosses the line in the step that ends at <paramref name="seconds"/>; otherwise null.
    /// </summary>
    internal static Entry? Between(in BallState from, in BallState to, double seconds, double step, Hand hand)
    {
        if (-to.Position.Z < Lane.EntryDistance || -from.Position.Z >= Lane.EntryDistance)
            return null;

        var share = (from.Position.Z + Lane.EntryDistance) / (from.Position.Z - to.Position.Z);
        var velocity = from.Velocity.Plus(to.Velocity - from.Velocity, share);
        return new Entry(
            Board.At(from.Position.X + (to.Position.X - from.Position.X) * share, hand),
            PortableMath.Atan2(-hand.Side() * velocity.X, -velocity.Z) / Units.Degree,
            PortableMath.Hypot(velocity.X, velocity.Z) / Units.Mph,
            seconds - (1 - share) * step);
    }
}
