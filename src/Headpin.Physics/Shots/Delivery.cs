namespace Headpin.Physics;

/// <summary>What the bowler did.</summary>
/// <param name="Board">Where the ball crosses the foul line.</param>
/// <param name="Target">Where it is aimed, at <see cref="Lane.TargetDistance"/>.</param>
/// <param name="RotationDegrees">The spin axis: 0 rolls end over end, 90 is all side spin, 180 is backspin. A negative angle hooks the other way.</param>
public sealed record Delivery(
    Board Board,
    Board Target,
    double SpeedMph,
    double Rpm,
    double RotationDegrees = 45,
    double TiltDegrees = 13,
    Hand Hand = Hand.Right);
