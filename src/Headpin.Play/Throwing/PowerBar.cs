using Headpin.Physics;

namespace Headpin.Play;

/// <summary>The bar that swings while the throwing key is held. Letting go at its mark throws the line that was drawn.</summary>
public static class PowerBar
{
    public const double SecondsToFull = 1.1;
    public const double Mark = 0.6;

    /// <summary>The most that bad timing moves the line, in boards at the arrows. At the pins it is four times as much.</summary>
    private const double MostDrift = 0.5;

    /// <summary>How far from the mark the drift has reached seven tenths of its most.</summary>
    private const double Forgiveness = 0.15;

    /// <summary>A tremor too quick to time, so that no rhythm repeats a ball exactly.</summary>
    private const double Tremor = 0.08;
    private const double TremorRadiansPerSecond = 190;

    public static double PowerAfter(double heldSeconds) => 1 - Math.Abs(1 - heldSeconds / SecondsToFull % 2);

    /// <summary>An early release pulls the ball across the body, and a late one pushes it out.</summary>
    public static Release Release(Aim aim, double heldSeconds, Hand hand)
    {
        var power = PowerAfter(heldSeconds);
        var miss = power - Mark;
        var drift = MostDrift * miss / Math.Sqrt(miss * miss + Forgiveness * Forgiveness)
            + Tremor * PortableMath.Sin(heldSeconds * TremorRadiansPerSecond);
        return new(aim.Moved(lean: drift * hand.Side()), power);
    }
}
