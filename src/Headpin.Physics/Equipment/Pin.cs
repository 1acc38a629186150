using static Headpin.Physics.Units;

namespace Headpin.Physics;

/// <summary>A regulation pin.</summary>
public static class Pin
{
    public const double Height = 15 * Inch;
    public const double Mass = 3.5 * Pound;
    public const double CentreOfGravity = 5.781 * Inch;
    public const double CrownRadius = 1.273 * Inch;
    public const double BellyRadius = 4.766 / 2 * Inch;

    /// <summary>The squares of the radii of gyration, across the pin and about its length.</summary>
    internal const double TransverseGyration = 13.9 * Inch * Inch;
    internal const double AxialGyration = 1.9 * Inch * Inch;

    /// <summary>The outline from the base to where the crown's arc takes over.</summary>
    public static IReadOnlyList<(double Height, double Radius)> Profile { get; } =
    [
        .. new (double Height, double Diameter)[]
        {
            (0, 2.031), (0.75, 2.828), (2.25, 3.906), (3.375, 4.510), (4.5, 4.766), (5.875, 4.563), (7.25, 3.703),
            (8.625, 2.472), (9.375, 1.965), (10, 1.797), (10.875, 1.870), (11.75, 2.094), (12.625, 2.406),
            (13.5, 2.547),
        }.Select(inches => (inches.Height * Inch, inches.Diameter / 2 * Inch)),
    ];
}
