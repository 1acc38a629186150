namespace Headpin.Physics;

/// <summary>A place on the floor, seen from above.</summary>
public readonly record struct FloorPoint(double X, double Z)
{
    public double DistanceTo(FloorPoint other) => Math.Sqrt((X - other.X) * (X - other.X) + (Z - other.Z) * (Z - other.Z));
}
