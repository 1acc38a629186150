namespace Headpin.Physics;

/// <summary>
/// Bowling's units in SI, to multiply by. A quantity whose name gives no unit is in metres, kilograms, seconds or
/// radians. Space is right-handed: x to the bowler's right of the lane's centre, y up from its surface, and z from the
/// foul line back towards the bowler, so that the pins stand at negative z.
/// </summary>
public static class Units
{
    public const double Inch = 0.0254;
    public const double Foot = 12 * Inch;
    public const double Pound = 0.45359237;
    public const double Mph = 0.44704;
    public const double Rpm = 2 * Math.PI / 60;
    public const double Degree = Math.PI / 180;

    internal const double Gravity = 9.81;
}
