namespace Headpin.Physics;

/// <summary>The walled Skittles floor. It runs from the near wall at z = 0 to the far wall, centred on x = 0.</summary>
public static class Arena
{
    public const double Width = 3;
    public const double Length = 5.4;
    public const double WallHeight = 0.3;

    /// <summary>Where every ball is fired from.</summary>
    public static FloorPoint Tee => new(0, -0.4);
}
