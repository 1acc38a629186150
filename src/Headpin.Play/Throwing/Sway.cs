namespace Headpin.Play;

/// <summary>
/// How much a flawed release costs. Nothing here is chance: the same gesture always throws the same ball.
/// Standard's figures are tuned with the modelled hands of docs/levels.md; measure them again after any change.
/// </summary>
public sealed record Sway
{
    /// <summary>For the Challenge, where the puzzle is to find the line, and for throws off the lane.</summary>
    public static Sway Steady { get; } =
        new() { Drift = new(Early: 0.5, Knee: 0.15), Slant = new(Slope: 0.04, Square: 0.0012) };

    private static Sway Relaxed { get; } =
        new() { Drift = new(Early: 1.5, Knee: 0.15), Slant = new(Slope: 0.12, Square: 0.0012) };

    private static Sway Standard { get; } = new()
    {
        Drift = new(Early: 1.15, Knee: 0.023, Slope: 6),
        BarPower = new(Early: 0.049, Knee: 0.004, Slope: 0.08),
        Slant = new(Early: 0.98, Knee: 1.5, Slope: 0.095, Square: 0.0008),
        SwipePower = new(Early: 0.055, Knee: 0.012, Slope: 0.3),
    };

    /// <summary>
    /// Boards at the arrows, for the bar's height above its mark. At the pins it is four times as much.
    /// </summary>
    internal Stray Drift { get; init; }

    /// <summary>Power above the mark, for the bar's height above it.</summary>
    internal Stray BarPower { get; init; } = new(Slope: 1);

    /// <summary>
    /// Boards at the arrows, for a swipe's degrees from upright. The lane is 3.3 degrees wide; a thumb strays by ten.
    /// </summary>
    internal Stray Slant { get; init; }

    /// <summary>
    /// Power above the mark, for an ordinary swipe's effort. With none, every such swipe is the bar's mark.
    /// </summary>
    internal Stray SwipePower { get; init; } = new(Slope: 0);

    public static Sway Of(Level level) => level == Level.Relaxed ? Relaxed : Standard;
}
