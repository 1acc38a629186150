namespace Headpin.Physics;

/// <summary>The ball at one moment.</summary>
/// <param name="Spin">Its angular velocity.</param>
public readonly record struct BallState(Vec3 Position, Vec3 Velocity, Vec3 Spin)
{
    /// <summary>A ball that rolls without slipping.</summary>
    /// <param name="headingDegrees">Clockwise from straight down the lane.</param>
    public static BallState Rolling(FloorPoint at, double headingDegrees, double speedMph)
    {
        var heading = headingDegrees * Units.Degree;
        var velocity = new Vec3(PortableMath.Sin(heading), 0, -PortableMath.Cos(heading)) * (speedMph * Units.Mph);
        return new BallState(new Vec3(at.X, BowlingBall.Radius, at.Z), velocity, RollingSpin(velocity));
    }

    internal static Vec3 RollingSpin(Vec3 velocity) =>
        new(velocity.Z / BowlingBall.Radius, 0, -velocity.X / BowlingBall.Radius);
}
