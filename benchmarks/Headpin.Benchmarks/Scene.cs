using Headpin.Physics;

namespace Headpin.Benchmarks;

/// <summary>
/// The pin deck in terms that any engine can build, so that Rapier's script holds no copy of a dimension.
/// </summary>
internal static class Scene
{
    private const double Start = Lane.HeadPinDistance - 1;
    private const double Thick = 0.5;
    private const double Side = Lane.KickbackGap / 2;

    public static object Description => new
    {
        Simulator.Hertz,
        OriginZ = -Lane.HeadPinDistance,
        PitZ = -Lane.PitDistance,
        Ball = new
        {
            BowlingBall.Radius,
            Balls.Reactive.Mass,
            Gyration = Balls.Reactive.MeanGyration,
            Material = Tuning.Pins.BallOnPin,
        },
        Pin = new
        {
            Pin.Mass,
            Pin.Height,
            Pin.CentreOfGravity,
            Pin.CrownRadius,
            Pin.BellyRadius,
            Pin.AxialGyration,
            Pin.TransverseGyration,
            Profile = Pin.Profile.Select(ring => new { ring.Height, ring.Radius }),
            Material = Tuning.Pins.PinOnPin,
        },
        Boxes = new[]
        {
            Box(-Lane.Width / 2, Lane.Width / 2, 0, Start, Lane.PitDistance, Tuning.Pins.PinOnDeck),
            Box(-Side, Side, -Lane.FlatGutterDepth, Start, Lane.PitDistance, Tuning.Pins.PinOnDeck),
            Box(-Side, Side, -Lane.PitDepth, Lane.PitDistance, Lane.CushionDistance, Tuning.Padding),
            Box(-Side, Side, 1, Lane.CushionDistance, Lane.CushionDistance + Thick, Tuning.Padding),
            Box(-Side - Thick, -Side, 1, Start, Lane.CushionDistance, Tuning.Pins.PinOnKickback),
            Box(Side, Side + Thick, 1, Start, Lane.CushionDistance, Tuning.Pins.PinOnKickback),
        },
    };

    private static object Box(double left, double right, double top, double near, double far, Material material) =>
        new
        {
            Min = new Vec3(left, -Lane.PitDepth - Thick, -far),
            Max = new Vec3(right, top, -near),
            Material = material,
        };
}
