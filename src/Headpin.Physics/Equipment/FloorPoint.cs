namespace Headpin.Physics;

/// <summary>A place on the floor, seen from above.</summary>
public readonly record struct FloorPoint(double X, double Z)
{
    public double DistanceTo(FloorPoint other) =>
        Math.Sqrt((X - other.X) * (X - other.X) + (Z - other.Z) * (Z - other.Z));

    /// <summary>The distance to the nearest point of a straight stretch.</summary>
    internal double DistanceTo(FloorPoint from, FloorPoint to)
    {
        var (dx, dz) = (to.X - from.X, to.Z - from.Z);
        var along = from == to ? 0 : Math.Clamp(((X - from.X) * dx + (Z - from.Z) * dz) / (dx * dx + dz * dz), 0, 1);
        return DistanceTo(new FloorPoint(from.X + dx * along, from.Z + dz * along));
    }
}
