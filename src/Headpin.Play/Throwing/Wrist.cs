using Headpin.Physics;

namespace Headpin.Play;

/// <summary>
/// Turns the one hook control into revs and a spin axis. Side spin grows in step with it, so each step adds about as
/// much curve.
/// </summary>
internal static class Wrist
{
    private const double MostSideRpm = 340;
    private const double StraightRollRpm = 150;
    private const double AddedRollRpm = 110;
    private const double FullTiltDegrees = 13;

    /// <param name="hook">From -1, a back-up ball, to 1, a professional's natural hook.</param>
    public static (double Rpm, double RotationDegrees, double TiltDegrees) SpinFor(double hook)
    {
        var (side, roll) = (MostSideRpm * hook, StraightRollRpm + AddedRollRpm * Math.Abs(hook));
        var tilt = FullTiltDegrees * Math.Min(1, 2 * Math.Abs(hook));
        return (Math.Sqrt(side * side + roll * roll), PortableMath.Atan2(side, roll) / Units.Degree, tilt);
    }

    public static double HookOf(Delivery delivery) =>
        Math.Clamp(delivery.Rpm * PortableMath.Sin(delivery.RotationDegrees * Units.Degree) / MostSideRpm, -1, 1);
}
