namespace Headpin.Physics;

public enum FurnitureKind
{
    Jukebox,
    BallReturn,
    Sofa,
    Table,
    Planter,
}

/// <summary>
/// A box that stands on the floor, square to the walls: <paramref name="Width"/> along x, <paramref name="Depth"/>
/// along z.
/// </summary>
public sealed record Furniture(FurnitureKind Kind, double X, double Z, double Width, double Depth, double Height);

/// <summary>The room around the three lanes. What is listed here is both drawn and bounced off.</summary>
public static class Lounge
{
    public const double HalfWidth = 4.6;
    public const double Height = 3.4;

    /// <summary>The z of the wall behind the bowler.</summary>
    public const double BackWall = 8.5;

    /// <summary>From the centre of one lane to the centre of the next.</summary>
    public const double LaneSpacing = 1.9;

    /// <summary>The z from which a ball is thrown into the room.</summary>
    public const double Approach = 1;

    public static IReadOnlyList<Furniture> Furniture { get; } =
    [
        new(FurnitureKind.Jukebox, 3.9, 2.4, 0.7, 0.95, 1.55),
        new(FurnitureKind.BallReturn, -0.95, 4.9, 0.45, 1.5, 0.55),
        new(FurnitureKind.Sofa, -2.1, 7.9, 2.4, 0.85, 0.8),
        new(FurnitureKind.Sofa, 2.1, 7.9, 2.4, 0.85, 0.8),
        new(FurnitureKind.Sofa, -4.1, 4.2, 0.85, 2.4, 0.8),
        new(FurnitureKind.Table, 2.1, 6.5, 1.1, 0.6, 0.45),
        new(FurnitureKind.Table, -3.2, 4.2, 0.6, 1.1, 0.45),
        new(FurnitureKind.Planter, 4.1, 5.2, 0.5, 0.5, 0.5),
        new(FurnitureKind.Planter, -4.1, 1.2, 0.5, 0.5, 0.5),
        new(FurnitureKind.Sofa, -4.1, -12.9, 0.85, 2.4, 0.8),
        new(FurnitureKind.Sofa, 4.1, -12.9, 0.85, 2.4, 0.8),
        new(FurnitureKind.Planter, -3.5, -17.2, 0.5, 0.5, 0.5),
        new(FurnitureKind.Planter, 3.5, -17.2, 0.5, 0.5, 0.5),
        new(FurnitureKind.Planter, -4.1, -4.7, 0.5, 0.5, 0.5),
        new(FurnitureKind.Planter, 4.1, -4.7, 0.5, 0.5, 0.5),
    ];
}
