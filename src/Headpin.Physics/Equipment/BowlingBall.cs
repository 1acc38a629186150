namespace Headpin.Physics;

/// <summary>A ball's surface.</summary>
/// <param name="OiledFriction">Its sliding friction on a flooded lane.</param>
/// <param name="DryFriction">Its sliding friction on bare boards, before flare adds to it.</param>
/// <param name="Pickup">The share of the oil in its track that it lifts.</param>
/// <param name="Absorption">The share of that which soaks in. The rest is carried down the lane.</param>
public sealed record Cover(double OiledFriction, double DryFriction, double Pickup, double Absorption);

/// <summary>A ball with a symmetric core.</summary>
/// <param name="RgInches">The radius of gyration about the core's own axis, which is the least.</param>
/// <param name="DifferentialInches">How much greater the radius of gyration is across the core.</param>
public sealed record BowlingBall(
    string Id, string Name, string Description, double Pounds, double RgInches, double DifferentialInches, Cover Cover)
{
    public const double Radius = 0.1085;

    /// <summary>The weights that are legal on a lane.</summary>
    public static Limits PoundsLimits => new(6, 16);

    /// <summary>Off the lane a ball may be heavier than the rules allow.</summary>
    internal static Limits HeavyPoundsLimits => new(6, 40);

    internal static Limits RgLimits => new(2.46, 2.8);

    internal static Limits DifferentialLimits => new(0, 0.06);

    /// <summary>Why this ball may not be bowled on a lane, or null if it may.</summary>
    public string? Refusal() => Refusal(PoundsLimits);

    internal double Mass => Pounds * Units.Pound;

    /// <summary>The square of the radius of gyration, averaged over all axes.</summary>
    internal double MeanGyration => (AxialGyration + 2 * TransverseGyration) / 3;

    internal double AxialGyration => Squared(RgInches * Units.Inch);

    internal double TransverseGyration => Squared((RgInches + DifferentialInches) * Units.Inch);

    internal string? Refusal(Limits pounds)
    {
        var share = new Limits(0, 1);
        return pounds.Refusal("weight", Pounds, " lb")
            ?? RgLimits.Refusal("RG", RgInches, " in")
            ?? DifferentialLimits.Refusal("differential", DifferentialInches, " in")
            ?? share.Refusal("oiled friction", Cover.OiledFriction)
            ?? share.Refusal("dry friction", Cover.DryFriction)
            ?? share.Refusal("pickup", Cover.Pickup)
            ?? share.Refusal("absorption", Cover.Absorption);
    }

    private static double Squared(double value) => value * value;
}
