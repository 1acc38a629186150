namespace Headpin.Physics;

public enum Hand
{
    Right,
    Left,
}

public static class HandExtensions
{
    /// <summary>The sign of x on the side of this hand.</summary>
    public static int Side(this Hand hand) => hand == Hand.Right ? 1 : -1;
}
