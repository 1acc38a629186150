using Headpin.Physics;
using Headpin.Play.Coaching;
using Headpin.Play.Opponents;

namespace Headpin.Play.Tour;

/// <summary>A character of the Tour, known by how they bowl.</summary>
/// <param name="Manner">Their style, in a phrase.</param>
/// <param name="Style">At their very best.</param>
public sealed record Rival(string Name, string Manner, Style Style)
{
    public static Rival Arrow { get; } = new(
        "Arrow", "bowls dead straight",
        new(190, Balls.Plastic with { Pounds = 16 }, 0, 19, null, new(0.5, 0.5, 0.4, 0.1)));

    public static Rival Southpaw { get; } = new(
        "Southpaw", "hooks it in from the left",
        new(215, Balls.Reactive, 0.55, 17, Balls.Plastic, new(0.5, 0.5, 0.4, 0.1), Hand.Left));

    public static Rival Silk { get; } = new(
        "Silk", "strokes a slow, gentle arc",
        new(215, Balls.Urethane, -0.55, 15.5, Balls.Plastic, new(0.4, 0.4, 0.25, 0.1)));

    public static Rival BigRevs { get; } = new(
        "Big Revs", "cranks it hard and fast",
        new(220, Balls.Reactive, -1, 20.5, Balls.Plastic, new(0.55, 0.55, 0.4, 0.1)));

    /// <summary>The same bowler on a day when they miss by so many times as much.</summary>
    public Rival Missing(double times)
    {
        var (stand, lean, speed, drift) = Style.Miss;
        return this with { Style = Style with { Miss = new Miss(times * stand, times * lean, speed, drift) } };
    }
}
