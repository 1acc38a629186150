namespace Headpin.Play;

/// <summary>
/// How much a flawed release costs. Nothing here is chance: the same gesture always throws the same ball.
/// Standard's figures are tuned with the modelled hands of docs/levels.md; measure them again after any change.
/// </summary>
public sealed class Sway
{
    private static readonly Sway Relaxed = new(drift: new(1.5, 0.15), slant: new(0, 1, 0.12, 0.0012), paceWeight: 0);
    private static readonly Sway Standard = new(drift: new(1, 0.04, 9), slant: new(0.65, 2, 0.09, 0.0008), paceWeight: 0.8);

    private Sway(Stray drift, Stray slant, double paceWeight) => (Drift, Slant, PaceWeight) = (drift, slant, paceWeight);

    /// <summary>For the Challenge, where the puzzle is to find the line, and a throw must thread it and then strike.</summary>
    public static Sway Steady { get; } = new(drift: new(0.5, 0.15), slant: new(0, 1, 0.04, 0.0012), paceWeight: 0);

    /// <summary>Of the power at release, less the bar's mark.</summary>
    internal Stray Drift { get; }

    /// <summary>Of a swipe's degrees from upright. The lane is 3.3 degrees wide, and a thumb strays by ten.</summary>
    internal Stray Slant { get; }

    /// <summary>How much the pace of an ordinary swipe counts. At 0 every one of them is the power bar's mark.</summary>
    internal double PaceWeight { get; }

    public static Sway Of(Level level) => level == Level.Relaxed ? Relaxed : Standard;
}
