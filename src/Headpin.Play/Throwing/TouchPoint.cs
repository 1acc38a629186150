namespace Headpin.Play;

/// <summary>Where a finger or the mouse was, in screens: x to the right and y upwards.</summary>
public readonly record struct TouchPoint(double Seconds, double X, double Y)
{
    public double DistanceTo(TouchPoint other) =>
        Math.Sqrt((X - other.X) * (X - other.X) + (Y - other.Y) * (Y - other.Y));
}
