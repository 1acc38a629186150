namespace Headpin.Physics;

/// <summary>Says which pins stand, and when nothing that is still moving can change that. It only watches.</summary>
internal static class Referee
{
    /// <summary>How long a piece must keep still to be at rest.</summary>
    public const double RestSeconds = 0.2;

    /// <summary>The cosines of 20°, within which a pin stands, and of 60°, past which it is not coming back.</summary>
    private const double Upright = 0.94;
    private const double Toppled = 0.5;

    /// <summary>
    /// The head of a pin that lies on the deck points down a little. Below this, it is lower than the deck.
    /// </summary>
    private const double HeadFirst = -0.2;

    /// <summary>The least that a loose piece slows by, on its way to a standing pin.</summary>
    private const double LeastDeceleration = 0.2;

    /// <summary>The energy, for a unit of mass, that lifts a pin over the rim of its base.</summary>
    private static readonly double TippingEnergy =
        Units.Gravity * (PortableMath.Hypot(Pin.CentreOfGravity, Pin.Profile[0].Radius) - Pin.CentreOfGravity);

    public static bool Stands(Piece pin, Surroundings surroundings) =>
        !pin.IsGone && pin.Axis.Y > Upright && Math.Abs(pin.Base.Y) < 0.015 && surroundings.IsDeck(pin.Base.OnFloor);

    /// <param name="pins">Those that score.</param>
    public static bool IsDecided(ReadOnlySpan<Piece> pins, Piece[] pieces, Surroundings surroundings)
    {
        foreach (var pin in pins)
        {
            if (pin.IsGone || pin.Axis.Y < Toppled)
                continue;
            var stands = Stands(pin, surroundings);
            if (!IsAtRest(pin) && !(stands && Energy(pin, Pin.CentreOfGravity) < 0.5 * TippingEnergy))
                return false;
            if (stands && IsThreatened(pin, pieces))
                return false;
        }
        return true;
    }

    private static bool IsAtRest(Piece piece) => !piece.IsAwake || piece.StillSeconds > RestSeconds;

    private static double Energy(Piece piece, double restingHeight) =>
        piece.Motion + Units.Gravity * (piece.Position.Y - restingHeight);

    private static bool IsThreatened(Piece pin, Piece[] pieces)
    {
        foreach (var other in pieces)
        {
            if (other.IsGone || IsAtRest(other) || other == pin)
                continue;
            var restingHeight =
                other.IsBall ? BowlingBall.Radius : other.Axis.Y > Upright ? Pin.CentreOfGravity : Pin.BellyRadius;
            var energy = Energy(other, restingHeight);
            var clearance = other.Position.OnFloor.DistanceTo(pin.Position.OnFloor) - other.Reach - Pin.BellyRadius;
            if (energy * other.Mass > 0.5 * TippingEnergy * pin.Mass && energy > LeastDeceleration * clearance)
                return true;

            // However slow it is, a pin that hangs head first over the edge may swing into this one as it drops.
            if (clearance < 0.05 && !other.IsBall && other.Axis.Y < HeadFirst && other.Position.Y > 0)
                return true;
        }
        return false;
    }
}
