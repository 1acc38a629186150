using Headpin.Physics;

namespace Headpin.Play;

/// <summary>How far a flawed release moves the line, in boards at the arrows. At the pins it is four times as much.</summary>
public sealed record Sway(double Scale)
{
    private const double MostDrift = 0.5;

    /// <summary>How far from the power bar's mark the drift has reached seven tenths of its most.</summary>
    private const double Forgiveness = 0.15;

    private const double MostTremor = 0.08;
    private const double TremorRadiansPerSecond = 190;

    // The lane is 3.3 degrees wide and a thumb strays by ten, so small angles count for little. Past 30 it is a gutter ball.
    private const double LeanPerDegree = 0.04;
    private const double LeanPerSquareDegree = 0.0012;

    /// <summary>For the Challenge, where the puzzle is to find the line, and a throw must thread it and then strike.</summary>
    public static Sway Steady { get; } = new(1);

    /// <summary>Enough that a straight ball at the pocket strikes less than half the time, so that a hook is worth learning.</summary>
    public static Sway Usual { get; } = new(3);

    /// <param name="miss">The power at release, less the mark.</param>
    internal double Drift(double miss) => Scale * MostDrift * miss / Math.Sqrt(miss * miss + Forgiveness * Forgiveness);

    /// <summary>Too quick to time, so that no rhythm repeats a ball exactly.</summary>
    internal double Tremor(double seconds) => Scale * MostTremor * PortableMath.Sin(seconds * TremorRadiansPerSecond);

    internal double Slant(double swipeDegrees) => swipeDegrees * (Scale * LeanPerDegree + LeanPerSquareDegree * Math.Abs(swipeDegrees));
}
